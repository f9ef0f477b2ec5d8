namespace Lexing.Import;

/// <summary>A piece of pattern that others use as <c>(?&amp;Name)</c>.</summary>
public sealed record ImportedFragment(string Name, string Pattern)
{
    public IReadOnlyList<string> Comments { get; init; } = [];

    public IReadOnlyList<Untranslated> Untranslated { get; init; } = [];
}
