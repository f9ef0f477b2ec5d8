using System.Text;
using System.Text.RegularExpressions;

namespace Lexing.Core.Patterns;

/// <summary>Rewrites a pattern over code points for <see cref="Regex"/>, which knows only UTF-16 units.</summary>
internal static class CodePointPattern
{
    /// <summary>A category takes thousands of characters to write out, so a pattern may have only this many wide sets.</summary>
    public const int MaxWideSets = 2000;

    private const string High = @"(?:\\?[\uD800-\uDBFF]|\\u[dD][89abAB][0-9a-fA-F]{2})";
    private const string Low = @"(?:[\uDC00-\uDFFF]|\\u[dD][c-fC-F][0-9a-fA-F]{2})";
    private const string CodePoint = $@"(?<codePoint>\\u\{{[0-9a-fA-F]*\}}|{High}{Low})";
    private const string Property = @"(?<property>\\[pP]\{XID_(?:Start|Continue)\})";

    /// <summary>Other escapes are matched too, so that <c>\\u{2}</c> stays a backslash and two letters.</summary>
    private static readonly Regex NewSyntax = new($@"{CodePoint}|{Property}|\\.", RegexOptions.None, Regex.InfiniteMatchTimeout);

    /// <summary>The pattern with filler of the same length for what <see cref="Regex"/> lacks, so that it can judge the rest.</summary>
    public static string ForValidation(string pattern) => NewSyntax.Replace(pattern, piece =>
    {
        // This filler can both end a range and start one.
        if (piece.Groups["codePoint"].Success)
            return "\uFFFF".PadRight(piece.Length, '\0');
        return piece.Groups["property"].Success ? @"\w".PadLeft(piece.Length, '\0') : piece.Value;
    });

    public static bool IsTooLarge(Node root) => Parts(root).Count(IsWide) > MaxWideSets;

    /// <summary>A pattern over UTF-16 that matches the same, by the Unicode tables of this process.</summary>
    /// <remarks><c>[a\u{1F600}-\u{1F64F}]+</c> becomes in effect <c>(?:[a]|\uD83D[\uDE00-\uDE4F])+</c>.</remarks>
    public static string InUtf16(string pattern, Node root)
    {
        var rewritten = new StringBuilder();
        int position = 0;
        foreach (var node in Parts(root).Where(node => node is SetNode or PeekNode or BoundaryNode))
        {
            string text = pattern[node.Span.Start..node.Span.End];
            if (IsWide(node) || ForValidation(text) != text)
            {
                rewritten.Append(pattern, position, node.Span.Start - position).Append(Write(node));
                position = node.Span.End;
            }
        }

        return rewritten.Append(pattern, position, pattern.Length - position).ToString();
    }

    private static IEnumerable<Node> Parts(Node root) => ((root as OpaqueNode)?.Tree ?? root).Descendants();

    private static bool IsWide(Node node) => node switch
    {
        SetNode one => IsWide(one.Set),
        PeekNode peek => IsWide(peek.Set),
        _ => node is BoundaryNode,
    };

    private static bool IsWide(CharSet set) => set.HasSupplementary || set.Overlaps(CharSet.Surrogates);

    private static string Write(Node node)
    {
        if (node is SetNode one)
            return Write(one.Set);
        if (node is PeekNode peek)
        {
            string test = peek.PassesAtEdge ? "!" + Write(CharSet.AnyCodePoint.Except(peek.Set)) : "=" + Write(peek.Set);
            return $"(?{(peek.IsBehind ? "<" : "")}{test})";
        }

        var boundary = (BoundaryNode)node;
        string word = Write(boundary.Word);
        return boundary.IsNegated
            ? $"(?:(?<={word})(?={word})|(?<!{word})(?!{word}))"
            : $"(?:(?<={word})(?!{word})|(?<!{word})(?={word}))";
    }

    private static string Write(CharSet symbolic)
    {
        var set = UnicodeTables.Resolve(symbolic);
        var choices = new List<string> { Class(set.Intersect(CharSet.Any).Except(CharSet.Surrogates)) };
        if (set.HasSupplementary)
            choices.Add($"(?={Class(CharSet.HighSurrogates)})(?:{string.Join("|", Pairs(set))})");
        if (set.Overlaps(CharSet.HighSurrogates))
            choices.Add($"{Class(set.Intersect(CharSet.HighSurrogates))}(?!{Class(CharSet.LowSurrogates)})");
        if (set.Overlaps(CharSet.LowSurrogates))
            choices.Add($"(?<!{Class(CharSet.HighSurrogates)}){Class(set.Intersect(CharSet.LowSurrogates))}");

        // The set has its other cases already. A conditional allows no options directly inside it, hence the outer group.
        return $"(?:(?-i:{string.Join("|", choices)}))";
    }

    /// <summary>An alternative for each set of low surrogates, with the high ones that it follows.</summary>
    private static IEnumerable<string> Pairs(CharSet set) => set.Intersect(CharSet.Supplementary).Ranges
        .SelectMany(ByHighSurrogate)
        .GroupBy(piece => piece.High, piece => piece.Lows)
        .GroupBy(CharSet.FromAscending, lows => new CharRange(lows.Key, lows.Key, CharSet.AllCategories))
        .Select(highs => Class(CharSet.FromAscending(highs)) + Class(highs.Key));

    private static IEnumerable<(char High, CharRange Lows)> ByHighSurrogate(CharRange range)
    {
        const int LowBits = 0x3FF;
        for (int first = range.First; first <= range.Last; first = (first | LowBits) + 1)
        {
            string from = char.ConvertFromUtf32(first);
            string to = char.ConvertFromUtf32(Math.Min(first | LowBits, range.Last));
            yield return (from[0], range with { First = from[1], Last = to[1] });
        }
    }

    private static string Class(CharSet units) => units.IsEmpty
        ? PatternText.MatchesNothing
        : $"[{string.Concat(units.Ranges.Select(range => $"{Unit(range.First)}-{Unit(range.Last)}"))}]";

    private static string Unit(int unit) => unit < 0x80 ? Display.Escape((char)unit) : ((char)unit).ToString();
}
