using Lexing.Import.Patterns;
using static Lexing.Import.Patterns.Element;

namespace Lexing.Import.Antlr;

/// <param name="Body">The rule without recursion.</param>
/// <param name="Flat">The rule when nothing nests in it, or null if <paramref name="Body"/> counts nothing.</param>
/// <param name="IsExact">Whether it matches as ANTLR does on every text, balanced or not.</param>
internal sealed record NestingRegex(Element Body, Element? Flat, bool IsExact);

/// <summary>Writes the two usual kinds of nesting with a balancing group, which counts to any depth.</summary>
/// <param name="name">The rule.</param>
/// <param name="bodies">All rules.</param>
/// <param name="cycle">The rules that share a cycle with this one.</param>
internal sealed class Nesting(string name, Dictionary<string, Element> bodies, List<string> cycle)
{
    private string Group => "in" + Names.PascalCase(name);

    private RegexSyntax Push => new($"(?<{Group}>)");

    private RegexSyntax Pop => new($"(?<-{Group}>)");

    private RegexSyntax AllPopped => new($"(?({Group})(?!))");

    public NestingRegex? ToRegex() => AsBrackets() ?? AsLayers();

    /// <summary>A rule such as <c>R: '/*' (R | .)*? '*/'</c>.</summary>
    /// <remarks>
    /// One atomic loop counts the brackets, so the regex never tries the exponentially many ways to read them. If the text ends first
    /// and an opener may also be plain text, ANTLR reads the spare openers so, and ends at the last closer. So does the second branch.
    /// </remarks>
    private NestingRegex? AsBrackets()
    {
        if (PartsOf(bodies[name]) is not var (open, loop, close))
            return null;

        List<Element> steps = [], plain = [];
        foreach (var alternative in Expand(loop.Body))
        {
            if (!Recurses(alternative))
                plain.Add(alternative);
            else if (PartsOf(alternative) is not var (_, innerLoop, innerClose) || $"{innerLoop}{innerClose}" != $"{loop}{close}")
                return null;
            steps.Add(Recurses(alternative) ? SequenceOf(PartsOf(alternative)!.Value.Open, Push) : alternative);
        }

        var content = ChoiceOf(plain);
        bool coversOpen = Covers(plain, open), coversClose = Covers(plain, close);
        if (coversOpen && coversClose && !loop.IsLazy && plain.TrueForAll(IsOneCharacter))
            return new(SequenceOf(open, RepeatOf(content, '*'), close), Flat: null, IsExact: true);

        // Where plain text may look like an opener, the longest match reads it as one.
        var step = ChoiceOf(loop.IsLazy ? steps : steps.OrderBy(plain.Contains));
        var counted = RepeatOf(ChoiceOf(SequenceOf(close, Pop), SequenceOf(Enclose("(?!", close), step)), '*');
        bool endClosesAll = Resolve(close).Alternatives.Any(each => each is EndOfText);
        var balanced = SequenceOf(Enclose("(?>", counted), endClosesAll ? new RegexSyntax($@"(?({Group})\z)") : AllPopped);
        var toLastCloser = coversOpen ? RepeatOf(coversClose ? content : ChoiceOf(content, close), '*') : Never;

        bool isUnambiguous = !plain.Exists(each => MayStartLike(each, open) || MayStartLike(each, close));
        bool nestsFirst = !loop.IsLazy || !plain.Contains(steps[0]);
        bool isExact = isUnambiguous || (coversOpen && nestsFirst && plain.TrueForAll(IsOneCharacter));
        return new(SequenceOf(open, ChoiceOf(balanced, toLastCloser), close), SequenceOf(open, close), isExact);
    }

    /// <summary>A rule such as <c>R: '=' R '=' | '[' .*? ']'</c> or <c>R: '(' R? ')'</c>: a core within equal layers.</summary>
    private NestingRegex? AsLayers()
    {
        var alternatives = bodies[name].Alternatives;
        if (alternatives.Where(Recurses).ToList() is not [var layer] || layer.Items.Where(Recurses).ToList() is not [var inner])
            return null;
        if ((inner is Repeat { Quantifier: '?' } optional ? optional.Body : inner) is not Reference self || self.Name != name)
            return null;

        int index = Array.IndexOf(layer.Items, inner);
        Element before = SequenceOf(layer.Items[..index]), after = SequenceOf(layer.Items[(index + 1)..]);
        if (TextOf(before) is null || TextOf(after) is null)
            return null;

        var core = ChoiceOf(alternatives.Select(each => each != layer ? each : inner is Repeat ? SequenceOf(before, after) : Never));
        var body = SequenceOf(RepeatOf(SequenceOf(before, Push), '*'), core, RepeatOf(SequenceOf(after, Pop), '*'), AllPopped);
        return new(body, SequenceOf(before, core, after), IsExact: true);
    }

    private (Element Open, Repeat Loop, Element Close)? PartsOf(Element body)
    {
        if (body.Items.Where(Recurses).ToList() is not [Repeat { Quantifier: '*' } loop])
            return null;
        int index = Array.IndexOf(body.Items, loop);
        Element open = SequenceOf(body.Items[..index]), close = SequenceOf(body.Items[(index + 1)..]);
        return TextOf(open) is null || TextOf(close) is null ? null : (open, loop, close);
    }

    /// <summary>The alternatives of an element, with those of the cycle's rules in place of their names.</summary>
    private List<Element> Expand(Element element)
    {
        var seen = new HashSet<string>();
        return [.. Visit(element)];

        IEnumerable<Element> Visit(Element choice) => choice.Alternatives.SelectMany(each =>
            each is not Reference reference || !Recurses(each) ? [each] : seen.Add(reference.Name) ? Visit(bodies[reference.Name]) : []);
    }

    private bool Recurses(Element element) => element.References.Any(reference => cycle.Contains(reference.Name));

    /// <summary>The text of a delimiter, or null if it has several. The end of the text may stand in for it.</summary>
    private string? TextOf(Element delimiter) => Resolve(delimiter) switch
    {
        Literal literal => literal.Text,
        Choice { Elements: [var first, EndOfText] } => (Resolve(first) as Literal)?.Text,
        Sequence { Elements: [_, ..] items } when items.All(item => Resolve(item) is Literal) => string.Concat(items.Select(TextOf)),
        _ => null,
    };

    private bool Covers(List<Element> plain, Element delimiter) =>
        TextOf(delimiter)!.All(c => plain.Exists(each => IsOneCharacter(each) && MayStartWith(each, c)));

    private bool IsOneCharacter(Element element) =>
        Resolve(element).Alternatives.Select(Resolve).All(each => each is AnyCharacter or CharacterSet or Literal { Text.Length: 1 });

    /// <summary>The end of the text aside, a delimiter starts with one known character.</summary>
    private bool MayStartLike(Element element, Element delimiter) => MayStartWith(element, TextOf(delimiter)![0]);

    private bool MayStartWith(Element element, char c, int depth = 0) => depth > 4 || Resolve(element) switch
    {
        Literal literal => char.ToUpperInvariant(literal.Text[0]) == char.ToUpperInvariant(c),
        CharacterSet set => set.Contains(c),
        Choice choice => choice.Elements.Any(each => MayStartWith(each, c, depth + 1)),
        Sequence { Elements: [var first, ..] } => MayStartWith(first, c, depth + 1),
        Repeat { Quantifier: '+' } repeat => MayStartWith(repeat.Body, c, depth + 1),
        _ => true,
    };

    /// <summary>Follows a few references. A longer chain stays a reference, of which nothing is known.</summary>
    private Element Resolve(Element element)
    {
        for (int step = 0; step < 4 && element is Reference reference; step++)
            element = bodies[reference.Name];
        return element;
    }

    private static Element Enclose(string opening, Element element) => SequenceOf(new RegexSyntax(opening), element, new RegexSyntax(")"));
}
