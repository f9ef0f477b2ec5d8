namespace Lexing.Core.Patterns;

/// <summary>
/// The characters from <paramref name="First"/> to <paramref name="Last"/> whose Unicode category has its bit set in
/// <paramref name="Categories"/>.
/// </summary>
internal readonly record struct CharRange(int First, int Last, uint Categories)
{
    /// <summary>Whether every character of the range is a member, whatever its category.</summary>
    public bool IsWhole => Categories == CharSet.AllCategories;

    public bool Admits(char c) => IsWhole || ((Categories >> (int)char.GetUnicodeCategory(c)) & 1) != 0;
}
