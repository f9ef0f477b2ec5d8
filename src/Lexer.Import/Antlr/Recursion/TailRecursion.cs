using Lexing.Import.Patterns;
using static Lexing.Import.Patterns.Element;

namespace Lexing.Import.Antlr;

/// <summary>Turns a rule that uses itself only at its end into a loop: <c>R: a R | b</c> is <c>a* b</c>.</summary>
internal static class TailRecursion
{
    /// <summary>Null if the rule has another shape. A lazy loop rules it out too, since the new order would move its stop.</summary>
    public static Element? ToLoop(string name, Element body)
    {
        if (!body.Uses(name) || body.Parts.Any(part => part is Repeat { IsLazy: true }))
            return null;

        // In R: a (b R)*, the inner R can take every later round, so one round is enough.
        if (body.Items is [.. var head, Repeat { Quantifier: '*', Body.Items: [.., Reference end] } loop] && end.Name == name)
            body = SequenceOf([.. head, loop with { Quantifier = '?' }]);
        if (Split(name, body) is not var (again, last))
            return null;

        // The common case R: a R? reads better as a+.
        return again != Never && again.ToString() == last.ToString() ? RepeatOf(last, '+') : SequenceOf(RepeatOf(again, '*'), last);
    }

    /// <summary>Splits an element into the paths that end in the rule, less that last step, and the paths without the rule.</summary>
    private static (Element Again, Element Last)? Split(string name, Element element)
    {
        if (!element.Uses(name))
            return (Never, element);

        switch (element)
        {
            case Reference:
                return (Empty, Never);
            case Choice:
                var parts = element.Alternatives.Select(alternative => Split(name, alternative)).ToList();
                return parts.Contains(null)
                    ? null
                    : (ChoiceOf(parts.Select(part => part!.Value.Again)), ChoiceOf(parts.Select(part => part!.Value.Last)));
            case Repeat { Quantifier: '?' } optional when Split(name, optional.Body) is var (again, last):
                return (again, RepeatOf(last, '?'));
            case Sequence when SequenceOf(element.Items[..^1]) is var head && !head.Uses(name):
                return Split(name, element.Items[^1]) is var (tailAgain, tailLast)
                    ? (SequenceOf(head, tailAgain), SequenceOf(head, tailLast))
                    : null;
            default:
                return null;
        }
    }
}
