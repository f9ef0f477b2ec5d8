namespace Lexing;

/// <summary>The limits of a <see cref="TokenReader{TKind}"/>.</summary>
public sealed class TokenReaderOptions
{
    private const int Greatest = 1 << 29;

    /// <summary>
    /// The most characters that a token may have, or need to see before it is decided. Past it the reader throws a
    /// <see cref="LexerException"/>. The default is 16,777,216, and the greatest is 536,870,912.
    /// </summary>
    public int MaxTokenLength { get; init => field = InRange(value); } = 1 << 24;

    /// <summary>
    /// For a rule that runs on its regex: how many characters it is sure to see past the end of its match and before
    /// its start, where its pattern does not show that it needs fewer. The default is 65,536.
    /// </summary>
    public int RegexWindow { get; init => field = InRange(value); } = 1 << 16;

    /// <summary>Whether the input stays open when the reader is reset or disposed of.</summary>
    public bool LeaveOpen { get; init; }

    internal static TokenReaderOptions Default { get; } = new();

    private static int InRange(int value)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(value, Greatest);
        return value;
    }
}
