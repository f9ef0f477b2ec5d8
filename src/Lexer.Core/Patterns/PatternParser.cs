using System.Globalization;
using System.Text.RegularExpressions;

namespace Lexing.Core.Patterns;

/// <summary>
/// A recursive-descent parser for .NET's regex syntax. It does not judge validity, which is <see cref="Regex"/>'s
/// job. For a valid pattern the tree either means what <see cref="Regex"/> means, or marks the parts where it may not.
/// </summary>
/// <remarks><c>a|b+(?!\d)</c> becomes Alternation(Set a, Sequence(Repeat(Set b), Peek)).</remarks>
internal sealed class PatternParser
{
    /// <summary>Bounds the recursion here and in every walk over a tree.</summary>
    public const int MaxDepth = 250;

    public const string TooDeep = "groups nested more than 250 deep";

    private const string EcmaScript = "the ECMAScript option";

    private readonly PatternReader _reader;
    private readonly SetParser _sets;

    /// <summary>The first construct that makes the whole pattern opaque, and the position just after its start.</summary>
    private (string Description, int Position)? _firstOpaque;

    /// <summary>After a condition such as <c>(?(?=a)</c>, .NET 10 fails to capture the next unnamed group.</summary>
    private bool _isAfterLookaroundCondition;

    /// <summary>How many have been opened. Under ECMAScript, <c>\1</c> is octal until group 1 opens.</summary>
    private int _unnamedGroups;

    private PatternParser(PatternReader reader) => (_reader, _sets) = (reader, new SetParser(reader));

    /// <summary>Never throws: what it cannot follow becomes one <see cref="OpaqueNode"/>.</summary>
    public static Node Parse(string pattern, RegexOptions options, Semantics semantics = Semantics.Regex)
    {
        var root = new PatternParser(new(pattern, options, semantics.HasFlag(Semantics.CodePoints))).ParseOrGiveUp();
        root.Semantics = semantics;
        return root;
    }

    public static void CheckDepth(int depth, PatternReader reader)
    {
        if (depth > MaxDepth)
            throw reader.Unsupported(TooDeep);
    }

    private static OpaqueNode Unknown((string Description, int Position) cause, Node? tree) =>
        new(OpaqueKind.Unknown, cause.Description) { Span = new(Math.Max(cause.Position - 1, 0), cause.Position), Tree = tree };

    private Node ParseOrGiveUp()
    {
        try
        {
            var root = ParseAll();
            return _firstOpaque is { } construct ? Unknown(construct, root) : root;
        }
        catch (UnsupportedSyntaxException error)
        {
            return Unknown((error.Message, error.Position), tree: null);
        }
    }

    private Node ParseAll()
    {
        if (_reader.IsEcmaScript && _reader.ReadsCodePoints)
            throw _reader.Unsupported(EcmaScript);
        if (_reader.IsEcmaScript)
            _firstOpaque = (EcmaScript, 0);

        var root = ParseAlternation(0);
        return _reader.AtEnd ? root : throw _reader.Unsupported("an unopened group");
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
        if (TryBounds() is not var (min, max))
            return atom;

        int end = _reader.Position;
        _reader.SkipTrivia();
        bool isLazy = _reader.Take("?");
        return new RepeatNode(atom, min, max, isLazy) { Span = new(atom.Span.Start, isLazy ? _reader.Position : end) };
    }

    private (int Min, int Max)? TryBounds()
    {
        if (_reader.Take("*"))
            return (0, RepeatNode.Unbounded);
        if (_reader.Take("+"))
            return (1, RepeatNode.Unbounded);
        return _reader.Take("?") ? (0, 1) : TryCounts();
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

        int Count(string digits) => int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
            ? count
            : throw _reader.Unsupported("a huge count");
    }

    /// <summary>Null for a change of options, which matches nothing.</summary>
    private Node? ParseAtom(int depth)
    {
        int start = _reader.Position;
        bool isMultiline = _reader.Has(RegexOptions.Multiline);
        return _reader.Next() switch
        {
            '(' => ParseGroup(depth + 1),
            '[' => new SetNode(_sets.Class(depth + 1)),
            '\\' => ParseEscape() ?? ParseSingle(start),
            '.' => new SetNode(_sets.Dot()),
            '^' => new PeekNode(isBehind: true, isMultiline ? CharClasses.LineFeed : CharSet.Empty, passesAtEdge: true),
            '$' when isMultiline => new PeekNode(isBehind: false, CharClasses.LineFeed, passesAtEdge: true),
            '$' => new LastLineEndNode(),
            '*' or '+' or '?' => throw _reader.Unsupported("a quantifier that follows nothing"),
            _ => ParseSingle(start),
        };
    }

    private SetNode ParseSingle(int start)
    {
        _reader.Position = start;
        return new(_sets.Single());
    }

    /// <summary>Reads an anchor or a backreference from just after its backslash. Null for any other escape.</summary>
    private Node? ParseEscape()
    {
        if (_reader.Take("b") || _reader.Take("B"))
            return new BoundaryNode(_sets.BoundaryWord(), isNegated: _reader.Peek(-1) == 'B');
        if (_reader.Take("A") || _reader.Take("z"))
            return new PeekNode(isBehind: _reader.Peek(-1) == 'A', CharSet.Empty, passesAtEdge: true);
        if (_reader.Take("Z"))
            return new LastLineEndNode();
        if (_reader.Take("G"))
            return new MatchStartNode();
        if (TryReferencedGroup() is not { } group)
            return null;

        // Under ECMAScript, a reference to a group that has not captured matches the empty text.
        var reference = new BackreferenceNode(group, _reader.Has(RegexOptions.IgnoreCase));
        return _reader.IsEcmaScript ? new ConditionalNode(new SequenceNode([]), group, reference, new SequenceNode([])) : reference;
    }

    /// <summary>Reads a backreference from just after its backslash, if that is what follows, and returns its name or number.</summary>
    private string? TryReferencedGroup()
    {
        if (_reader.Peek() is >= '1' and <= '9')
        {
            string digits = _reader.TakeDigits();
            bool isReference = digits.Length == 1 && (!_reader.IsEcmaScript || digits[0] - '0' <= _unnamedGroups);
            return isReference ? digits : throw _reader.Unsupported("an escape that may be octal or a backreference");
        }

        // The k of \k<name> is optional in an old spelling.
        int start = _reader.Position;
        _reader.Take("k");
        if (TryOpenName() is { } close)
        {
            string name = _reader.Peek() is >= '0' and <= '9' ? _reader.TakeDigits() : _reader.TakeName();
            if (name.Length > 0 && _reader.Take(close))
                return name;
        }

        _reader.Position = start;
        return null;
    }

    /// <summary>Reads the bracket or quote before a group's name, and returns the one that must follow the name.</summary>
    private string? TryOpenName()
    {
        if (_reader.Take("<"))
            return ">";
        return _reader.Take("'") ? "'" : null;
    }

    private Node? ParseGroup(int depth)
    {
        if (_reader.Take("?("))
            return ParseConditional(depth);

        var outerOptions = _reader.Options;
        if (ReadGroupHead() is not { } wrap)
            return null;

        var body = ParseAlternation(depth);
        _reader.Expect(")");
        _reader.Options = outerOptions;
        return wrap(body);
    }

    /// <summary>Reads a conditional from just after its <c>(?(</c>.</summary>
    private ConditionalNode ParseConditional(int depth)
    {
        _firstOpaque ??= ("a conditional", _reader.Position);
        CheckDepth(depth, _reader);
        var outerOptions = _reader.Options;

        int start = _reader.Position;
        string word = _reader.TakeName();
        string? name = word.Length > 0 && _reader.Peek() == ')' ? word : null;
        _reader.Position = start;

        var condition = ParseCondition(depth + 1);
        var yes = ParseSequence(depth);
        var no = _reader.Take("|") ? ParseSequence(depth) : new SequenceNode([]);
        _reader.Expect(")");
        _reader.Options = outerOptions;
        return new ConditionalNode(condition, name, yes, no);
    }

    private Node ParseCondition(int depth)
    {
        if (_reader.Peek() == '?')
        {
            _isAfterLookaroundCondition = true;
            int start = _reader.Position - 1;
            return Spanning(start, ParseGroup(depth) ?? throw _reader.Unsupported("unusual syntax"));
        }

        // Plain parentheses around a condition do not capture.
        var outerOptions = _reader.Options;
        var condition = ParseAlternation(depth);
        _reader.Expect(")");
        _reader.Options = outerOptions;
        return condition;
    }

    /// <summary>Reads what follows <c>(</c>, and returns how to make the group's node from its body.</summary>
    private Func<Node, Node>? ReadGroupHead()
    {
        if (!_reader.Take("?"))
        {
            bool captures = !_reader.Has(RegexOptions.ExplicitCapture);
            if (captures && _isAfterLookaroundCondition)
                throw _reader.Unsupported("an unnamed group after a conditional");
            if (captures)
                _unnamedGroups++;
            return body => new GroupNode(body, null, isAtomic: false) { Captures = captures };
        }

        if (_reader.Take(">"))
            return body => new GroupNode(body, null, isAtomic: true);
        if (_reader.Take("=") || _reader.Take("!") || _reader.Take("<=") || _reader.Take("<!"))
        {
            bool isBehind = _reader.Peek(-2) == '<';
            bool isNegated = _reader.Peek(-1) == '!';
            return body => Lookaround(body, isBehind, isNegated);
        }

        if (TryOpenName() is { } close)
            return ReadNamedGroupHead(close);

        ReadOptions();
        if (_reader.Take(")"))
            return null;
        _reader.Expect(":");
        return body => new GroupNode(body, null, isAtomic: false);
    }

    private Func<Node, Node> ReadNamedGroupHead(string close)
    {
        string name = _reader.TakeName();
        if (_reader.Take(close))
            return body => new GroupNode(body, name, isAtomic: false);

        _firstOpaque ??= ("a balancing group", _reader.Position);
        _reader.Expect("-");
        string balanced = _reader.TakeName();
        _reader.Expect(close);
        return body => new GroupNode(body, name.Length > 0 ? name : null, isAtomic: false) { Balances = balanced };
    }

    private Node Lookaround(Node body, bool isBehind, bool isNegated) => body is SetNode one
        ? new PeekNode(isBehind, isNegated ? _sets.Complement(one.Set) : one.Set, passesAtEdge: isNegated)
        : new LookNode(body, isBehind, isNegated);

    private void ReadOptions()
    {
        bool turnsOn = true;
        foreach (char letter in _reader.TakeWhile(c => "imnsxIMNSX+-".Contains(c)))
        {
            var option = char.ToLowerInvariant(letter) switch
            {
                'i' => RegexOptions.IgnoreCase,
                'm' => RegexOptions.Multiline,
                'n' => RegexOptions.ExplicitCapture,
                's' => RegexOptions.Singleline,
                'x' => RegexOptions.IgnorePatternWhitespace,
                _ => RegexOptions.None,
            };
            if (letter is '+' or '-')
                turnsOn = letter == '+';
            _reader.Options = turnsOn ? _reader.Options | option : _reader.Options & ~option;
        }
    }

    private Node Spanning(int start, Node node)
    {
        node.Span = new(start, _reader.Position);
        return node;
    }
}
