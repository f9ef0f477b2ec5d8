namespace Lexing.Matching;

/// <summary>One step of a <see cref="RegexProgram"/>. <see cref="Operation"/> says which of the operands it uses.</summary>
internal sealed class Instruction(Operation operation)
{
    public Operation Operation { get; } = operation;

    /// <summary>1, or -1 in a lookbehind, which is matched from right to left.</summary>
    public int Direction { get; init; } = 1;

    public CharTest? Set { get; init; }

    public int Min { get; init; }

    public int Max { get; init; }

    /// <summary>The index of the instruction to jump to.</summary>
    public int Target { get; set; }

    /// <summary>The first of the registers in which a loop, a group or a lookaround keeps its own state.</summary>
    public int Register { get; init; }

    /// <summary>The register that holds a group's last capture.</summary>
    public int Group { get; init; }

    public bool IsLazy { get; init; }

    public bool IsNegated { get; init; }

    public bool IgnoresCase { get; init; }

    public bool PassesAtEdge { get; init; }
}
