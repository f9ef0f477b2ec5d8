using System.Runtime.CompilerServices;

namespace Lexing.Text;

/// <summary>The line and column of one offset. A lexeme's is nearly always its own start, and is otherwise an earlier offset to count on from.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Landmark(int offset, int line, int column)
{
    public LineCounter Counter => new(offset, line, column);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LineOf<TUnit>(ReadOnlySpan<TUnit> text, int start)
        where TUnit : struct => start == offset ? line : LineCounter.Count(text, offset, line, column, start).Line;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ColumnOf<TUnit>(ReadOnlySpan<TUnit> text, int start)
        where TUnit : struct => start == offset ? column : LineCounter.Count(text, offset, line, column, start).Column;
}
