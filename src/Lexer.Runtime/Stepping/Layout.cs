using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Lexing.Stepping;
using Lexing.Text;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: which line ends count, and the levels of indentation.</summary>
/// <remarks>
/// Indentation is measured from the text, whichever rule takes the line end. In "a\n\n  b" a rule <c>(\n *)+</c> takes all up to
/// the b. Its token has two blanks after its last line end, so the count starts at two, and goes on after the token.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Usage", "CA2231", Justification = "Generated code needs no operators.")]
public partial struct Layout : IEquatable<Layout>
{
    private const int Capacity = 100;

    private Levels _levels;
    private Indentation _line;
    private int _depth, _openPairs;
    private bool _hasToken, _isMeasured;

    /// <summary>Whether the line has had a token that counts. Until then any token may change the level.</summary>
    internal readonly bool HasToken => _hasToken;

    private readonly Indentation Level => _depth == 0 ? default : _levels[_depth - 1];

    /// <summary>Finishes measuring the indentation, if the cursor is within it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Measure<TUnit>(ref Cursor<TUnit> cursor)
        where TUnit : struct
    {
        if (!_isMeasured)
            MeasureRest(ref cursor);
    }

    /// <summary>Notes a token that counts, which opens (1) or closes (-1) a pair, or neither (0).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(int nesting)
    {
        _hasToken = true;
        _openPairs = Math.Max(_openPairs + nesting, 0);
    }

    /// <inheritdoc/>
    public readonly bool Equals(Layout other) => IsSameAs(other);

    /// <inheritdoc/>
    public override readonly bool Equals(object? obj) => obj is Layout other && IsSameAs(other);

    /// <inheritdoc/>
    public override readonly int GetHashCode() => HashCode.Combine(_depth, _openPairs, _line.Width, _hasToken);

    internal readonly bool IsSameAs(in Layout other) =>
        (_openPairs, _line, _hasToken, _isMeasured) == (other._openPairs, other._line, other._hasToken, other._isMeasured)
        && _depth == other._depth && _levels.StartsAs(other._levels, _depth);

    /// <summary>Notes a token of the newline kind, and says whether it is yielded. One such as ";" keeps the line's indentation.</summary>
    internal bool NoteNewline<TUnit>(ReadOnlySpan<TUnit> token)
        where TUnit : struct
    {
        if (_openPairs > 0)
            return false;

        bool hadToken = _hasToken;
        _hasToken = false;
        NoteLineEnd(token, mayJoinLines: false);
        return hadToken;
    }

    /// <summary>Notes a skipped token or trivia. Before a line's first token, one that ends a line starts the count again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void NoteIgnored<TUnit>(ReadOnlySpan<TUnit> token)
        where TUnit : struct
    {
        if (!_hasToken)
            NoteLineEnd(token, mayJoinLines: true);
    }

    /// <summary>Starts a line with no indentation, and says whether the last one had a token.</summary>
    internal bool StartLine()
    {
        bool hadToken = _hasToken;
        (_hasToken, _isMeasured, _line) = (false, false, default);
        return hadToken;
    }

    /// <summary>
    /// Opens or closes one level before a line's first token. Unless there is no change, it selects the empty text there.
    /// </summary>
    internal LevelChange ChangeLevel<TUnit>(int start, bool checksTabs, scoped ref Cursor<TUnit> cursor)
        where TUnit : struct
    {
        if (checksTabs ? _line == Level : _line.Width == Level.Width)
            return LevelChange.None;

        cursor.Select(start, start);
        if (FindProblem(checksTabs) is { } problem)
        {
            cursor.Reject(new ErrorInfo(problem, start));
            return LevelChange.Error;
        }

        if (_line.Width < Level.Width)
        {
            _depth--;
            return LevelChange.Dedent;
        }

        _levels[_depth++] = _line;
        return LevelChange.Indent;
    }

    private readonly string? FindProblem(bool checksTabs)
    {
        const string DependsOnTabs = "The indentation mixes tabs and spaces so that its level depends on the width of a tab";
        if (_line.IsTooWide)
            return $"The line is indented by more than {Indentation.MaxWidth} columns";
        if (_line.Width > Level.Width)
        {
            if (_depth == Capacity)
                return $"Indentation is nested more than {Capacity} deep";
            return checksTabs && _line.Characters <= Level.Characters ? DependsOnTabs : null;
        }

        int depth = _depth;
        while (depth > 0 && _levels[depth - 1].Width > _line.Width)
            depth--;
        var outer = depth == 0 ? default : _levels[depth - 1];
        if (outer.Width != _line.Width)
            return $"The indentation of {_line.Width} matches no outer level";
        return checksTabs && outer != _line ? DependsOnTabs : null;
    }

    private void MeasureRest<TUnit>(scoped ref Cursor<TUnit> cursor)
        where TUnit : struct
    {
        var measured = _line.After(cursor.Source[cursor.End..], out int length);
        if (cursor.End + length == cursor.Source.Length)
            cursor.LookPastEnd()?.ForAnyExcept(Indentation.Blanks, cursor.Source.Length);
        cursor.Look(cursor.End + length + 1);
        if (!cursor.IsUndecided)
            (_line, _isMeasured) = (measured, true);
    }

    private void NoteLineEnd<TUnit>(ReadOnlySpan<TUnit> token, bool mayJoinLines)
        where TUnit : struct
    {
        int lineStart = token.Length;
        while (lineStart > 0 && Indentation.IsBlank(Characters.UnitAt(token, lineStart - 1)))
            lineStart--;
        if (lineStart == 0 || Characters.ReadBefore(token, lineStart) is not ('\n' or '\r' or 0x85 or 0x2028 or 0x2029))
            return;

        // As in Python, lines that a backslash joins are indented like the first of them that is indented at all.
        if (mayJoinLines && _line.Width > 0 && EndsWithBackslash(token[..(lineStart - 1)]))
            return;
        _line = lineStart == token.Length ? default : default(Indentation).After(token[lineStart..], out _);
        _isMeasured = false;
    }

    private static bool EndsWithBackslash<TUnit>(ReadOnlySpan<TUnit> line)
        where TUnit : struct
    {
        int length = !line.IsEmpty && Characters.UnitAt(line, line.Length - 1) == '\r' ? line.Length - 1 : line.Length;
        return length > 0 && Characters.UnitAt(line, length - 1) == '\\';
    }
}
