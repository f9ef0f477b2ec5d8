using System.Text;
using System.Text.RegularExpressions;

namespace Lexing.Benchmarks.Rules;

/// <summary>
/// Rewrites a plain regex for re2c, flex, JFlex or ANTLR. They share its groups, <c>|</c>, <c>*</c>, <c>+</c> and <c>?</c>, so only the
/// character sets need new spelling, and <see cref="Regex"/> itself says what is in each. \d, \s and \w keep their ASCII members.
/// Those tools take a pattern's longest match, so write alternatives such that .NET takes the same.
/// </summary>
internal static partial class PatternTranslator
{
    /// <summary>In a set, this stands for every character beyond ASCII.</summary>
    public const char NonAscii = '\x80';

    public static string Translate(Rule rule, string separator, Func<IEnumerable<(char First, char Last)>, string> spellSet)
    {
        var pieces = new List<string>();
        for (var position = 0; position < rule.Pattern.Length;)
        {
            var piece = Piece().Match(rule.Pattern, position);
            if (!piece.Success || !Ascii.IsValid(piece.ValueSpan))
            {
                throw new BenchmarkException($"The pattern {rule.Pattern} cannot be translated for the rivals from offset {position} on.");
            }

            pieces.AddRange(piece.Groups["set"] is { Success: true } set
                ? Repeat(spellSet(Ranges(set.Value, rule.IgnoreCase)), piece)
                : [piece.Value[..1]]);
            position += piece.Length;
        }

        return string.Join(separator, pieces);
    }

    // ANTLR has no counted loops.
    private static IEnumerable<string> Repeat(string set, Match piece)
    {
        var least = Count("least") ?? 1;
        return Enumerable.Repeat(set, least).Concat(Enumerable.Repeat(set + "?", (Count("most") ?? least) - least));

        int? Count(string name) => int.TryParse(piece.Groups[name].ValueSpan, out var count) ? count : null;
    }

    // NUL is in no set: it is the native scanners' sentinel.
    private static IEnumerable<(char First, char Last)> Ranges(string set, bool ignoreCase)
    {
        var regex = new Regex(set, ignoreCase ? RegexOptions.IgnoreCase | RegexOptions.CultureInvariant : RegexOptions.None);
        return Enumerable.Range(1, NonAscii)
            .Select(code => (char)code)
            .Where(character => regex.IsMatch([character]))
            .Select((character, index) => (Character: character, Run: character - index))
            .GroupBy(member => member.Run, member => member.Character)
            .Select(run => (run.First(), run.Last()));
    }

    [GeneratedRegex("""
        \G(?:
            \(\?: | \((?!\?) | [)|] | [*+?](?!\?)
          | (?<set> \[ (?: \\[tnrfvdswDSW\W] | [^]\\] )+ \] | \\[tnrfvdswDSW\W] | [^\\\[(*+?{^$] )
            (?: \{ (?<least>\d+) (?:,(?<most>\d+))? \} (?!\?) )?
        )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Piece();
}
