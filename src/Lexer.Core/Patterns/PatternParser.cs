using System.Globalization;
using System.Text.RegularExpressions;

namespace Lexing.Core.Patterns;

/// <summary>
/// A recursive-descent parser for .NET's regex syntax. It does not judge validity, which is <see cref="Regex"/>'s
/// job. For a valid pattern the tree either means what <see cref="Regex"/> means, or says where it is in doubt.
/// </summary>
internal sealed class PatternParser
{
    /// <summary>Bounds the recursion here and in every walk over a tree.</summary>
    public const int MaxDepth = 250;

    public const string TooDeep = "groups nested more than 250 deep";

    private readonly PatternReader _reader;
    private readonly SetParser _sets;

    private PatternParser(string pattern, RegexOptions options)
    {
        _reader = new PatternReader(pattern, options);
        _sets = new SetParser(_reader);
    }

    /// <summary>Never throws: what it cannot follow becomes one <see cref="OpaqueNode"/>.</summary>
    public static Node Parse(string pattern, RegexOptions options)
    {
        try
        {
            return new PatternParser(pattern, options).ParseAll();
        }
        catch (UnsureException unsure)
        {
            return new OpaqueNode(OpaqueKind.Unknown, unsure.Message) { Span = new(Math.Max(unsure.Position - 1, 0), unsure.Position) };
        }
    }

    public static void CheckDepth(int depth, PatternReader reader)
    {
        if (depth > MaxDepth)
            throw reader.Unsure(TooDeep);
    }

    private Node ParseAll()
    {
        var root = ParseAlternation(0);
        if (_reader.Has(RegexOptions.ECMAScript))
            throw _reader.Unsure("the ECMAScript option");
        return _reader.AtEnd ? root : throw _reader.Unsure("an unopened group");
    }

    private Node ParseAlternation(int depth)
    {
        CheckDepth(depth, _reader);
        int start = _reader.Position;
        var alternatives = new List<Node> { ParseSequence(depth) };
        while (_reader.Take("|"))
            alternatives.Add(ParseSequence(depth));
        return alternatives.Count == 1 ? alternatives[0] : Spanning(start, new AlternationNode(alternatives));
    }

    private Node ParseSequence(int depth)
    {
        var items = new List<Node>();
        for (_reader.SkipTrivia(); _reader.Peek() is not (-1 or '|' or ')'); _reader.SkipTrivia())
        {
            int start = _reader.Position;
            if (ParseAtom(depth) is { } atom)
                items.Add(ParseQuantifier(Spanning(start, atom)));
        }

        return items switch
        {
            [] => Spanning(_reader.Position, new SequenceNode([])),
            [var only] => only,
            _ => new SequenceNode(items) { Span = new(items[0].Span.Start, items[^1].Span.End) },
        };
    }

    private Node ParseQuantifier(Node atom)
    {
        _reader.SkipTrivia();
        var bounds = _reader.Take("*") ? (0, RepeatNode.Unbounded)
            : _reader.Take("+") ? (1, RepeatNode.Unbounded)
            : _reader.Take("?") ? (0, 1)
            : TryCounts();
        if (bounds is not var (min, max))
            return atom;

        int end = _reader.Position;
        _reader.SkipTrivia();
        bool isLazy = _reader.Take("?");
        return new RepeatNode(atom, min, max, isLazy) { Span = new(atom.Span.Start, isLazy ? _reader.Position : end) };
    }

    /// <summary>A brace that starts no count is an ordinary character.</summary>
    private (int Min, int Max)? TryCounts()
    {
        int start = _reader.Position;
        if (_reader.Take("{") && _reader.TakeDigits() is { Length: > 0 } min)
        {
            string max = _reader.Take(",") ? _reader.TakeDigits() : min;
            if (_reader.Take("}"))
                return (Count(min), max.Length == 0 ? RepeatNode.Unbounded : Count(max));
        }

        _reader.Position = start;
        return null;

        int Count(string digits) =>
            int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int count) ? count : throw _reader.Unsure("a huge count");
    }

    /// <summary>Null for a change of options, which matches nothing.</summary>
    private Node? ParseAtom(int depth)
    {
        bool isMultiline = _reader.Has(RegexOptions.Multiline);
        return _reader.Next() switch
        {
            '(' => ParseGroup(depth + 1),
            '[' => _sets.Class(depth + 1),
            '\\' => ParseEscape(),
            '.' => new SetNode(_reader.Has(RegexOptions.Singleline) ? CharSet.Any : CharClasses.NotLineFeed),
            '^' => new PeekNode(isBehind: true, isMultiline ? CharClasses.LineFeed : CharSet.Empty, passesAtEdge: true),
            '$' when isMultiline => new PeekNode(isBehind: false, CharClasses.LineFeed, passesAtEdge: true),
            '$' => new OpaqueNode(OpaqueKind.Anchor, "'$' without the Multiline option"),
            '*' or '+' or '?' => throw _reader.Unsure("a quantifier that follows nothing"),
            var c => _sets.Character(c),
        };
    }

    private Node ParseEscape()
    {
        if (_reader.Take("b") || _reader.Take("B"))
            return new BoundaryNode(isNegated: _reader.Peek(-1) == 'B');
        if (_reader.Take("A") || _reader.Take("z"))
            return new PeekNode(isBehind: _reader.Peek(-1) == 'A', CharSet.Empty, passesAtEdge: true);
        if (_reader.Take("Z") || _reader.Take("G"))
            return new OpaqueNode(OpaqueKind.Anchor, $"'\\{(char)_reader.Peek(-1)}'");
        return TryBackreference() ?? (Node?)_sets.TryShorthand() ?? _sets.Character(_reader.ReadEscapedChar());
    }

    private OpaqueNode? TryBackreference()
    {
        int start = _reader.Position;
        bool isReference;
        if (_reader.Peek() is >= '1' and <= '9')
        {
            isReference = _reader.TakeDigits().Length == 1 ? true : throw _reader.Unsure("an escape that may be octal or a backreference");
        }
        else
        {
            // The k is optional in an old spelling.
            _reader.Take("k");
            string? close = _reader.Take("<") ? ">" : _reader.Take("'") ? "'" : null;
            string name = close is null ? "" : _reader.Peek() is >= '0' and <= '9' ? _reader.TakeDigits() : _reader.TakeName();
            isReference = name.Length > 0 && _reader.Take(close!);
        }

        if (isReference)
            return new OpaqueNode(OpaqueKind.Backreference, "a backreference");
        _reader.Position = start;
        return null;
    }

    private Node? ParseGroup(int depth)
    {
        var outerOptions = _reader.Options;
        if (ReadGroupHead() is not { } wrap)
            return null;

        var body = ParseAlternation(depth);
        _reader.Expect(")");
        _reader.Options = outerOptions;
        return wrap(body);
    }

    /// <summary>Reads what follows <c>(</c>, and returns how to make the group's node from its body.</summary>
    private Func<Node, Node>? ReadGroupHead()
    {
        if (!_reader.Take("?"))
            return body => new GroupNode(body, null, isAtomic: false) { Captures = true };
        if (_reader.Take(">"))
            return body => new GroupNode(body, null, isAtomic: true);
        if (_reader.Take("=") || _reader.Take("!") || _reader.Take("<=") || _reader.Take("<!"))
        {
            bool isBehind = _reader.Peek(-2) == '<', isNegated = _reader.Peek(-1) == '!';
            return body => body is SetNode { Doubt: null } one
                ? new PeekNode(isBehind, isNegated ? one.Set.Complement() : one.Set, passesAtEdge: isNegated)
                : new LookNode(body, isBehind);
        }

        if (_reader.Take("<") || _reader.Take("'"))
        {
            string close = _reader.Peek(-1) == '<' ? ">" : "'", name = _reader.TakeName();
            return _reader.Take(close) ? body => new GroupNode(body, name, isAtomic: false) : throw _reader.Unsure("a balancing group");
        }

        if (_reader.Take("("))
            throw _reader.Unsure("a conditional");

        ReadOptions();
        if (_reader.Take(")"))
            return null;
        _reader.Expect(":");
        return body => new GroupNode(body, null, isAtomic: false);
    }

    private void ReadOptions()
    {
        bool turnsOn = true;
        foreach (char letter in _reader.TakeWhile(c => "imnsxIMNSX+-".Contains(c)))
        {
            var option = char.ToLowerInvariant(letter) switch
            {
                'i' => RegexOptions.IgnoreCase,
                'm' => RegexOptions.Multiline,
                's' => RegexOptions.Singleline,
                'x' => RegexOptions.IgnorePatternWhitespace,
                _ => RegexOptions.None,
            };
            turnsOn = letter == '+' || (turnsOn && letter != '-');
            _reader.Options = turnsOn ? _reader.Options | option : _reader.Options & ~option;
        }
    }

    private Node Spanning(int start, Node node)
    {
        node.Span = new(start, _reader.Position);
        return node;
    }
}
