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

        string advice = found.Translation.Advice
            ?? $"Write {Display.Pattern(found.Translation.Replacement!)} for {Display.Pattern(rule.TextOf(found.Span))}.";
        var edit = PatternEdit.IsQuickToTry(rule) ? Correct(rule, cancellation) : null;
        return error with { Span = found.Span, Message = $"{error.Message} {Display.Escape(advice)}", Edit = edit };
    }

    /// <summary>Warns of each construct in a valid rule that .NET reads in another way.</summary>
    public static List<RuleDiagnostic> FindMisread(Rule rule, RegexProbe probe, CancellationToken cancellation)
    {
        if (rule.Spec.IsLiteral || !PatternEdit.IsQuickToTry(rule))
            return [];

        List<ForeignSyntax> all = [.. Spelling.FindAll(MisreadSpellings.All, rule, cancellation)];
        if (all.Count == 0)
            return [];

        var (meant, meantSpans) = Translate(rule, all);
        return [.. all.Zip(meantSpans, Describe)];

        RuleDiagnostic Describe(ForeignSyntax found, PatternSpan meantSpan)
        {
            var edit = meant.Error is null && found.Translation.Replacement is { } text ? new PatternEdit(found.Span, text) : null;
            string? missed = edit is null ? null : Matches(meant, meantSpan).FirstOrDefault(each => !probe.MatchesWhole(rule, each));
            string? example = missed ?? Matches(rule, found.Span).FirstOrDefault(each => edit is null || !probe.MatchesWhole(meant, each));
            string effect = example is null ? "" : $": the rule {(missed is null ? "matches" : "does not match")} {Display.Quote(example)}";

            string written = Display.Pattern(rule.Expansion.Locate(found.Span).Text);
            string advice = found.Translation.Advice ?? $"Write {Display.Pattern(found.Translation.Replacement!)}.";
            string message = $"In the {RuleDiagnostic.PlaceOf(rule, found.Span)}, {written} is {found.Meaning}, but not in .NET{effect}. "
                + Display.Escape(advice);
            return new(DiagnosticKind.OtherDialect, rule, found.Span, message) { Example = example, Edit = edit };
        }

        IEnumerable<string> Matches(Rule some, PatternSpan part) =>
            new LikelyMatches(some, cancellation).Through(part).Where(text => probe.MatchesWhole(some, text));
    }

    private static ForeignSyntax? FirstRefused(Rule rule, CancellationToken cancellation)
    {
        if (rule.Expansion.Error is not null || rule.Error is not { Span: { } errorSpan })
            return null;
        var found = Spelling.FindAll(RefusedSpellings.All, rule, cancellation).FirstOrDefault();
        if (found?.Span.Start <= errorSpan.End)
            return found;

        // Regex accepts a POSIX class, but Longest and CodePoints refuse it.
        bool hasOption = rule.Spec.Longest || rule.Spec.CodePoints;
        var misread = hasOption && PatternEdit.IsQuickToTry(rule) ? Spelling.FindAll(MisreadSpellings.All, rule, cancellation) : [];
        return misread.FirstOrDefault(each => each.Span.Start <= errorSpan.Start && errorSpan.End <= each.Span.End);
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
            var edit = new PatternEdit(corrected.Expansion.ToSource(found.Span), replacement);
            corrected = rule.WithPattern(edit.ApplyTo(corrected.Spec.Text));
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
}
