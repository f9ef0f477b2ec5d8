using Lexing.Import.Patterns;

namespace Lexing.Import.Flex;

/// <summary>Takes the empty text out of a rule, where it never yields a token and the compiler would warn of it.</summary>
/// <remarks><c>[a-z]*</c> becomes <c>[a-z]+</c>, and <c>a?b*</c> becomes <c>ab*|b+</c>.</remarks>
internal sealed class NonEmpty(Definitions definitions)
{
    private int _stepsLeft = 200;

    /// <summary>A large element may keep its empty text, which changes no token.</summary>
    public Element Of(Element element)
    {
        if (Length.Of(element, definitions).Min > 0 || --_stepsLeft < 0)
            return element;

        return element switch
        {
            Reference reference => Of(definitions.Resolve(reference).Body),
            Choice => Element.ChoiceOf(element.Alternatives.Select(Of)),
            Repeat { Quantifier: '?' } optional => Of(optional.Body),
            Repeat repeat => Element.RepeatOf(Of(repeat.Body), '+'),
            Counted counted => Element.CountedOf(Of(counted.Body), 1, counted.Max),
            Sequence { Items: [var first, .. var rest] } =>
                Element.ChoiceOf(Element.SequenceOf([Of(first), .. rest]), Of(Element.SequenceOf(rest))),
            _ => Element.Never,
        };
    }
}
