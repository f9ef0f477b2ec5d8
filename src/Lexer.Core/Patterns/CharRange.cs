using System.Globalization;

namespace Lexing.Core.Patterns;

/// <summary>
/// The characters from <paramref name="First"/> to <paramref name="Last"/> whose Unicode category has its bit set in
/// <paramref name="Categories"/>.
/// </summary>
internal readonly record struct CharRange(int First, int Last, uint Categories)
{
    /// <summary>Whether every character of the range is a member, whatever its category.</summary>
    public bool IsWhole => Categories == CharSet.AllCategories;

    public bool Admits(int c) => IsWhole || ((Categories >> (int)CategoryOf(c)) & 1) != 0;

    public static UnicodeCategory CategoryOf(int c) =>
#if NET
        CharUnicodeInfo.GetUnicodeCategory(c);
#else
        c <= char.MaxValue ? char.GetUnicodeCategory((char)c) : CharUnicodeInfo.GetUnicodeCategory(char.ConvertFromUtf32(c), 0);
#endif
}
