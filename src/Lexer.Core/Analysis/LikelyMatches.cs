using Lexing.Core.Patterns;

namespace Lexing.Core.Analysis;

/// <summary>
/// Guesses a few short texts that a pattern matches: <c>#[a-z]*</c> gives <c>#</c> and <c>#a</c>. Lookarounds and
/// backreferences are ignored, so a caller must confirm a text with the real regex.
/// </summary>
internal static class LikelyMatches
{
    private const int MaxTexts = 12;
    private const int MaxRepeats = 40;
    private const int MaxLength = 200;

    /// <summary>The shortest first.</summary>
    public static List<string> Of(Node node) => Shortest(node switch
    {
        SetNode one => [Samples.Of(one.Set).ToString()],
        SequenceNode => node.Children.Select(Of).Aggregate(new List<string> { "" }, Concatenations),
        AlternationNode or GroupNode => node.Children.SelectMany(Of),
        RepeatNode loop => Of(loop.Body).SelectMany(text => Repetitions(text, loop)),
        _ => [""],
    });

    public static string Clipped(string text) => text[..Math.Min(text.Length, MaxLength)];

    private static List<string> Concatenations(List<string> heads, List<string> tails) =>
        Shortest(heads.SelectMany(head => tails.Select(tail => head + tail)));

    /// <summary>The fewest repeats that the loop allows, and one more.</summary>
    private static IEnumerable<string> Repetitions(string text, RepeatNode loop)
    {
        long[] counts = [loop.Min, Math.Min(loop.Min + 1L, loop.Max)];
        return counts.Select(count => string.Concat(Enumerable.Repeat(text, (int)Math.Min(count, MaxRepeats))));
    }

    private static List<string> Shortest(IEnumerable<string> texts) =>
        [.. texts.Select(Clipped).Distinct().OrderBy(text => text.Length).Take(MaxTexts)];
}
