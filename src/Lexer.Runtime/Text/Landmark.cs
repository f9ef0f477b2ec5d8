using System.Runtime.CompilerServices;

namespace Lexing.Text;

/// <summary>The line and column of one offset. A lexeme's is nearly always its own start, and is otherwise an earlier offset to count on from.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Landmark(int offset, int line, int column)
{
    /// <summary>One past the offset, so that a default value stands before any text, as a default counter does.</summary>
    private readonly int _after = offset + 1;

    public LineCounter Counter => new(_after - 1, line, column);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LineOf<TUnit>(ReadOnlySpan<TUnit> text, int start)
        where TUnit : struct => start < _after ? line : LineCounter.Count(text, _after - 1, line, column, start).Line;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ColumnOf<TUnit>(ReadOnlySpan<TUnit> text, int start)
        where TUnit : struct => start < _after ? column : LineCounter.Count(text, _after - 1, line, column, start).Column;
}
