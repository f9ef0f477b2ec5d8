using System.Globalization;
using Lexing.Import.Patterns;

namespace Lexing.Import.Flex;

/// <summary>Combines the pieces of a pattern by recursive descent: <c>|</c> binds least, then sequence, prefixes, and postfixes.</summary>
/// <param name="pieces">The pieces.</param>
/// <param name="end">The place after the last.</param>
/// <param name="definitions">The definitions that they may use.</param>
internal sealed class PieceParser(List<Piece> pieces, SourcePlace end, Definitions definitions)
{
    private const int MaxDepth = 50;
    private const int MaxCount = 100_000;

    private int _next, _depth;

    /// <summary>Whether <c>ab{2}</c> repeats <c>ab</c>, as in POSIX lex.</summary>
    public bool CountsSequences { get; init; }

    private Piece Current => _next < pieces.Count ? pieces[_next] : new(end, "");

    /// <param name="lineEnd">What <c>$</c> stands for.</param>
    public RulePattern ParseRule(Element lineEnd)
    {
        bool isAtLineStart = Accept("^");
        var head = ParseChoice();
        var tail = Accept("/") ? ParseChoice() : Accept("$") ? lineEnd : null;
        return Finished(new RulePattern(isAtLineStart, head, tail));
    }

    public Element ParseDefinition() => Finished(ParseChoice());

    private T Finished<T>(T result) => _next == pieces.Count ? result : throw Error(Current.Operator switch
    {
        ")" => "This ')' closes nothing.",
        "/" or "$" => "A rule may have one '/' or '$', outside parentheses and definitions. For the character, put it in quotes.",
        _ => $"Unexpected '{Current.Operator}'. For the character, put it in quotes.",
    });

    private Element ParseChoice()
    {
        List<Element> alternatives = [ParseSequence()];
        while (Accept("|"))
            alternatives.Add(ParseSequence());
        return Element.ChoiceOf(alternatives);
    }

    private Element ParseSequence()
    {
        List<Element> items = [ParsePrefixed()];
        for (int counts = 0; Current.Atom is not null || Current.Operator is "(" or "!" or "~" || IsCount(Current);)
        {
            if (IsCount(Current))
                items = [Nested(++counts, () => ParseCount(Join(items)))];
            else
                items.Add(ParsePrefixed());
        }

        return Join(items);
    }

    private Element Join(List<Element> items) => Literals.Join(Utf8Bytes.Decode([.. items.SelectMany(item => item.Items)], definitions));

    private Element ParsePrefixed()
    {
        var prefix = Current;
        if (!Accept("!") && !Accept("~"))
            return ParsePostfixed();

        var operand = Nested(1, ParsePrefixed);
        return (prefix.Operator == "!" ? Complement.Of(operand, definitions) : Complement.UpTo(operand, definitions))
            ?? throw new ImportException(prefix.Place, $"What follows this '{prefix.Operator}' is too complex to translate. Simplify it.");
    }

    private Element ParsePostfixed()
    {
        var element = ParseAtom();
        for (int count = 1; ; count++)
        {
            if (Current.Operator is "*" or "+" or "?")
                element = Repeated(element, pieces[_next++].Operator[0]);
            else if (IsCount(Current) && !CountsSequences)
                element = Nested(count, () => ParseCount(element));
            else if (Current.Operator is "{-}" or "{+}")
                element = Nested(count, () => ParseClassOperator(element));
            else
                return element;
        }
    }

    /// <summary>Neither tool has lazy loops, so <c>a+?</c> is <c>(a+)?</c>, which is <c>a*</c>.</summary>
    private static Element Repeated(Element body, char quantifier) => body is Repeat inner
        ? inner with { Quantifier = inner.Quantifier == quantifier ? quantifier : '*' }
        : Element.RepeatOf(body, quantifier);

    private Element ParseCount(Element body)
    {
        string[] bounds = Current.Operator[1..^1].Split(',', StringSplitOptions.TrimEntries);
        int min = NumberOf(bounds[0]);
        int? max = bounds[^1].Length == 0 ? null : NumberOf(bounds[^1]);
        if (max < min)
            throw Error("The second count is less than the first.");
        _next++;
        return Element.CountedOf(body, min, max);

        int NumberOf(string digits) => int.TryParse(digits, CultureInfo.InvariantCulture, out int number) && number <= MaxCount
            ? number
            : throw Error($"A count may be at most {MaxCount}.");
    }

    private Element ParseClassOperator(Element left)
    {
        var piece = pieces[_next++];
        if (definitions.SetOf(left) is not { } first || definitions.SetOf(ParseAtom()) is not { } second)
            throw new ImportException(piece.Place, $"'{piece.Operator}' must stand between two classes.");
        return Sets.ToElement(piece.Operator == "{-}" ? Sets.Except(first, second) : Sets.Union([first, second]));
    }

    private Element ParseAtom()
    {
        var piece = Current;
        if (piece.Atom is { } atom)
        {
            _next++;
            return atom;
        }

        if (!Accept("("))
        {
            string found = piece.Operator.Length == 0 ? "the end of the pattern" : $"'{piece.Operator}'";
            throw Error($"Expected a character, a class or a group, but found {found}.");
        }

        var inner = Nested(1, ParseChoice);
        if (_next == pieces.Count)
            throw new ImportException(piece.Place, "This '(' is not closed.");
        return Accept(")") ? inner : Finished(inner);
    }

    private Element Nested(int levels, Func<Element> parse)
    {
        if ((_depth += levels) > MaxDepth)
            throw Error($"Groups and operators may be nested at most {MaxDepth} deep.");
        var element = parse();
        _depth -= levels;
        return element;
    }

    private static bool IsCount(Piece piece) => piece.Operator is ['{', not ('-' or '+'), ..];

    private bool Accept(string text)
    {
        bool isNext = Current.Operator == text;
        _next += isNext ? 1 : 0;
        return isNext;
    }

    private ImportException Error(string reason) => new(Current.Place, reason);
}
