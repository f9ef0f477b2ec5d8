using Lexing.Core.Patterns;

namespace Lexing.Matching;

/// <summary>Turns a pattern's tree into a <see cref="RegexProgram"/>.</summary>
/// <remarks>
/// <c>a+(?!b|c)</c> becomes:
/// <code>
/// 0 Run a, 1 or more    4 Fork 7     8 Cut      drops the choices of 3 and 4,
/// 1 GiveBack            5 Run b      9 Fail     so that this goes back to the choice of 1
/// 2 Mark                6 Jump 8    10 Accept
/// 3 Fork 10             7 Run c
/// </code>
/// </remarks>
internal sealed class RegexCompiler
{
    private const int Forward = 1, Backward = -1;

    private readonly GroupNumbers _groups;
    private readonly List<Instruction> _code = [];
    private readonly Dictionary<int, int> _groupRegisters = [];
    private readonly Dictionary<string, int> _namedGroups = [];
    private readonly Dictionary<CharSet, CharTest> _tests = [];
    private int _registerCount = RegexProgram.NewestCapture + 1;

    private RegexCompiler(Node tree) => _groups = new GroupNumbers(tree);

    /// <summary>Null where the parser could not follow the pattern.</summary>
    public static RegexProgram? Compile(Node root)
    {
        var tree = root is OpaqueNode { Kind: OpaqueKind.Unknown } unknown ? unknown.Tree : root;
        if (tree is null)
            return null;

        var compiler = new RegexCompiler(tree);
        compiler.Emit(tree, Forward);
        compiler.Add(new(Operation.Accept));
        return new([.. compiler._code], compiler._registerCount, compiler._namedGroups);
    }

    private void Emit(Node node, int direction)
    {
        switch (node)
        {
            case SetNode one:
                Add(new(Operation.Run) { Set = TestOf(one.Set), Min = 1, Max = 1, Direction = direction });
                break;
            case SequenceNode:
                foreach (var item in direction == Forward ? node.Children : node.Children.Reverse())
                    Emit(item, direction);
                break;
            case AlternationNode:
                EmitAlternation(node.Children, direction);
                break;
            case RepeatNode { Body: SetNode one } loop:
                EmitSetLoop(loop, TestOf(one.Set), direction);
                break;
            case RepeatNode loop:
                EmitLoop(loop, direction);
                break;
            case GroupNode { IsAtomic: true } group:
                EmitAtomicGroup(group, direction);
                break;
            case GroupNode { Captures: false, Balances: null } group:
                Emit(group.Body, direction);
                break;
            case GroupNode group:
                EmitCapturingGroup(group, direction);
                break;
            case LookNode look:
                EmitLookaround(look);
                break;
            case ConditionalNode conditional:
                EmitConditional(conditional, direction);
                break;
            default:
                Add(InstructionOf(node, direction));
                break;
        }
    }

    private Instruction InstructionOf(Node leaf, int direction) => leaf switch
    {
        PeekNode peek => new(Operation.Peek)
        {
            Set = TestOf(peek.Set),
            PassesAtEdge = peek.PassesAtEdge,
            Direction = peek.IsBehind ? Backward : Forward,
        },
        BackreferenceNode reference => new(Operation.Backreference)
        {
            Group = RegisterOf(reference.Group),
            IgnoresCase = reference.IgnoresCase,
            Direction = direction,
        },
        BoundaryNode boundary => new(Operation.Boundary) { Set = TestOf(boundary.Word), IsNegated = boundary.IsNegated },
        MatchStartNode => new(Operation.MatchStart),
        LastLineEndNode => new(Operation.LastLineEnd),
        _ => throw new ArgumentException($"There is no instruction for a {leaf.GetType().Name}.", nameof(leaf)),
    };

    private void EmitAlternation(IReadOnlyList<Node> alternatives, int direction)
    {
        var exits = new List<Instruction>();
        foreach (var alternative in alternatives.SkipLast(1))
        {
            var fork = Add(new(Operation.Fork));
            Emit(alternative, direction);
            exits.Add(Add(new(Operation.Jump)));
            PointHere(fork);
        }

        Emit(alternatives[^1], direction);
        exits.ForEach(PointHere);
    }

    /// <summary>A loop over one set keeps a single choice on the stack, however long it runs.</summary>
    private void EmitSetLoop(RepeatNode loop, CharTest set, int direction)
    {
        Add(new(Operation.Run) { Set = set, Min = loop.Min, Max = loop.IsLazy ? loop.Min : loop.Max, Direction = direction });
        if (loop.Min == loop.Max)
            return;

        if (loop.IsLazy)
        {
            Add(new(Operation.OfferOne) { Max = loop.Max - loop.Min });
            Add(new(Operation.TakeOne) { Set = set, Direction = direction });
        }
        else
        {
            Add(new(Operation.GiveBack) { Direction = direction });
        }
    }

    private void EmitLoop(RepeatNode loop, int direction)
    {
        int register = NewRegisters(2);
        Add(new(Operation.EnterLoop) { Register = register });
        int head = _code.Count;
        var test = Add(new(Operation.TestLoop) { Register = register, Min = loop.Min, Max = loop.Max, IsLazy = loop.IsLazy });
        Add(new(Operation.Iterate) { Register = register });
        Emit(loop.Body, direction);
        Add(new(Operation.Jump) { Target = head });
        PointHere(test);
    }

    private void EmitAtomicGroup(GroupNode group, int direction)
    {
        int mark = AddMark();
        Emit(group.Body, direction);
        Add(new(Operation.Cut) { Register = mark });
    }

    private void EmitCapturingGroup(GroupNode group, int direction)
    {
        int register = NewRegisters(2);
        Add(new(Operation.OpenGroup) { Register = register });
        Emit(group.Body, direction);
        if (group.Balances is not null)
            Add(new(Operation.PopCapture) { Register = register, Group = RegisterOf(group.Balances) });
        if (!group.Captures)
            return;

        int captures = RegisterOf(_groups.Of(group));
        Add(new(group.Balances is null ? Operation.CloseGroup : Operation.CloseBalancingGroup) { Register = register, Group = captures });
        if (group.Name is not null)
            _namedGroups[group.Name] = captures;
    }

    private void EmitLookaround(LookNode look)
    {
        int mark = AddMark();
        var ifBodyFails = look.IsNegated ? Add(new(Operation.Fork)) : null;
        Emit(look.Body, look.IsBehind ? Backward : Forward);
        Add(new(Operation.Cut) { Register = mark });
        if (ifBodyFails is null)
        {
            Add(new(Operation.Rewind) { Register = mark });
        }
        else
        {
            Add(new(Operation.Fail));
            PointHere(ifBodyFails);
        }
    }

    private void EmitConditional(ConditionalNode conditional, int direction)
    {
        Instruction ifFalse;
        if (conditional.Name is not null && _groups.Of(conditional.Name) is { } number)
        {
            ifFalse = Add(new(Operation.JumpUnlessCaptured) { Group = RegisterOf(number) });
        }
        else
        {
            int mark = AddMark();
            ifFalse = Add(new(Operation.Fork));
            Emit(conditional.Condition, direction);
            Add(new(Operation.Cut) { Register = mark });
            Add(new(Operation.Rewind) { Register = mark });
        }

        Emit(conditional.Yes, direction);
        var exit = Add(new(Operation.Jump));
        PointHere(ifFalse);
        Emit(conditional.No, direction);
        PointHere(exit);
    }

    private Instruction Add(Instruction instruction)
    {
        _code.Add(instruction);
        return instruction;
    }

    private int AddMark() => Add(new(Operation.Mark) { Register = NewRegisters(2) }).Register;

    private void PointHere(Instruction jump) => jump.Target = _code.Count;

    private int NewRegisters(int count)
    {
        _registerCount += count;
        return _registerCount - count;
    }

    /// <summary>The only other group that a valid pattern can name is 0, the whole match, which has no capture until the end.</summary>
    private int RegisterOf(string group) => RegisterOf(_groups.Of(group) ?? 0);

    private int RegisterOf(int group)
    {
        if (!_groupRegisters.TryGetValue(group, out int register))
            _groupRegisters[group] = register = NewRegisters(1);
        return register;
    }

    private CharTest TestOf(CharSet set)
    {
        if (!_tests.TryGetValue(set, out var test))
            _tests[set] = test = new(set);
        return test;
    }
}
