using System.ComponentModel;
using System.Runtime.CompilerServices;
using Lexing.Matching;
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
    public Cursor(ReadOnlySpan<TUnit> text, int start)
    {
        if ((uint)start > (uint)text.Length)
            ThrowOutside(start);

        int origin = Characters.Origin(text);
        Vectors.Note(text.Length);
        Source = text;
        State = new(origin, Math.Max(start, origin), text.Length);
    }

    internal Cursor(ReadOnlySpan<TUnit> text, scoped in Progress state)
    {
        Vectors.Note(text.Length);
        Source = text;
        State = state;
    }

    /// <summary>The whole input, or in a stream the part at hand.</summary>
    public readonly ReadOnlySpan<TUnit> Source { get; }

    /// <summary>Where the text begins.</summary>
    public readonly int Origin => State.Origin;

    /// <summary>Where the current token starts.</summary>
    public readonly int Start => State.Start;

    /// <summary>Where the current token ends, and the next match starts.</summary>
    public readonly int End => State.End;

    /// <summary>The text of the current token.</summary>
    public readonly ReadOnlySpan<TUnit> Text => Source[Start..End];

    /// <summary>The line of the current token.</summary>
    public int Line => CountLines().LineOf(Start);

    /// <summary>The column of the current token.</summary>
    public int Column => CountLines().ColumnOf(Start);

    /// <summary>Whether a step that gave no token met an error, and not the end.</summary>
    public readonly bool IsStuck => End < Source.Length;

    private readonly ReadOnlySpan<char> Chars => Characters.AsChars(Source);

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
        return !State.HasEnded && (State.HasEnded = true);
    }

    /// <summary>The current token, with its text and place. The rules are needed only for captures.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lexeme<TKind> ToLexeme<TKind>(TKind kind, RuleTable? rules = null, int rule = -1) => new(kind, Chars, Start, End - Start, NearLandmark(), rules?.RowOf(rule));

    /// <summary>The same for UTF-8.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Utf8Lexeme<TKind> ToUtf8Lexeme<TKind>(TKind kind) => new(kind, Characters.AsBytes(Source), Start, End - Start, NearLandmark());

    /// <summary>A named group of the current token, which a rule matched.</summary>
    public readonly ReadOnlySpan<char> Capture(RuleTable rules, int rule, string name) =>
        rules.RowOf(rule) is { } row ? row.Captures.Find(name, Chars, Origin, Start, End) : [];

    /// <summary>The exception for a lexer that <see cref="IsStuck"/>.</summary>
    public readonly LexerException Error(RuleTable rules, int mode) => FaultIn(rules, mode).In(Source, State.Lines);

    internal readonly Fault FaultIn(RuleTable rules, int mode) =>
        (State.Fault ?? Explainer.Unexpected(rules, mode, Source, Origin, End)) with { Mode = mode == 0 ? null : rules.Modes[mode] };

    /// <summary>Records a fault in the current token and steps back before it, so that another try meets it again. Always false.</summary>
    internal bool Reject(Fault fault)
    {
        State.Fault = fault;
        return StopAt(Start);
    }

    private static void ThrowOutside(int start) => throw new ArgumentOutOfRangeException(nameof(start), start, "The start must be within the text.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LineCounter CountLines()
    {
        if (Start >= State.Lines.ValidUntil)
        {
            LineCounter.Move(ref State.Lines, Source, Start);
            State.HasAskedForLines = true;
        }

        return State.Lines;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Landmark NearLandmark()
    {
        int known = Start < State.Lines.ValidUntil ? Start : KeepLinesNear();
        return new(known, State.Lines.LineOf(known), State.Lines.ColumnOf(known));
    }

    /// <summary>
    /// A lexeme counts on from its landmark, so the counter must stay near for that to be linear. It crosses
    /// a long gap only after several requests: a brief look far into a text must not pay for all the lines before it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int KeepLinesNear()
    {
        State.HasAskedForLines = true;
        if (Start - State.Lines.ValidUntil < State.CatchUp)
            LineCounter.Move(ref State.Lines, Source, Start);
        else
            State.CatchUp = (int)Math.Min(2L * State.CatchUp, int.MaxValue);
        return Math.Min(Start, State.Lines.ValidUntil - 1);
    }
}
