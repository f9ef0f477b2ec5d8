using Lexing.CompilerServices;
using Lexing.Core.Analysis;
using Lexing.Core.Compiled;
using Lexing.Core.Rules;
using Lexing.Stepping;

namespace Lexing.Grammars;

/// <summary>A builder's rules, checked and compiled. It is to a builder what the generator's output is to an enum.</summary>
internal sealed class BuiltRules<TKind>
    where TKind : notnull
{
    private readonly List<DraftRule<TKind>> _drafts;

    public BuiltRules(GrammarDraft<TKind> draft, MatchPolicy policy, bool codePoints, TimeSpan timeout, CancellationToken cancellation)
    {
        _drafts = draft.CompleteRules();
        var specs = _drafts.ConvertAll(rule => rule.Spec with { CodePoints = codePoints });
        GrammarLimits.Check(specs, draft.Fragments, cancellation);
        Book = new(specs, draft.Fragments, policy == MatchPolicy.First, useAutomaton: true, cancellation);

        List<GrammarDiagnostic> errors = [.. RuleAnalysis.FindErrors(Book, cancellation).Select(Diagnose)];
        Pairs = CheckPairs(draft, errors);
        if (errors.Count > 0)
            throw new GrammarException([.. errors]);

        var roles = draft.Roles.Clone();
        roles.Pairs = Pairs;
        roles.Trivia = draft.Trivia.Count == 0 ? null : [.. draft.Trivia];
        var compiled = RuleCompiler.Compile(Book, isUtf8: false, cancellation);
        RuleSet = new(
            compiled,
            [.. Book.Rules.Select(rule => _drafts[rule.Index].Kind)],
            roles,
            () => [.. Book.Rules.Select(RowOf)]);

        RuleRow RowOf(Rule rule) =>
            RuleRow.Of(rule.Spec, rule.Pattern, RuleRow.RegexOf(rule, Book.IsOnAutomaton(rule), timeout), compiled, rule.Rank);
    }

    public RuleBook Book { get; }

    public RuleSet<TKind> RuleSet { get; }

    public TokenPairs<TKind> Pairs { get; }

    public GrammarDiagnostic Diagnose(RuleDiagnostic diagnostic) => new(diagnostic, _drafts[diagnostic.Rule.Index].OriginOf(diagnostic));

    private static TokenPairs<TKind> CheckPairs(GrammarDraft<TKind> draft, List<GrammarDiagnostic> errors)
    {
        var pairs = new TokenPairs<TKind>();
        foreach (var (opener, closer) in draft.Pairs.Distinct())
        {
            if (pairs.Add(opener, closer) is { } message)
                errors.Add(new("LEX022", message));
        }

        return pairs;
    }
}
