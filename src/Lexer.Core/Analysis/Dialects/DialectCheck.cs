using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis.Dialects;

/// <summary>Finds the syntax of other regex dialects, and says what to write here.</summary>
internal static class DialectCheck
{
    private const int MaxCorrections = 16;

    /// <summary>Adds advice to the error of an invalid rule. Null if no other dialect explains the error.</summary>
    public static RuleDiagnostic? Explain(RuleDiagnostic error, CancellationToken cancellation)
    {
        var rule = error.Rule;
        if (FirstRefused(rule, cancellation) is not { } found)
            return null;
        return error with { Span = found.Span, Message = $"{error.Message} {Advice(rule, found)}", Edit = Correct(rule, cancellation) };
    }

    /// <summary>Warns of each construct in a valid rule that .NET reads in another way.</summary>
    public static List<RuleDiagnostic> FindMisread(Rule rule, RegexProbe probe, CancellationToken cancellation)
    {
        List<ForeignSyntax> all = rule.Spec.IsLiteral ? [] : [.. Spelling.FindAll(MisreadSpellings.All, rule, cancellation)];
        if (all.Count == 0)
            return [];

        var (meant, meantSpans) = Translate(rule, all);
        return [.. all.Select((found, index) => Describe(found, meantSpans[index]))];

        RuleDiagnostic Describe(ForeignSyntax found, PatternSpan meantSpan)
        {
            var gained = meant.Error is null ? new LikelyMatches(meant, cancellation).Through(meantSpan) : [];
            string? missed = gained.FirstOrDefault(text => probe.MatchesWhole(meant, text) && !probe.MatchesWhole(rule, text));
            string? example = missed ?? new LikelyMatches(rule, cancellation).Through(found.Span).FirstOrDefault(text =>
                probe.MatchesWhole(rule, text) && (found.Translation.Replacement is null || meant.Error is not null || !probe.MatchesWhole(meant, text)));
            string effect = example is null ? "" : $": the rule {(missed is null ? "matches" : "does not match")} {Display.Quote(example)}";

            string message = $"In the {RuleDiagnostic.PlaceOf(rule, found.Span)}, {Display.Pattern(rule.Expansion.Locate(found.Span).Text)} "
                + $"is {found.Meaning}, but not in .NET{effect}. {Advice(rule, found, isBrief: true)}";
            var edit = found.Translation.Replacement is { } replacement && meant.Error is null ? new PatternEdit(found.Span, replacement) : null;
            return new(DiagnosticKind.OtherDialect, rule, found.Span, message) { Example = example, Edit = edit };
        }
    }

    private static ForeignSyntax? FirstRefused(Rule rule, CancellationToken cancellation)
    {
        if (rule.Expansion.Error is not null || rule.Error is not { Span: { } errorSpan })
            return null;
        var found = Spelling.FindAll(RefusedSpellings.All, rule, cancellation).FirstOrDefault();
        return found?.Span.Start <= errorSpan.End ? found : null;
    }

    /// <summary>Corrects one construct after another. Null unless that makes the rule valid.</summary>
    private static PatternEdit? Correct(Rule rule, CancellationToken cancellation)
    {
        var corrected = rule;
        for (int count = 0; count < MaxCorrections && corrected.Error is not null; count++)
        {
            if (FirstRefused(corrected, cancellation) is not { Translation.Replacement: { } replacement } found)
                return null;
            if (corrected.Expansion.CutsFragment(found.Span))
                return null;
            corrected = rule.WithPattern(new PatternEdit(corrected.Expansion.ToSource(found.Span), replacement).ApplyTo(corrected.Spec.Text));
        }

        return corrected.Error is null ? new(new(0, rule.Pattern.Length), corrected.Spec.Text) : null;
    }

    /// <summary>The rule as its author meant it, and where each construct stands in that.</summary>
    private static (Rule Meant, List<PatternSpan> Spans) Translate(Rule rule, List<ForeignSyntax> all)
    {
        string pattern = rule.Pattern;
        var spans = new List<PatternSpan>();
        foreach (var found in all)
        {
            int start = found.Span.Start + (pattern.Length - rule.Pattern.Length);
            string text = rule.Fragments.Expand(found.Translation.Replacement ?? rule.TextOf(found.Span), rule.Options).Pattern;
            pattern = new PatternEdit(new(start, start + found.Span.Length), text).ApplyTo(pattern);
            spans.Add(new(start, start + text.Length));
        }

        return (rule.WithPattern(pattern), spans);
    }

    private static string Advice(Rule rule, ForeignSyntax found, bool isBrief = false)
    {
        if (found.Translation.Advice is { } advice)
            return advice;
        string write = $"Write {Display.Pattern(found.Translation.Replacement!)}";
        return isBrief ? write + "." : $"{write} for {Display.Pattern(rule.TextOf(found.Span))}.";
    }
}
