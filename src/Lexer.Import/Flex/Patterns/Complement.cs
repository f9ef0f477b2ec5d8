using Lexing.Core.Patterns;
using Lexing.Import.Patterns;

namespace Lexing.Import.Flex;

/// <summary>Spells JFlex's operators <c>!</c> and <c>~</c>, which a regex lacks. The result is null where it would be large.</summary>
/// <remarks>
/// The operand's DFA gets its accepting states swapped for the others, and becomes a regex again by state elimination.
/// So <c>~"*/"</c> gives <c>(?:[^*]|\*+[^*/])*\**\*/</c>.
/// </remarks>
internal static class Complement
{
    private const int Start = -1, End = -2;
    private const int MaxStates = 40;
    private const int MaxSize = 2000;

    private static readonly Element AnyText = Element.RepeatOf(new AnyCharacter(), '*');

    /// <summary>A text with no match of the element in it, and then a match.</summary>
    public static Element? UpTo(Element element, Definitions definitions) =>
        Of(Element.SequenceOf(AnyText, element, AnyText), definitions) is { } before ? Element.SequenceOf(before, element) : null;

    /// <summary>Every text that the element does not match.</summary>
    public static Element? Of(Element element, Definitions definitions)
    {
        if (SmallDfa.Of(element, definitions) is not { Moves.Count: <= MaxStates } dfa)
            return null;

        var edges = EdgesOf(dfa);
        for (int state = dfa.Moves.Count - 1; state >= 0; state--)
        {
            Eliminate(state, edges);
            if (edges.Values.Any(label => label.Parts.Skip(MaxSize).Any()))
                return null;
        }

        return edges.GetValueOrDefault((Start, End), Element.Never);
    }

    private static Dictionary<(int From, int To), Element> EdgesOf(SmallDfa dfa)
    {
        var edges = new Dictionary<(int From, int To), Element> { [(Start, 0)] = Element.Empty };
        for (int state = 0; state < dfa.Moves.Count; state++)
        {
            foreach (var classes in dfa.Classes.Zip(dfa.Moves[state]).GroupBy(move => move.Second, move => move.First))
                edges[(state, classes.Key)] = Sets.ToElement(CharSet.UnionOf(classes));
            if (!dfa.Accepts[state])
                edges[(state, End)] = Element.Empty;
        }

        return edges;
    }

    /// <summary>Replaces each path <c>in, loop*, out</c> through a state with an edge that passes it by.</summary>
    private static void Eliminate(int state, Dictionary<(int From, int To), Element> edges)
    {
        edges.Remove((state, state), out var loop);
        var into = edges.Where(edge => edge.Key.To == state).ToList();
        var outOf = edges.Where(edge => edge.Key.From == state).ToList();
        foreach (var edge in into.Concat(outOf))
            edges.Remove(edge.Key);

        foreach (var ((from, _), first) in into)
        {
            var looped = loop is null ? first
                : first == loop ? Element.RepeatOf(loop, '+')
                : Element.SequenceOf(first, Element.RepeatOf(loop, '*'));
            foreach (var ((_, to), last) in outOf)
                edges[(from, to)] = Either(edges.GetValueOrDefault((from, to), Element.Never), Element.SequenceOf(looped, last));
        }
    }

    private static Element Either(Element first, Element second) => (first == Element.Empty, second) switch
    {
        (true, Repeat { Quantifier: '+' } repeat) => repeat with { Quantifier = '*' },
        (true, _) => Element.RepeatOf(second, '?'),
        _ => Element.ChoiceOf(first, second),
    };
}
