using Lexing.Core.Patterns;

namespace Lexing.Core.Automata;

internal enum NfaKind
{
    /// <summary>Consumes a character of set <see cref="NfaState.Argument"/>.</summary>
    Consume,

    /// <summary>Prefers <see cref="NfaState.Next"/>, and otherwise goes to state <see cref="NfaState.Argument"/>.</summary>
    Fork,

    /// <summary>A fork that takes its second way only if the first leads to no match. It keeps a loop lazy in a longest match.</summary>
    ExclusiveFork,

    /// <summary>Goes on if peek <see cref="NfaState.Argument"/> passes.</summary>
    Peek,

    /// <summary>Goes on if some path from state <see cref="NfaState.Argument"/> accepts.</summary>
    Lookahead,

    NegativeLookahead,

    /// <summary>Starts the group whose name has index <see cref="NfaState.Argument"/>.</summary>
    OpenGroup,

    CloseGroup,

    /// <summary>Ends pattern <see cref="NfaState.Argument"/>, or the body of a lookahead.</summary>
    Accept,
}

internal readonly record struct NfaState(NfaKind Kind, int Rule, int Next, int Argument);

/// <summary>A <see cref="PeekNode"/>, with its set as an index.</summary>
internal readonly record struct Peek(bool IsBehind, int Set, bool PassesAtEdge);

/// <summary>
/// Thompson's construction with ordered forks. Each node is built in front of the state that follows it, so
/// only a loop needs patching. Trees must be free of any <see cref="UnsupportedConstruct"/>.
/// </summary>
/// <remarks>
/// <c>ab*</c> is built from the end. A lazy loop, <c>b*?</c>, would swap the two targets of the fork.
/// <code>
/// 0: Accept
/// 1: Fork to 2, or else to 0
/// 2: Consume b, then 1
/// 3: Consume a, then 1        (the first state)
/// </code>
/// </remarks>
internal sealed class Nfa(Budget budget)
{
    private const int UnitsPerState = 8;

    /// <summary>What must follow <c>\Z</c>: <c>\n?\z</c>.</summary>
    private static readonly Node LastLineEnd = new SequenceNode(
    [
        new RepeatNode(new SetNode(CharClasses.LineFeed), 0, 1, isLazy: false),
        new PeekNode(isBehind: false, CharSet.Empty, passesAtEdge: true),
    ]);

    private readonly Dictionary<CharSet, int> _setIndexes = [];
    private readonly HashSet<int> _openGroups = [];
    private readonly Dictionary<Node, int> _lookaheadBodies = [];
    private readonly List<bool> _isSureToAccept = [];
    private int _rule;
    private Semantics _semantics;
    private NfaKind _forkKind = NfaKind.Fork;

    public List<RankedPattern> Patterns { get; } = [];

    public bool ReadsCodePoints { get; private set; }

    public List<NfaState> States { get; } = [];

    public List<CharSet> Sets { get; } = [];

    public List<Peek> Peeks { get; } = [];

    /// <summary>Whether named groups get states, which only the search for a capture needs.</summary>
    public bool MarksGroups { get; init; }

    public List<string> GroupNames { get; } = [];

    /// <summary>Adds a rule, and returns its first state.</summary>
    public int AddRule(RankedPattern pattern)
    {
        (_rule, _semantics) = (pattern.Rule, pattern.Root.Semantics);
        ReadsCodePoints |= _semantics.HasFlag(Semantics.CodePoints);
        Patterns.Add(pattern);
        return Build(pattern.Root, Add(NfaKind.Accept, -1, Patterns.Count - 1));
    }

    /// <summary>Whether forks alone lead from a state to one that accepts.</summary>
    public bool IsSureToAccept(int state) => _isSureToAccept[state];

    private int Build(Node node, int next)
    {
        budget.Spend(1);
        return node switch
        {
            SetNode one => Add(NfaKind.Consume, next, IndexOf(one.Set)),
            SequenceNode => node.Children.Reverse().Aggregate(next, (rest, item) => Build(item, rest)),
            AlternationNode => BuildAlternation(node.Children, next),
            RepeatNode { IsLazy: true, IsVariable: true } loop when _semantics.HasFlag(Semantics.Longest) => BuildExclusive(loop, next),
            RepeatNode loop => BuildRepeat(loop, next),
            GroupNode { Name: { } name } group when MarksGroups => BuildCapture(name, group.Body, next),
            GroupNode group => Build(group.Body, next),
            PeekNode peek => AddPeek(peek.IsBehind, peek.Set, peek.PassesAtEdge, next),
            BoundaryNode boundary => BuildBoundary(boundary, next),
            LookNode look => AddLookahead(look.IsBehind ? AsPeeksBehind(look.Body) : look.Body, look.IsNegated, next),
            LastLineEndNode => AddLookahead(LastLineEnd, isNegated: false, next),
            _ => throw new ArgumentException("The pattern needs a regex.", nameof(node)),
        };
    }

    /// <summary>Turns the body of a lookbehind of one character into tests that consume nothing, so that it can run ahead.</summary>
    private static Node AsPeeksBehind(Node body) => body switch
    {
        SetNode one => new PeekNode(isBehind: true, one.Set, passesAtEdge: false),
        GroupNode group => AsPeeksBehind(group.Body),
        AlternationNode => new AlternationNode([.. body.Children.Select(AsPeeksBehind)]),
        _ => body,
    };

    private int AddLookahead(Node body, bool isNegated, int next)
    {
        // The copies of a counted loop share one body, so that their conditions have the same variables.
        if (!_lookaheadBodies.TryGetValue(body, out int first))
            _lookaheadBodies[body] = first = Build(body, Add(NfaKind.Accept, -1, -1));
        return Add(isNegated ? NfaKind.NegativeLookahead : NfaKind.Lookahead, next, first);
    }

    /// <summary>Within a lazy loop, a longest match keeps the order of <c>Regex</c>.</summary>
    private int BuildExclusive(RepeatNode loop, int next)
    {
        var outerKind = _forkKind;
        _forkKind = NfaKind.ExclusiveFork;
        int first = BuildRepeat(loop, next);
        _forkKind = outerKind;
        return first;
    }

    private int BuildAlternation(IReadOnlyList<Node> alternatives, int next)
    {
        int first = Build(alternatives[^1], next);
        for (int i = alternatives.Count - 2; i >= 0; i--)
            first = Add(_forkKind, Build(alternatives[i], next), first);
        return first;
    }

    /// <summary><c>\b</c> is a word character on exactly one side, and <c>\B</c> on both sides or neither.</summary>
    private int BuildBoundary(BoundaryNode boundary, int next)
    {
        var other = (_semantics.HasFlag(Semantics.CodePoints) ? CharSet.AnyCodePoint : CharSet.Any).Except(boundary.Word);
        int afterWord = AddSide(isBehind: true, isWord: true, AddSide(isBehind: false, isWord: boundary.IsNegated, next));
        int afterOther = AddSide(isBehind: true, isWord: false, AddSide(isBehind: false, isWord: !boundary.IsNegated, next));
        return Add(NfaKind.Fork, afterWord, afterOther);

        int AddSide(bool isBehind, bool isWord, int then) => AddPeek(isBehind, isWord ? boundary.Word : other, passesAtEdge: !isWord, then);
    }

    private int BuildCapture(string name, Node body, int next)
    {
        if (!GroupNames.Contains(name))
            GroupNames.Add(name);
        int group = GroupNames.IndexOf(name);

        // A group within one of the same name closes first, so its capture is never the last.
        if (!_openGroups.Add(group))
            return Build(body, next);
        int first = Build(body, Add(NfaKind.CloseGroup, next, group));
        _openGroups.Remove(group);
        return Add(NfaKind.OpenGroup, first, group);
    }

    private int BuildRepeat(RepeatNode loop, int next)
    {
        int first = next;
        int required = loop.Min;
        if (loop.Max == RepeatNode.Unbounded)
        {
            // Its way into the body is filled in once the body is built.
            int fork = Add(Choice(next));
            int body = Build(loop.Body, fork);
            States[fork] = Choice(body);

            // Entering the loop at its body serves as one of the required repeats.
            first = required > 0 ? body : fork;
            required--;
        }
        else
        {
            for (int optional = loop.Min; optional < loop.Max; optional++)
                first = Add(Choice(Build(loop.Body, first)));
        }

        for (; required > 0; required--)
            first = Build(loop.Body, first);
        return first;

        NfaState Choice(int again) => loop.IsLazy ? new(_forkKind, _rule, next, again) : new(_forkKind, _rule, again, next);
    }

    private int AddPeek(bool isBehind, CharSet set, bool passesAtEdge, int next)
    {
        var peek = new Peek(isBehind, IndexOf(set), passesAtEdge);
        budget.Spend(Peeks.Count);
        if (!Peeks.Contains(peek))
            Peeks.Add(peek);
        return Add(NfaKind.Peek, next, Peeks.IndexOf(peek));
    }

    private int IndexOf(CharSet set)
    {
        budget.Spend(set.Ranges.Count);
        if (!_setIndexes.TryGetValue(set, out int index))
        {
            _setIndexes[set] = index = Sets.Count;
            Sets.Add(set);
        }

        return index;
    }

    private int Add(NfaKind kind, int next, int argument) => Add(new NfaState(kind, _rule, next, argument));

    private int Add(NfaState state)
    {
        budget.Spend(UnitsPerState);
        bool isFork = state.Kind is NfaKind.Fork or NfaKind.ExclusiveFork;
        _isSureToAccept.Add(isFork ? _isSureToAccept[state.Next] || _isSureToAccept[state.Argument] : state.Kind == NfaKind.Accept);
        States.Add(state);
        return States.Count - 1;
    }
}
