using Playground.Interop;

namespace Playground;

/// <summary>Hands the two editors' texts to a session, and shows its replies in them as colours, squiggles and frames.</summary>
internal sealed class LinkedEditors
{
    /// <summary>Only the tokens in view are coloured, and this many on either side, so a long text is as quick as a short one.</summary>
    private const int PaintedMargin = 200;

    private readonly Session _session;
    private BuildReport? _shownRules;
    private LexReport? _shownTokens;
    private Problem[]? _shownRuleProblems;
    private bool _isLoading;

    public LinkedEditors(Session session)
    {
        _session = session;
        session.Changed += ShowReplies;
        Rules.Changed += () => OnEdit(Rules, session.SetRules);
        Rules.Pasted += session.NotePaste;
        Text.Changed += () => OnEdit(Text, session.SetText);
        Rules.LimitPastes(Limits.Rules, () => PasteRefused?.Invoke(Limits.Rules));
        Text.LimitPastes(Limits.Text, () => PasteRefused?.Invoke(Limits.Text));
        Text.Scrolled += PaintText;
        Text.CaretMoved += () => SelectAtCaret(scrollsToRule: true);
    }

    /// <summary>Raised when the page has something new to show.</summary>
    public event Action? Changed;

    /// <summary>Raised when the user changes either text.</summary>
    public event Action? Edited;

    public event Action<Capacity>? PasteRefused;

    public Editor Rules { get; } = new("rules", "Rules", "rules");

    public Editor Text { get; } = new("text", "Text", "plaintext");

    /// <summary>The index of the selected token.</summary>
    public int Selected { get; private set; }

    public Draft Draft => new(Rules.Text, Text.Text);

    /// <summary>Null while the text has changed since it was lexed.</summary>
    private LexReport? CurrentTokens => _session.Lex.IsDue ? null : _session.Lex.Result;

    /// <summary>Replaces the rules with unrelated ones, and the text too if one is given.</summary>
    public void Load(string rules, string? text = null)
    {
        _isLoading = true;
        Rules.Text = rules;
        if (text is not null)
            Text.Text = text;
        _isLoading = false;
        (_shownRules, _shownRuleProblems) = (null, null);
        _session.Reset();
    }

    public void GoToToken(int index)
    {
        if (CurrentTokens is not { } report)
            return;
        Text.MoveCaret(report.Tokens[index].Start);
        Select(report, index, scrollsToToken: true, scrollsToRule: true);
    }

    private void OnEdit(Editor editor, Action<string> set)
    {
        set(editor.Text);
        if (!_isLoading)
            Edited?.Invoke();
    }

    private void ShowReplies()
    {
        if (!_session.Build.IsDue)
            ShowRules();
        if (!_session.Lex.IsDue && _session.Lex.Result != _shownTokens)
            ShowTokens();

        // Until the next reply, the table lists the tokens of an older text.
        Selected = Math.Max(Math.Min(Selected, (_session.Lex.Result?.Tokens.Length ?? 0) - 1), 0);
        Changed?.Invoke();
    }

    private void ShowRules()
    {
        if (_session.Build.Result is { IsUsable: true } report && report != _shownRules)
        {
            Rules.Paint(report.Rules.Select(rule => (rule.NameStart, rule.Kind.Length, rule.Colour)));
            _shownRules = report;
        }

        if (_session.RuleProblems != _shownRuleProblems)
            Rules.Squiggle(_shownRuleProblems = _session.RuleProblems);
    }

    private void ShowTokens()
    {
        _shownTokens = _session.Lex.Result;
        Text.Squiggle(_session.TextProblems);
        Text.Paint([]);
        Text.Frame(0, 0, scrollsToIt: false);
        Rules.Frame(0, 0, scrollsToIt: false);
        PaintText();
        SelectAtCaret(scrollsToRule: false);
    }

    private void PaintText()
    {
        if (CurrentTokens is not { } report)
            return;
        var (start, end) = Text.VisibleRange;
        int first = Math.Max(report.FirstEndingAfter(start) - PaintedMargin, 0);
        int last = Math.Min(report.FirstEndingAfter(end) + PaintedMargin, report.Tokens.Length);
        Text.Paint(report.Tokens[first..last].Select(token => (token.Start, token.Length, report.Sources[token.Source].Colour)));
    }

    private void SelectAtCaret(bool scrollsToRule)
    {
        if (CurrentTokens is not { Tokens.Length: > 0 } report)
            return;

        // Between tokens the one before the caret is meant, since it has just been typed.
        int caret = Text.Caret, next = report.FirstEndingAfter(caret);
        bool isInNext = next < report.Tokens.Length && report.Tokens[next].Start <= caret;
        Select(report, isInNext ? next : Math.Max(next - 1, 0), scrollsToToken: false, scrollsToRule);
        Changed?.Invoke();
    }

    private void Select(LexReport report, int index, bool scrollsToToken, bool scrollsToRule)
    {
        Selected = index;
        var token = report.Tokens[index];
        Text.Frame(token.Start, token.Length, scrollsToToken);

        var source = report.Sources[token.Source];
        bool hasRule = source.Line > 0 && !_session.RulesAreBroken;
        Rules.Frame(source.NameStart, hasRule ? source.Kind.Length : 0, hasRule && scrollsToRule);
    }
}
