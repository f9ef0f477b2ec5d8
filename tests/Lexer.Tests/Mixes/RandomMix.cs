using System.Text;
using Lexing.Tests.Reference;

namespace Lexing.Tests.Mixes;

/// <summary>A random grammar of <see cref="Ingredients"/>, and random texts for it.</summary>
internal sealed class RandomMix
{
    private static readonly string[] Strays = ["~", "~~", "\uD83D\uDE80", "\u4E2D", " ", " ", " "];
    private static readonly string[] Indents = ["", "", " ", "  ", "  ", "    ", "\t", "        ", " \f "];
    private static readonly string[] LineEnds = ["\n", "\n", "\n", "\r\n", "\n\n"];

    private readonly Random random;
    private readonly string[] pieces;

    /// <param name="random">Also draws the texts.</param>
    /// <param name="index">Goes through the policies and the kinds of unmatched text in turn.</param>
    /// <param name="lines">How much layout the grammar has.</param>
    /// <param name="extras">The ingredients that it must have, beside some of those on the automaton.</param>
    public RandomMix(Random random, int index, LineStructure lines, IEnumerable<Ingredient> extras)
    {
        this.random = random;
        List<Ingredient> chosen = [.. Ingredients.Base, Pick(Ingredients.Blanks), .. Some(Ingredients.OnAutomaton, 4), .. extras];
        if (chosen.Intersect(Ingredients.ActingOnModes).Any() || random.Next(2) == 0)
        {
            chosen.Add(Pick(Ingredients.Modes));
        }

        if (index % 4 is < 2 and var which)
        {
            chosen.Add(Ingredients.Pieces[which]);
        }

        chosen.Add(lines == LineStructure.None
            ? new(RuleSpec.Pattern(Kinds.Space, @"\s+", skip: true), "\r")
            : Ingredients.Newlines[index % Ingredients.Newlines.Length]);

        var unmatched = (UnmatchedText)(index % 3);
        var rules = Shuffled(chosen.SelectMany(each => each.Rules)).GroupBy(rule => rule.Kind).SelectMany(kind => kind);
        Grammar = new([.. rules])
        {
            Policy = (MatchPolicy)(index / 3 % 2),
            Unmatched = unmatched,
            HasEnd = random.Next(2) == 0,
            Lines = lines,
            Trivia = unmatched == UnmatchedText.Yield && random.Next(4) == 0 ? [Kinds.Remark, Kinds.Unmatched] : [Kinds.Remark],
            Pairs = random.Next(4) == 0 ? [] : [(Kinds.Open, Kinds.Close)],
        };
        pieces = [.. chosen.SelectMany(each => each.Pieces), .. Strays];
    }

    public GrammarSpec Grammar { get; }

    /// <summary>A few lines of anything, which often end in an error.</summary>
    public string ShortText()
    {
        var text = (random.Next(20) == 0 ? "\uFEFF" : "") + Lines(random.Next(1, 6), pieces);
        return random.Next(2) == 0 ? text : text.TrimEnd('\r', '\n');
    }

    /// <summary>
    /// From 10,000 to 20,000 characters. Random lines would soon meet an error, so it repeats paragraphs that the reference
    /// lexes to their end. Some have few sorts of token and some have long tokens, as a fast path treats those differently.
    /// </summary>
    public string LongText(ReferenceLexer reference)
    {
        var paragraphs = Enumerable.Range(0, 2000).Select(_ => Paragraph()).Where(each => IsClosed(reference, each)).Take(25).ToArray();
        var text = new StringBuilder();
        for (var length = random.Next(10_000, 17_000); text.Length < length;)
        {
            var paragraph = Pick(paragraphs);
            text.Insert(text.Length, paragraph, random.Next(10) == 0 ? 1 + (1500 / paragraph.Length) : 1);
        }

        return text + Lines(3, pieces);
    }

    // The second lex shows that no token of the paragraph would swallow the next one.
    private static bool IsClosed(ReferenceLexer reference, string paragraph) =>
        reference.IsBalanced(paragraph)
        && reference.Lex(paragraph + paragraph) is { Error: null } twice
        && twice.Tokens.Any(token => token.Start == paragraph.Length);

    private string Paragraph()
    {
        var few = random.GetItems(pieces, random.Next(2, 9));
        if (random.Next(8) == 0 && few[0].AsSpan().IndexOfAny('a', ' ') is >= 0 and var at)
        {
            few[0] = few[0].Insert(at, new string(few[0][at], random.Next(100, 300)));
        }

        return "b\n" + Lines(random.Next(1, 4), few);
    }

    private string Lines(int count, string[] from) => string.Concat(Enumerable.Range(0, count).Select(_ =>
        Pick(Indents) + string.Concat(random.GetItems(from, random.Next(4)).Select(piece => piece + Pick(["", " "]))) + Pick(LineEnds)));

    private T Pick<T>(T[] items) => items[random.Next(items.Length)];

    private T[] Some<T>(T[] items, int count) => Shuffled(items)[..count];

    private T[] Shuffled<T>(IEnumerable<T> items)
    {
        T[] shuffled = [.. items];
        random.Shuffle(shuffled);
        return shuffled;
    }
}
