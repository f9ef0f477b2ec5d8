using System.Text.RegularExpressions;
using Lexing.CompilerServices;
using Lexing.Core.Analysis;
using Lexing.Core.Rules;

namespace Lexing.Grammars;

/// <summary>A grammar's rules, checked and laid out for <see cref="GrammarLexer{TKind}"/>. It is to a builder what emitted code is to an enum.</summary>
internal sealed class BuiltRules<TKind>
    where TKind : notnull
{
    private readonly List<DraftRule<TKind>> _drafts;

    public BuiltRules(GrammarDraft<TKind> draft, MatchPolicy policy, TimeSpan timeout, CancellationToken cancellation)
    {
        _drafts = draft.CompleteRules();
        var specs = _drafts.ConvertAll(rule => rule.Spec);
        GrammarLimits.Check(specs, draft.Fragments, cancellation);
        Book = new(specs, draft.Fragments, policy == MatchPolicy.First, useAutomaton: true, cancellation);
        List<GrammarDiagnostic> errors = [.. RuleAnalysis.FindErrors(Book, cancellation).Select(Diagnose)];
        Pairs = PairUp(draft, errors);
        if (errors.Count > 0)
            throw new GrammarException([.. errors]);

        RuleRow[] rows = [.. Book.Rules.Select(rule =>
            new RuleRow(rule.Name, rule.Pattern, rule.Options, Book.IsOnAutomaton(rule), RegexOf(rule, timeout), [.. Book.EntriesOf(rule)]))];
        Table = Book.Automaton is { } dfa ? new(policy, [.. Book.Modes], rows) { Automaton = new(dfa) } : new(policy, [.. Book.Modes], rows);
        Matcher = new(Book, Table);
        (End, Newline, Levels, HasUnmatched) = (draft.End, draft.Newline, draft.Levels, draft.Unmatched is not null);
        Effects =
        [
            .. Book.Rules.Select(rule => EffectOf(_drafts[rule.Index].Kind, rule.Spec)),
            .. draft.Unmatched is { } unmatched ? [EffectOf(unmatched.Kind, new("", "", false, default, unmatched.Skip))] : Array.Empty<Effect<TKind>>(),
        ];

        Effect<TKind> EffectOf(TKind kind, RuleSpec spec) => new(kind, spec.Skip, spec.HasEffect, spec.Pop, ModeOf(spec.Switch), ModeOf(spec.Push))
        {
            EndsLine = draft.EndsLine(kind),
            IsTrivia = draft.Trivia.Contains(kind),
            Nesting = Pairs.Opens(kind) ? 1 : Pairs.TryGetPartner(kind, out _) ? -1 : 0,
        };

        int ModeOf(string? mode) => mode is null ? -1 : Book.Modes.IndexOf(mode);
    }

    public RuleBook Book { get; }

    public RuleTable Table { get; }

    public RuleMatcher Matcher { get; }

    /// <summary>By rank, and then that of unmatched text.</summary>
    public Effect<TKind>[] Effects { get; }

    public bool HasUnmatched { get; }

    public TokenPairs<TKind> Pairs { get; }

    public Role<TKind>? End { get; }

    public Role<TKind>? Newline { get; }

    public (TKind Indent, TKind Dedent)? Levels { get; }

    public GrammarDiagnostic Diagnose(Finding finding) => new(finding, _drafts[finding.Rule.Index].Origin);

    /// <summary>A regex keeps one runner, so threads that shared it would allocate.</summary>
    private static Func<Regex>? RegexOf(Rule rule, TimeSpan timeout)
    {
        if (rule.Plain is not null)
            return null;
        var regexes = new Lazy<ThreadLocal<Regex>>(() => new(() => new(rule.AnchoredPattern, rule.Options, timeout)));
        return () => regexes.Value.Value!;
    }

    private static TokenPairs<TKind> PairUp(GrammarDraft<TKind> draft, List<GrammarDiagnostic> errors)
    {
        var pairs = new TokenPairs<TKind>();
        errors.AddRange(draft.Pairs.Distinct().Select(pair => pairs.Add(pair.Opener, pair.Closer)).OfType<string>().Select(problem => new GrammarDiagnostic("LEX022", problem)));
        return pairs;
    }
}

/// <summary>What follows from a rule's match. A mode is -1 where there is none.</summary>
internal sealed record Effect<TKind>(TKind Kind, bool Skip, bool ChangesMode, bool Pop, int Switch, int Push)
{
    public bool EndsLine { get; init; }

    public bool IsTrivia { get; init; }

    /// <summary>1 for an opener, and -1 for a closer.</summary>
    public int Nesting { get; init; }
}
