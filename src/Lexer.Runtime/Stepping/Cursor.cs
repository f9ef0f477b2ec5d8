using System.ComponentModel;
using System.Runtime.CompilerServices;
using Lexing.Matching;
using Lexing.Stepping;
using Lexing.Text;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: a lexer's place in its text, and all that does not depend on its rules.</summary>
/// <typeparam name="TUnit"><see cref="char"/>, or <see cref="byte"/> for UTF-8.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref partial struct Cursor<TUnit>
    where TUnit : struct
{
    internal Progress State;

    /// <summary>Starts at an offset, or after a byte-order mark.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cursor(ReadOnlySpan<TUnit> text, int start) => Begin(text, start);

    internal Cursor(ReadOnlySpan<TUnit> text, scoped in Progress state)
    {
        Vectors.Note(text.Length);
        Source = text;
        State = state;
        State.ListPosition.LeaveOtherThread();
    }

    /// <summary>The whole input, or in a stream or a document the part at hand.</summary>
    public ReadOnlySpan<TUnit> Source { readonly get; private set; }

    /// <summary>Where the text begins.</summary>
    public readonly int Origin => State.Origin;

    /// <summary>Where the current token starts.</summary>
    public readonly int Start => State.Start;

    /// <summary>Where the current token ends, and the next match starts.</summary>
    public readonly int End => State.End;

    /// <summary>The text of the current token.</summary>
    public readonly ReadOnlySpan<TUnit> Text => Source[Start..End];

    /// <summary>The line of the current token.</summary>
    public int Line
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => State.Places.LineOf(Source, Start);
    }

    /// <summary>The column of the current token.</summary>
    public int Column
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => State.Places.ColumnOf(Source, Start);
    }

    /// <summary>After a step that gave no token: whether it stopped before the end of the text, which means an error.</summary>
    public readonly bool IsStuck => End < Source.Length;

    internal readonly ReadOnlySpan<char> Chars => Characters.AsChars(Source);

    /// <summary>Makes a range the current token.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Select(int start, int end)
    {
        State.Start = start;
        State.End = end;
    }

    /// <summary>Stays before a position without a token. Always false.</summary>
    public bool StopAt(int position)
    {
        Select(position, position);
        return false;
    }

    /// <summary>Selects the empty token at the end, and says whether that is the first time.</summary>
    public bool SelectEnd()
    {
        Select(Source.Length, Source.Length);
        bool isFirstTime = !State.HasEnded;
        State.HasEnded = true;
        return isFirstTime;
    }

    /// <summary>The exception for a lexer that <see cref="IsStuck"/>.</summary>
    public readonly LexerException Error(RuleTable rules, int mode) => LexerException.In(Source, State.Places, ErrorIn(rules, mode));

    /// <summary>Sets up a default value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Begin(ReadOnlySpan<TUnit> text, int start)
    {
        if ((uint)start > (uint)text.Length)
            ThrowOutside(start);

        int origin = Characters.Origin(text);
        Vectors.Note(text.Length);
        Source = text;
        State.Begin(origin, Math.Max(start, origin), text.Length, LineCache.OfThread);
    }

    internal readonly ErrorInfo ErrorIn(RuleTable rules, int mode)
    {
        var error = State.Error ?? Explainer.Unexpected(rules, mode, Source, State.Places.TextId, Origin, End);
        return error with { Mode = mode == 0 ? null : rules.NameOf(mode) };
    }

    /// <summary>Records an error in the current token and steps back before it, so that another try meets it again. Always false.</summary>
    internal bool Reject(ErrorInfo error)
    {
        State.Error = error;
        return StopAt(Start);
    }

    private static void ThrowOutside(int start) =>
        throw new ArgumentOutOfRangeException(nameof(start), start, "The start must be within the text.");
}
