using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>A diagnostic for a rule, with what the code fixes need.</summary>
/// <param name="Kind">Which diagnostic it is.</param>
/// <param name="Rule">The rule at fault.</param>
/// <param name="Span">The offending part of the rule's text, or null where its <see cref="Argument"/> is at fault.</param>
/// <param name="Message">Whole sentences that name the rule and say what to do. Users' text in it is escaped.</param>
internal sealed record RuleDiagnostic(DiagnosticKind Kind, Rule Rule, PatternSpan? Span, string Message)
{
    /// <summary>The text that the message shows.</summary>
    public string? Example { get; init; }

    /// <summary>The attribute's named argument to point at, where there is no <see cref="Span"/>.</summary>
    public string Argument { get; init; } = "Options";

    /// <summary>A change to the pattern that fixes the mistake. Its replacement has the uses of fragments as they were written.</summary>
    public PatternEdit? Edit { get; init; }

    /// <summary>The text of a literal that could replace the pattern.</summary>
    public string? Literal { get; init; }

    /// <summary>A rule that this one would beat if it came first.</summary>
    public Rule? MoveAbove { get; init; }

    /// <summary>Whether the rule is a catch-all, which the unmatched kind could replace.</summary>
    public bool IsCatchAll { get; init; }

    public static RuleDiagnostic OnWhole(DiagnosticKind kind, Rule rule, string message) =>
        new(kind, rule, new(0, rule.Spec.IsLiteral ? rule.Spec.Text.Length : rule.Pattern.Length), message);

    /// <summary>What a message calls the place of a span: "rule A", or "fragment d (used by the rule A)".</summary>
    public static string PlaceOf(Rule rule, PatternSpan span) => rule.Expansion.Locate(span).Fragment is { } fragment
        ? $"fragment {Display.Escape(fragment)} (used by the rule {rule.Name})"
        : $"rule {rule.Name}";

    /// <summary>Moves the diagnostic from the pattern with its fragments written out to the pattern as it was written.</summary>
    public RuleDiagnostic InSource()
    {
        var expansion = Rule.Expansion;
        if (expansion.Uses.Count == 0)
            return this;

        // An edit inside a fragment would change other rules too, so it is dropped.
        var edit = Edit is null || expansion.CutsFragment(Edit.Span) ? null : Edit with { Span = expansion.ToSource(Edit.Span) };
        return this with { Span = Span is { } span ? expansion.ToSource(span) : null, Edit = edit };
    }
}

internal sealed record PatternEdit(PatternSpan Span, string Replacement)
{
    /// <summary>Trying an edit parses the pattern again, which cannot be cancelled. So most checks leave long ones alone.</summary>
    public static bool IsQuickToTry(Rule rule) => rule.Pattern.Length <= 10_000;

    public string ApplyTo(string pattern) => pattern[..Span.Start] + Replacement + pattern[Span.End..];
}
