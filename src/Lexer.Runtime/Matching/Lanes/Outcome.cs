using System.Runtime.InteropServices;
using Lexing.Core.Automata;

namespace Lexing.Matching;

/// <summary>What the lanes found out about a token. A 16-bit code stands for it: an index above three flags.</summary>
/// <remarks>
/// A <see cref="PairTable"/> uses the index's lowest bit as a fourth flag. So outcomes take the even indexes first, and an odd index
/// means the same as the one before it. Only a grammar with more outcomes than that uses the odd ones, and it gets no pair table.
/// </remarks>
/// <param name="rule">
/// The rule that wins on the automaton. One past the last rule stands for unmatched text, and <see cref="Dfa.NoRule"/> for a token
/// that the lanes could not decide.
/// </param>
/// <param name="modeBefore">The mode in which the token was matched.</param>
/// <param name="modeAfter">The mode in which the lanes went on. After a pop or an action it is a guess.</param>
/// <param name="isContested">Whether a rule that runs alone can start where the token does, and so may still beat it.</param>
internal readonly struct Outcome(int rule, int modeBefore, int modeAfter, bool isContested = false)
{
    /// <summary>The token goes into the window's list. Skipped tokens do not.</summary>
    public const int IsListed = 1;

    /// <summary>The token needs more than to be handed out.</summary>
    public const int NeedsStep = 2;

    /// <summary>A token ends here. The value is the size of a lane's record, so that it can be added to a pointer.</summary>
    public const int EndsToken = sizeof(uint);

    /// <summary>In place of <see cref="EndsToken"/>, on the first of two records that one step writes.</summary>
    public const int EndsTwoTokens = 2 * EndsToken;

    /// <summary>The flags that say how many bytes of records a step has written.</summary>
    public const int RecordBytes = EndsToken | EndsTwoTokens;

    public const int FlagBits = 3, MaxCount = 1 << (16 - FlagBits), MaxCountForPairs = MaxCount / 2;

    public readonly int Rule = rule;
    public readonly short ModeBefore = (short)modeBefore, ModeAfter = (short)modeAfter;
    public readonly bool IsContested = isContested;

    /// <summary>The first outcomes of every table are those of undecided tokens, one for each mode.</summary>
    public static ushort CodeOfUndecided(int mode) => (ushort)((IndexOf(mode) << FlagBits) | IsListed | NeedsStep | EndsToken);

    /// <summary>The index of the outcome that comes after so many others.</summary>
    public static int IndexOf(int count) => count < MaxCountForPairs ? 2 * count : (2 * (count - MaxCountForPairs)) + 1;
}

/// <summary>
/// A token in a window, with offsets from the window's start. In memory it is two neighbouring records of a lane, each a code and
/// an end, so one load of eight bytes makes it. The earlier record's end is this token's start.
/// </summary>
[StructLayout(LayoutKind.Explicit, Size = sizeof(ulong))]
internal readonly struct ListedToken(ushort code, int offset)
{
    [FieldOffset(2)]
    public readonly ushort Start = (ushort)offset;

    [FieldOffset(4)]
    public readonly ushort Code = code;

    [FieldOffset(6)]
    public readonly ushort End = (ushort)offset;
}
