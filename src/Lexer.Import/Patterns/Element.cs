namespace Lexing.Import.Patterns;

/// <summary>A part of a parsed rule. The factories flatten and simplify, so that each shape has few spellings.</summary>
internal abstract record Element
{
    public static readonly Element Empty = new Sequence([]);

    /// <summary>Matches no text at all.</summary>
    public static readonly Element Never = new Choice([]);

    public static Element SequenceOf(params IEnumerable<Element> elements)
    {
        Element[] items = [.. elements.SelectMany(element => element.Items)];
        return items.Contains(Never) ? Never : items switch { [] => Empty, [var only] => only, _ => new Sequence(items) };
    }

    public static Element ChoiceOf(params IEnumerable<Element> elements)
    {
        Element[] alternatives = [.. elements.SelectMany(element => element.Alternatives)];
        return alternatives switch { [] => Never, [var only] => only, _ => new Choice(alternatives) };
    }

    public static Element RepeatOf(Element body, char quantifier, bool isLazy = false) =>
        body == Never ? (quantifier == '+' ? Never : Empty)
        : body == Empty ? Empty
        : new Repeat(body, quantifier, isLazy);

    public static Element CountedOf(Element body, int min, int? max) => (min, max) switch
    {
        (0, 0) => Empty,
        (1, 1) => body,
        (0, 1) => RepeatOf(body, '?'),
        _ when body == Never || body == Empty || (min <= 1 && max is null) => RepeatOf(body, min == 0 ? '*' : '+'),
        _ => new Counted(body, min, max),
    };

    /// <summary>This element as a sequence.</summary>
    public virtual Element[] Items => [this];

    /// <summary>This element as a choice.</summary>
    public virtual Element[] Alternatives => [this];

    /// <summary>This element and all within it.</summary>
    public IEnumerable<Element> Parts => Children.SelectMany(child => child.Parts).Prepend(this);

    public IEnumerable<Reference> References => Parts.OfType<Reference>();

    private Element[] Children => this switch
    {
        Sequence => Items,
        Choice => Alternatives,
        Repeat repeat => [repeat.Body],
        Counted counted => [counted.Body],
        _ => [],
    };

    public bool Uses(string rule) => References.Any(reference => reference.Name == rule);

    /// <summary>A copy with each reference replaced.</summary>
    public Element Replace(Func<Reference, Element> replace) =>
        ReplaceLeaves(leaf => leaf is Reference reference ? replace(reference) : leaf);

    /// <summary>A copy with each part replaced that has no parts of its own.</summary>
    public Element ReplaceLeaves(Func<Element, Element> replace) => this switch
    {
        Sequence => SequenceOf(Items.Select(item => item.ReplaceLeaves(replace))),
        Choice => ChoiceOf(Alternatives.Select(alternative => alternative.ReplaceLeaves(replace))),
        Repeat repeat => RepeatOf(repeat.Body.ReplaceLeaves(replace), repeat.Quantifier, repeat.IsLazy),
        Counted counted => CountedOf(counted.Body.ReplaceLeaves(replace), counted.Min, counted.Max),
        _ => replace(this),
    };

    // The record's own version would print Items, which holds the element itself.
    public sealed override string ToString() => PatternWriter.Write(this, name => name);
}

/// <param name="Text">The text, with its escapes resolved.</param>
/// <param name="IgnoresCase">True only if the text has letters, all of them ASCII.</param>
internal sealed record Literal(string Text, bool IgnoresCase = false) : Element;

internal sealed record AnyCharacter : Element;

internal sealed record EndOfText : Element;

internal sealed record Reference(string Name, SourcePlace Place) : Element;

internal sealed record Sequence(Element[] Elements) : Element
{
    public override Element[] Items => Elements;
}

internal sealed record Choice(Element[] Elements) : Element
{
    public override Element[] Alternatives => Elements;
}

/// <param name="Body">What is repeated.</param>
/// <param name="Quantifier"><c>?</c>, <c>*</c> or <c>+</c>.</param>
/// <param name="IsLazy">Whether it stops as soon as the rest of the rule matches.</param>
internal sealed record Repeat(Element Body, char Quantifier, bool IsLazy) : Element;

/// <summary>The loop <c>{Min,Max}</c>. <paramref name="Max"/> is null for no limit.</summary>
internal sealed record Counted(Element Body, int Min, int? Max) : Element;

/// <summary>Regex syntax that no other element stands for, such as one half of a balancing group.</summary>
internal sealed record RegexSyntax(string Text) : Element;
