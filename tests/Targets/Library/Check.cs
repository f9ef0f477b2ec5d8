using Lexing;

namespace Targets;

public static class Check
{
    private const int ShownLength = 100;

    public static int Count { get; private set; }

    public static int Failures { get; private set; }

    internal static void Equal(string name, string expected, string actual)
    {
        Count++;
        if (expected == actual)
            return;

        Failures++;
        int alike = expected.Zip(actual, (left, right) => left == right).TakeWhile(isSame => isSame).Count();
        int from = Math.Max(alike - (ShownLength / 2), 0);
        Console.WriteLine($"{name} differs at {alike}.\n  Expected: {Part(expected)}\n  Actual:   {Part(actual)}");

        string Part(string text) => text.Substring(from, Math.Min(ShownLength, text.Length - from));
    }

    internal static void Equal<T>(string name, T expected, T actual)
        where T : struct => Equal(name, FormattableString.Invariant($"{expected}"), FormattableString.Invariant($"{actual}"));

    internal static void Fails(string name, string expectedStart, Action action)
    {
        try
        {
            action();
            Equal(name, expectedStart, "no error");
        }
        catch (LexerException error)
        {
            Equal(name, expectedStart, error.Message.Substring(0, Math.Min(expectedStart.Length, error.Message.Length)));
        }
    }
}
