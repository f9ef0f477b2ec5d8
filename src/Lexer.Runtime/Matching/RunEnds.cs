using Lexing.Core.Automata;

namespace Lexing.Matching;

/// <summary>Finds where runs of automata end in one text, and remembers the ends of the long ones.</summary>
/// <remarks>
/// In "/* a /* b /* c", with no closer, each opener is an error whose run reads to the end of the text. Two runs that are in the same
/// state at the same place end alike. So a run notes its state at every 1,024th position, and a later run that meets a note stops there.
/// </remarks>
internal sealed class RunEnds
{
    private const int NoteInterval = 1024;

    [ThreadStatic]
    private static RunEnds? t_ofLastText;

    private readonly (long Id, int Length) _text;
    private readonly Dictionary<Note, int> _ends = [];

    private RunEnds((long Id, int Length) text) => _text = text;

    /// <summary>How many characters all the runs have read.</summary>
    public long Steps { get; private set; }

    /// <summary>A thread keeps the notes for the last text that it asked about.</summary>
    public static RunEnds Of(long textId, int length) =>
        t_ofLastText?._text == (textId, length) ? t_ofLastText! : t_ofLastText = new((textId, length));

    /// <inheritdoc cref="TransitionTable.LastSeen"/>
    public int LastSeen<TUnit>(TransitionTable table, int entry, ReadOnlySpan<TUnit> text, int origin, int start)
        where TUnit : struct
    {
        var notes = new List<Note>();
        int state = table.Begin(entry, text, origin, start).State, position = start;
        for (; position < text.Length; Steps++)
        {
            var (column, width) = table.ColumnAt(text, position);
            state = table.EdgeOf(state, column).Target;
            if (state == Dfa.Dead)
                break;

            position += width;
            if (position % NoteInterval >= width)
                continue;

            var note = new Note(table, state, position);
            if (_ends.TryGetValue(note, out int knownEnd))
            {
                position = knownEnd;
                break;
            }

            notes.Add(note);
        }

        notes.ForEach(note => _ends[note] = position);
        return position;
    }

    private readonly record struct Note(TransitionTable Table, int State, int Position);
}
