namespace Lexing.Matching;

/// <summary>
/// Runs a <see cref="RegexProgram"/>, trying its paths in the order that <c>Regex</c> does, and records how far it looks.
/// </summary>
/// <remarks>
/// Positions count from the attempt's start, so the text may move between runs. An instruction that must look past the
/// end of a partial text stops the run, and keeps its progress in <see cref="_count"/> to go on from there.
/// </remarks>
internal sealed partial class Backtracker
{
    /// <summary>The budget is this, and so much for each instruction and each character that the attempt has covered.</summary>
    private const int BaseSteps = 20_000, StepsPerInstructionAndChar = 8;

    private const int MaxStackHeight = 1 << 24;

    private readonly BacktrackStack _stack = new();
    private Instruction[] _code = [];
    private int _next, _position;

    /// <summary>How many characters the current loop over a set, or the current backreference, has taken.</summary>
    private int _count;

    /// <summary>The first position that the attempt has looked at.</summary>
    private int _earliest;
    private long _steps;

    private enum Step
    {
        Passed,
        Failed,
        Accepted,
        NeedsMore,
        GaveUp,
    }

    /// <summary>One past the last position that the attempt has looked at.</summary>
    public int Reach { get; private set; }

    /// <summary>The length of a decided attempt's match, or 0 if there is none.</summary>
    public int Length => _position;

    public void Begin(RegexProgram program)
    {
        _code = program.Instructions;
        _stack.Reset(program.RegisterCount);
        _steps = _next = _position = _count = _earliest = Reach = 0;
    }

    /// <summary>Ends the attempt, and returns the memory that it has rented.</summary>
    public void End() => _stack.Release();

    /// <summary>The last capture of a group in a decided attempt.</summary>
    public BacktrackStack.Capture? CaptureOf(int group) => _stack.CaptureIn(group);

    /// <summary>Runs the attempt from its beginning, or on from where it needed more.</summary>
    /// <param name="text">All the text that the pattern may see.</param>
    /// <param name="start">Where the attempt starts in it.</param>
    /// <param name="isPartial">Whether more text may follow.</param>
    public TraceResult Run(ReadOnlySpan<char> text, int start, bool isPartial)
    {
        // A stream may have dropped text that a lookbehind read in an earlier run.
        if (start + _earliest < 0)
            return TraceResult.GaveUp;

        var input = new Input(text, start, isPartial);
        while (true)
        {
            int current = _next++;
            switch (Execute(_code[current], input))
            {
                case Step.Failed when !_stack.TryPopChoice(out _next, out _position, out _count):
                case Step.Accepted:
                    return TraceResult.Decided;
                case Step.NeedsMore:
                    _next = current;
                    return TraceResult.NeedsMore;
                case Step.GaveUp:
                    return TraceResult.GaveUp;
            }

            if (++_steps > BaseSteps && IsOverBudget())
                return TraceResult.GaveUp;
        }
    }

    private bool IsOverBudget()
    {
        long covered = Reach - _earliest;
        return _steps > BaseSteps + (covered * _code.Length * StepsPerInstructionAndChar) || _stack.Height > MaxStackHeight;
    }

    private Step Execute(Instruction instruction, in Input input)
    {
        int register = instruction.Register;
        switch (instruction.Operation)
        {
            case Operation.Run:
                return ConsumeRun(instruction, input);
            case Operation.TakeOne:
                return TakeOne(instruction, input);
            case Operation.Peek:
                return Peek(instruction, input);
            case Operation.Boundary:
                return TestBoundary(instruction, input);
            case Operation.LastLineEnd:
                return TestLastLineEnd(input);
            case Operation.Backreference:
                return ConsumeCapture(instruction, input);
            case Operation.MatchStart:
                return PassIf(_position == 0);
            case Operation.PopCapture:
                return PopCapture(instruction);
            case Operation.CloseBalancingGroup:
                return CloseBalancingGroup(instruction);
            case Operation.Fail:
                return Step.Failed;
            case Operation.Accept:
                return Step.Accepted;
            case Operation.GiveBack:
                GiveBack(instruction);
                break;
            case Operation.OfferOne:
                OfferOne(instruction);
                break;
            case Operation.Fork:
                _stack.PushChoice(instruction.Target, _position);
                break;
            case Operation.Jump:
            case Operation.JumpUnlessCaptured when _stack[instruction.Group] == BacktrackStack.None:
                _next = instruction.Target;
                break;
            case Operation.EnterLoop:
                _stack.Set(register, 0);
                _stack.Set(register + 1, BacktrackStack.None);
                break;
            case Operation.TestLoop:
                TestLoop(instruction);
                break;
            case Operation.Iterate:
                _stack.Set(register, _stack[register] + 1);
                _stack.Set(register + 1, _position);
                break;
            case Operation.OpenGroup:
                _stack.Set(register, _position);
                break;
            case Operation.CloseGroup:
                _stack.AddCapture(instruction.Group, Math.Min(_stack[register], _position), Math.Max(_stack[register], _position));
                break;
            case Operation.Mark:
                _stack.Overwrite(register, _stack.Height);
                _stack.Overwrite(register + 1, _position);
                break;
            case Operation.Cut:
                _stack.DropChoices(_stack[register]);
                break;
            case Operation.Rewind:
                _position = _stack[register + 1];
                break;
        }

        return Step.Passed;
    }

    private static Step PassIf(bool condition) => condition ? Step.Passed : Step.Failed;

    private void GiveBack(Instruction instruction)
    {
        if (_count > 0)
            _stack.PushChoice(_next - 1, _position - instruction.Direction, _count - 1);
        _count = 0;
    }

    private void OfferOne(Instruction instruction)
    {
        if (_count < instruction.Max)
            _stack.PushChoice(_next, _position, _count);
        _count = 0;
        _next++;
    }

    private void TestLoop(Instruction loop)
    {
        int iterations = _stack[loop.Register];
        if (iterations < loop.Min)
            return;

        // As in Regex, an iteration that consumed nothing is the last.
        bool wasEmpty = _stack[loop.Register + 1] == _position;
        if (iterations == loop.Max || wasEmpty)
        {
            _next = loop.Target;
        }
        else if (loop.IsLazy)
        {
            _stack.PushChoice(_next, _position);
            _next = loop.Target;
        }
        else
        {
            _stack.PushChoice(loop.Target, _position);
        }
    }

    private Step PopCapture(Instruction instruction)
    {
        if (_stack.CaptureIn(instruction.Group) is not { } popped)
            return Step.Failed;

        _stack.Overwrite(instruction.Register + 1, _stack[instruction.Group]);
        _stack.Set(instruction.Group, popped.Previous);
        return Step.Passed;
    }

    private Step CloseBalancingGroup(Instruction instruction)
    {
        var popped = _stack.CaptureIn(instruction.Register + 1)!.Value;
        int groupStart = Math.Min(_stack[instruction.Register], _position);

        // Only a lookaround can put the popped capture anywhere but before the group. Such captures are left to Regex.
        if (groupStart < popped.End)
            return Step.GaveUp;

        _stack.AddCapture(instruction.Group, popped.End, groupStart);
        return Step.Passed;
    }
}
