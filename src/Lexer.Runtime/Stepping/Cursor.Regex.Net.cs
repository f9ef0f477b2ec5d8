namespace Lexing.CompilerServices;

public ref partial struct Cursor<TUnit>
{
    /// <summary>What a regex runs on.</summary>
    private readonly ReadOnlySpan<char> RegexText => Chars[Origin..];
}
