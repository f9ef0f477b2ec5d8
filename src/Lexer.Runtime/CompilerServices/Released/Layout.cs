using Lexing.Stepping;

namespace Lexing.CompilerServices;

// The members that only lexers of release 0.1 call.
public partial struct Layout
{
    /// <summary>
    /// Call before the token at an offset, or with the end of the text, until it gives 0. Then 1 is an indent, -1 a
    /// dedent, and 2 an error that it has recorded. For those it selects the empty text at the offset.
    /// </summary>
    public int ChangeBefore<TUnit>(int start, ref Cursor<TUnit> cursor)
        where TUnit : struct => (int)(_hasToken ? LevelChange.None : ChangeLevel(start, checksTabs: false, ref cursor));

    /// <summary>Notes the end of a line, and says whether it is a token.</summary>
    public bool EndLine(bool isEndOfText) => (isEndOfText || _openPairs == 0) && StartLine();
}
