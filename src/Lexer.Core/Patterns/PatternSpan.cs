namespace Lexing.Core.Patterns;

/// <summary>A part of a pattern's text, from <paramref name="Start"/> up to but not including <paramref name="End"/>.</summary>
internal readonly record struct PatternSpan(int Start, int End)
{
    public int Length => End - Start;
}
