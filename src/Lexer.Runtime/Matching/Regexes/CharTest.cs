using System.Text.RegularExpressions;
using Lexing.Core.Patterns;

namespace Lexing.Matching;

/// <summary>Tests a character against a set, exactly as <see cref="Regex"/> does.</summary>
internal sealed class CharTest
{
    private const int AsciiCount = 0x80;
    private const int PageSize = 0x100;

    private readonly Func<char, bool> _contains;
    private readonly bool[] _ascii;

    private CharTest(Func<char, bool> contains)
    {
        _contains = contains;
        _ascii = [.. Enumerable.Range(0, AsciiCount).Select(c => contains((char)c))];
    }

    public static CharTest Of(CharSet set) => new(c => set.Contains(c));

    /// <summary>For a set that the parser does not know exactly, such as <c>\p{IsGreek}</c>: asks a regex once per character.</summary>
    public static CharTest OfPattern(string pattern, bool ignoresCase)
    {
        var options = RegexOptions.CultureInvariant | (ignoresCase ? RegexOptions.IgnoreCase : RegexOptions.None);
        var regex = new Regex(pattern, options, Regex.InfiniteMatchTimeout);

        // 0 is unknown, 1 a member and -1 none. Threads may race, which at worst loses an answer.
        var pages = new sbyte[]?[(char.MaxValue + 1) / PageSize];
        return new(c =>
        {
            var page = pages[c / PageSize] ??= new sbyte[PageSize];
            ref sbyte answer = ref page[c % PageSize];
            if (answer == 0)
                answer = (sbyte)(regex.IsMatch(new ReadOnlySpan<char>(in c)) ? 1 : -1);
            return answer > 0;
        });
    }

    /// <summary>Whether a backreference that ignores case takes two characters as equal.</summary>
    public static bool EqualIgnoringCase(char left, char right)
    {
        if (char.IsAscii(left) && char.IsAscii(right))
            return char.ToLowerInvariant(left) == char.ToLowerInvariant(right);
        return left == right || SameLetterTwice.IsMatch([left, right]);
    }

    private static Regex SameLetterTwice => field ??= new(@"(?is)(.)\1", RegexOptions.CultureInvariant, Regex.InfiniteMatchTimeout);

    public bool Contains(char c) => c < AsciiCount ? _ascii[c] : _contains(c);
}
