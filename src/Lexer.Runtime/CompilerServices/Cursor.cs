using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Lexing.Core.Patterns;
using Lexing.Tables;
using Lexing.Text;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: a lexer's place in its text, and all that does not depend on its rules.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref partial struct Cursor
{
    private LineCounter _lines;
    private Fault? _fault;
    private int _catchUp;
    private bool _hasEnded;

    /// <summary>Starts at an offset, or after a byte-order mark.</summary>
    public Cursor(ReadOnlySpan<char> text, int start)
    {
        if ((uint)start > (uint)text.Length)
            throw new ArgumentOutOfRangeException(nameof(start), start, "The start must be within the text.");

        Source = text;
        Origin = Characters.Origin(text);
        Start = End = Math.Max(start, Origin);
        _lines = LineCounter.StartingAt(Origin);
        _catchUp = 1024;
    }

    /// <summary>The whole input.</summary>
    public readonly ReadOnlySpan<char> Source { get; }

    /// <summary>Where the text begins.</summary>
    public readonly int Origin { get; }

    /// <summary>Where the current token starts.</summary>
    public int Start { get; private set; }

    /// <summary>Where the current token ends, and the next match starts.</summary>
    public int End { get; private set; }

    /// <summary>The text of the current token.</summary>
    public readonly ReadOnlySpan<char> Text => Source[Start..End];

    /// <summary>The line of the current token.</summary>
    public int Line => (_lines = _lines.At(Source, Start)).Line;

    /// <summary>The column of the current token.</summary>
    public int Column => (_lines = _lines.At(Source, Start)).ColumnOf(Start);

    /// <summary>Whether a step that gave no token met an error, and not the end.</summary>
    public readonly bool IsStuck => End < Source.Length;

    /// <summary>Makes a range the current token.</summary>
    public void Select(int start, int end) => (Start, End) = (start, end);

    /// <summary>The current token, with its text and place. The rules are needed only for captures.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lexeme<TKind> ToLexeme<TKind>(TKind kind, RuleTable? rules = null, int rule = -1)
    {
        if (Start >= _lines.ValidUntil)
            KeepLinesNear();
        return new(kind, Source, Start, End - Start, _lines, rules?.RowOf(rule));
    }

    /// <summary>A named group of the current token, which a rule matched.</summary>
    public readonly ReadOnlySpan<char> Capture(RuleTable rules, int rule, string name) =>
        rules.RowOf(rule) is { } row ? row.Captures.Find(name, Source, Origin, Start, End) : [];

    /// <summary>Selects the empty token at the end, and says whether that is the first time.</summary>
    public bool SelectEnd()
    {
        Start = End = Source.Length;
        return !_hasEnded && (_hasEnded = true);
    }

    /// <summary>Where the code point after the one at a position starts.</summary>
    public readonly int After(int position) => position + Characters.WidthAt(Source, position);

    /// <summary>The end of a regex's match at a position, or that position if there is none.</summary>
    public readonly int Match(Regex anchored, int start)
    {
        var matches = anchored.EnumerateMatches(Source[Origin..], start - Origin);
        return matches.MoveNext() ? start + matches.Current.Length : start;
    }

    /// <summary>The end of a text that stands at a position, or that position if it does not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Match(string text, int start) => Source[start..].StartsWith(text) ? start + text.Length : start;

    /// <summary>The same for ASCII text in lower case, which matches in any case.</summary>
    public readonly int MatchIgnoringCase(string text, int start)
    {
        if (text.Length > Source.Length - start)
            return start;
        for (int i = 0; i < text.Length; i++)
        {
            char c = Source[start + i];
            if (text[i] != (char.IsAsciiLetterUpper(c) ? c | 0x20 : c == CharClasses.KelvinSign ? 'k' : c))
                return start;
        }

        return start + text.Length;
    }

    /// <summary>The exception for a lexer that <see cref="IsStuck"/>.</summary>
    public readonly LexerException Error(RuleTable rules, int mode)
    {
        var fault = _fault ?? Explainer.Unexpected(rules, mode, Source, Origin, End);
        return (fault with { Mode = mode == 0 ? null : rules.Modes[mode] }).In(Source, _lines);
    }

    /// <summary>Records a fault in the current token and steps back before it, so that another try meets it again. Always false.</summary>
    internal bool Reject(Fault fault)
    {
        (_fault, End) = (fault, Start);
        return false;
    }

    /// <summary>
    /// A lexeme counts on from its copy of the counter, so the counter must stay near for that to be linear. It crosses
    /// a long gap only after several requests: a brief look far into a text must not pay for all the lines before it.
    /// </summary>
    private void KeepLinesNear()
    {
        if (Start - _lines.ValidUntil < _catchUp)
            _lines = _lines.At(Source, Start);
        else
            _catchUp = (int)Math.Min(2L * _catchUp, int.MaxValue);
    }
}
