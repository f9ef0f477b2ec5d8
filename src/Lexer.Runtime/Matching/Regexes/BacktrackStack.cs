namespace Lexing.Matching;

/// <summary>
/// The memory of a <see cref="Backtracker"/>: its registers, its captures, and a stack on which the choices left open
/// alternate with the old values of registers. Going back to a choice undoes every change made since.
/// </summary>
internal sealed class BacktrackStack
{
    /// <summary>What a register holds at first. No position or index equals it.</summary>
    public const int None = int.MinValue;

    private const int UsualRegisters = 64;

    private readonly PooledStack<Frame> _frames = new();
    private readonly PooledStack<Capture> _captures = new();
    private int[] _registers = new int[UsualRegisters];

    public int Height => _frames.Count;

    public int this[int register] => _registers[register];

    public void Reset(int registerCount)
    {
        Release();
        if (_registers.Length < registerCount)
            _registers = new int[registerCount];
        _registers.AsSpan(0, registerCount).Fill(None);
    }

    /// <summary>Returns the memory that a long attempt has rented.</summary>
    public void Release()
    {
        _frames.Clear();
        _captures.Clear();
    }

    public void Set(int register, int value)
    {
        _frames.Push(new(~register, _registers[register], 0));
        _registers[register] = value;
    }

    /// <summary>Sets a register that nothing reads after backtracking, so that its old value need not be kept.</summary>
    public void Overwrite(int register, int value) => _registers[register] = value;

    public void PushChoice(int instruction, int position, int count = 0) => _frames.Push(new(instruction, position, count));

    /// <summary>Goes back to the last choice. False if there is none.</summary>
    public bool TryPopChoice(out int instruction, out int position, out int count)
    {
        while (_frames.Count > 0)
        {
            var frame = _frames.Pop();
            if (frame.IsChoice)
            {
                (instruction, position, count) = frame;
                return true;
            }

            _registers[~frame.Index] = frame.Value;
        }

        instruction = position = count = 0;
        return false;
    }

    /// <summary>Drops the choices above a height. The old values stay, for a choice below it may still need them.</summary>
    public void DropChoices(int height)
    {
        int kept = height;
        for (int i = height; i < _frames.Count; i++)
        {
            if (!_frames[i].IsChoice)
                _frames[kept++] = _frames[i];
        }

        _frames.Count = kept;
    }

    /// <summary>The capture whose index a register holds, if any.</summary>
    public Capture? CaptureIn(int register) => _registers[register] == None ? null : _captures[_registers[register]];

    public void AddCapture(int group, int start, int end)
    {
        // Backtracking restores the index of the newest capture, and so frees those after it.
        int newest = _registers[RegexProgram.NewestCapture];
        int index = newest == None ? 0 : newest + 1;
        _captures.Count = index;
        _captures.Push(new(start, end, Previous: _registers[group]));
        Set(RegexProgram.NewestCapture, index);
        Set(group, index);
    }

    /// <summary>What a group matched, and the index of the group's capture before that.</summary>
    public readonly record struct Capture(int Start, int End, int Previous);

    /// <summary>A choice holds an instruction, a position and a count. Otherwise Index is a register's complement.</summary>
    private readonly record struct Frame(int Index, int Value, int Count)
    {
        public bool IsChoice => Index >= 0;
    }
}
