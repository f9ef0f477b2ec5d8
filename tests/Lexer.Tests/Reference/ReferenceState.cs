using System.Text.RegularExpressions;

namespace Lexing.Tests.Reference;

/// <summary>The reference lexer's current token and modes. It offers callbacks what a generated lexer does, by the same names.</summary>
/// <param name="input">The whole input.</param>
/// <param name="mark">The length of its byte-order mark, which no rule or callback sees.</param>
internal sealed class ReferenceState(string input, int mark)
{
    private const int MaxPushes = 128;

    private static readonly Regex LineEnd = new(@"\r\n|\r|\n");

    private readonly string unmarked = input[mark..];
    private readonly int[] lineStarts = [mark, .. LineEnd.Matches(input).Select(end => end.Index + end.Length)];
    private readonly Stack<string> outerModes = new();

    public string Input => input;

    public string Kind { get; set; } = "";

    public string? PreviousKind { get; set; }

    public bool IsSkipped { get; set; }

    public int Start { get; private set; }

    public int Length { get; private set; }

    public int End => Start + Length;

    public ReadOnlySpan<char> Text => input.AsSpan(Start, Length);

    public int Line => PlaceOf(Start).Line;

    public int Column => PlaceOf(Start).Column;

    public string Mode { get; private set; } = RuleSpec.DefaultMode;

    public bool IsInOutermostMode => Mode == RuleSpec.DefaultMode && outerModes.Count == 0;

    /// <summary>A user's field, for callbacks to count with.</summary>
    public int Count { get; set; }

    /// <summary>A user's field, for callbacks to keep an offset or a line in.</summary>
    public int Saved { get; set; }

    public void Select(int start, int length) => (Start, Length) = (start, length);

    public int? Match(Func<string, int, int?> lengthAt) => lengthAt(unmarked, Start - mark);

    public SeenToken Token(string kind, int length) => new(kind, Start, length, input.Substring(Start, length), Line, Column);

    public int Peek(int offset = 0) => End + offset >= mark && End + offset < input.Length ? input[End + offset] : -1;

    public bool IsNext(string text, int offset = 0) => text.Index().All(each => Peek(offset + each.Index) == each.Item);

    public void Consume(int count = 1) => Length = Math.Min(Length + count, input.Length - Start);

    public bool TryConsume(string text)
    {
        var isNext = IsNext(text);
        Consume(isNext ? text.Length : 0);
        return isNext;
    }

    public bool ConsumeUntil(string text) => ConsumeWhile(() => !IsNext(text));

    public bool ConsumeUntilAny(string characters) => ConsumeWhile(() => !characters.Contains((char)Peek()));

    public bool ConsumeThrough(string text) => ConsumeUntil(text) && TryConsume(text);

    public bool ConsumeNested(string open, string close)
    {
        var depth = 1;
        while (depth > 0 && ConsumeWhile(() => !IsNext(open) && !IsNext(close)))
        {
            var closes = IsNext(close);
            Consume(closes ? close.Length : open.Length);
            depth += closes ? -1 : 1;
        }

        return depth == 0;
    }

    public void SkipToken() => IsSkipped = true;

    public void PushMode(string mode)
    {
        if (outerModes.Count == MaxPushes)
        {
            Fail("Too many modes are pushed");
        }

        outerModes.Push(Mode);
        Mode = mode;
    }

    public void PopMode() => Mode = outerModes.TryPop(out var outer) ? outer : Mode;

    public void SwitchMode(string mode) => Mode = mode;

    public void Fail(string message, int offset = 0)
    {
        var (line, column) = PlaceOf(Start + offset);
        throw new Failure(message, new(Start + offset, line, column));
    }

    /// <summary>False where the text ends first.</summary>
    private bool ConsumeWhile(Func<bool> goesOn)
    {
        while (End < input.Length && goesOn())
        {
            Length++;
        }

        return End < input.Length;
    }

    private (int Line, int Column) PlaceOf(int offset)
    {
        var found = Array.BinarySearch(lineStarts, offset);
        var line = found >= 0 ? found : ~found - 1;
        return (line + 1, offset - lineStarts[line] + 1);
    }

    internal sealed class Failure(string message, SeenError error) : Exception(message)
    {
        public SeenError Error => error;
    }
}
