using System.Text.RegularExpressions;
using Lexing.Core.Patterns;

namespace Lexing.Matching;

/// <summary>Tests a character against a set, with a table for ASCII.</summary>
internal sealed class CharTest(CharSet set)
{
    private const int AsciiCount = 0x80;

    private readonly bool[] _ascii = [.. Enumerable.Range(0, AsciiCount).Select(set.Contains)];

    /// <summary>Whether a backreference that ignores case takes two characters as equal.</summary>
    public static bool EqualIgnoringCase(char left, char right)
    {
        if (char.IsAscii(left) && char.IsAscii(right))
            return char.ToLowerInvariant(left) == char.ToLowerInvariant(right);
        return left == right || SameLetterTwice.IsMatch([left, right]);
    }

    private static Regex SameLetterTwice => field ??= new(@"(?is)(.)\1", RegexOptions.CultureInvariant, Regex.InfiniteMatchTimeout);

    public bool Contains(char c) => c < AsciiCount ? _ascii[c] : set.Contains(c);
}
