using System.Globalization;
using CsCheck;

namespace Lexing.Tests.PropertyTests;

/// <summary>
/// The seeds of the property tests: one fixed round, unless LEXER_PROPERTY_ROUNDS asks for more or
/// LEXER_PROPERTY_SEED for another first seed. A failing test shows its seed as its argument.
/// </summary>
public static class Rounds
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(Setting("LEXER_PROPERTY_SEED"), Setting("LEXER_PROPERTY_ROUNDS"))];

    internal static PCG Random(int seed) => new(1, (ulong)seed);

    // Check.Sample seeds only its first iteration, and would compile each grammar alone.
    internal static T[] Draw<T>(this Gen<T> gen, PCG random, int count) => gen.Array[count].Generate(random, null, out _);

    private static int Setting(string name) => int.Parse(Environment.GetEnvironmentVariable(name) ?? "1", CultureInfo.InvariantCulture);
}
