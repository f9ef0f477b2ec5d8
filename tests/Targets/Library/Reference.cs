using System.Reflection;
using System.Text.RegularExpressions;
using Lexing;

namespace Targets;

/// <summary>Lexes by trying each pattern of an enum with <see cref="Regex"/>. The longest match wins, and then the first.</summary>
internal static class Reference
{
    public static List<(TKind Kind, TokenPatternAttribute Rule)> RulesOf<TKind>() => (
        from TKind kind in Enum.GetValues(typeof(TKind))
        from rule in typeof(TKind).GetField($"{kind}")!.GetCustomAttributes<TokenPatternAttribute>()
        select (kind, rule)).ToList();

    public static List<Token<TKind>> Tokenize<TKind>(string text, TKind unmatched)
    {
        var rules = RulesOf<TKind>();
        var regexes = rules.ConvertAll(each => new Regex($@"\G(?:{each.Rule.Pattern})", each.Rule.Options | RegexOptions.CultureInvariant));
        var tokens = new List<Token<TKind>>();
        for (int position = 0, matchedUpTo = 0; position <= text.Length;)
        {
            var lengths = regexes.ConvertAll(regex => regex.Match(text, position).Length);
            int length = lengths.Max();
            if ((length > 0 || position == text.Length) && matchedUpTo < position)
                tokens.Add(new(unmatched, matchedUpTo, position - matchedUpTo));

            var (kind, rule) = rules[lengths.IndexOf(length)];
            if (length > 0 && !rule.Skip)
                tokens.Add(new(kind, position, length));
            position += Math.Max(length, 1);
            matchedUpTo = length > 0 ? position : matchedUpTo;
        }

        return tokens;
    }

    /// <summary>The line and column of each token.</summary>
    public static IEnumerable<(int Line, int Column)> PlacesOf<TKind>(string text, List<Token<TKind>> tokens)
    {
        var lineStarts = Regex.Matches(text, "\r\n?|\n").Cast<Match>().Select(end => end.Index + end.Length).Prepend(0).ToList();
        foreach (var token in tokens)
        {
            int line = lineStarts.FindLastIndex(start => start <= token.Start);
            yield return (line + 1, token.Start - lineStarts[line] + 1);
        }
    }
}
