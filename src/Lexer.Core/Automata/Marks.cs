namespace Lexing.Core.Automata;

/// <summary>
/// What an edge does with the ends of matches that still wait for a lookahead. A run remembers those positions as marks.
/// Mark 0 is the position before the edge's character, and marks 1, 2 and so on are earlier ones, the latest first.
/// </summary>
/// <remarks>
/// For <c>\w+(?=\s*\()</c> on "f  (":
/// <code>
/// edge on   f      ' '           ' '          (
/// keeps     none   mark 0 as 1   mark 1       none
/// accepts   -      -             -            at mark 1, which is after the f
/// </code>
/// </remarks>
/// <param name="Kept">A bit for each mark that the next state needs. Those are numbered anew from 1.</param>
/// <param name="Accepted">The mark at which the edge's match ends, if it accepts one.</param>
internal readonly record struct Marks(ushort Kept, byte Accepted)
{
    /// <summary>How many marks there can be, counting mark 0.</summary>
    public const int Capacity = 16;

    public bool Keeps(int mark) => ((Kept >> mark) & 1) != 0;

    /// <summary>The number that a kept mark has after the edge.</summary>
    public int Renumber(int mark)
    {
        int number = 1;
        for (int later = 0; later < mark; later++)
            number += Keeps(later) ? 1 : 0;
        return number;
    }

    /// <summary>Takes a run's positions, by mark, across the edge. Mark 0 is left for the caller to set.</summary>
    public void Apply(Span<int> positions)
    {
        int count = 0;
        for (int mark = 0; Kept >> mark != 0; mark++)
        {
            if (Keeps(mark))
                positions[count++] = positions[mark];
        }

        for (; count > 0; count--)
            positions[count] = positions[count - 1];
    }
}
