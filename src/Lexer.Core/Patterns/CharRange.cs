namespace Lexing.Core.Patterns;

/// <summary>The characters from <paramref name="First"/> to <paramref name="Last"/> whose category has its bit in <paramref name="Categories"/>.</summary>
internal readonly record struct CharRange(int First, int Last, uint Categories)
{
    public bool IsWhole => Categories == CharSet.AllCategories;

    public bool Admits(char c) => IsWhole || ((Categories >> (int)char.GetUnicodeCategory(c)) & 1) != 0;
}
