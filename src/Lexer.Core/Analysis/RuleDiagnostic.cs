using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>The number is that of the diagnostic: 4 is LEX004.</summary>
internal enum DiagnosticKind
{
    InvalidPattern = 1,
    MatchesOnlyNothing = 2,
    CanMatchNothing = 3,
    NeverWins = 4,
    CutOffAlternative = 5,
    ExponentialBacktracking = 6,
    SplitsSurrogatePair = 7,
    TakesCarriageReturn = 8,
    Backspace = 9,
    MeantAsLiteral = 10,
    StaysOnRegex = 15,
    UnknownMode = 16,
    EmptyMode = 17,
    UnreachableMode = 18,
    UnknownFragment = 19,
    CircularFragment = 20,
    SkipsLineEnd = 24,
    NotForUtf8 = 25,
    TooLong = 26,
}

internal static class DiagnosticKinds
{
    public static string Id(this DiagnosticKind kind) => $"LEX{(int)kind:000}";

    public static bool IsError(this DiagnosticKind kind) =>
        kind is DiagnosticKind.InvalidPattern or DiagnosticKind.MatchesOnlyNothing or DiagnosticKind.UnknownMode or DiagnosticKind.EmptyMode
            or DiagnosticKind.UnknownFragment or DiagnosticKind.CircularFragment or DiagnosticKind.NotForUtf8;
}

/// <summary>A diagnostic for a rule, with what the code fixes need.</summary>
/// <param name="Kind">Which diagnostic it is.</param>
/// <param name="Rule">The rule at fault.</param>
/// <param name="Span">The offending part of the rule's text, or null where its <see cref="Argument"/> is at fault.</param>
/// <param name="Message">Whole sentences that name the rule and say what to do. Users' text in it is escaped.</param>
internal sealed record RuleDiagnostic(DiagnosticKind Kind, Rule Rule, PatternSpan? Span, string Message)
{
    /// <summary>The text that the message shows.</summary>
    public string? Example { get; init; }

    public string Argument { get; init; } = "Options";

    public PatternEdit? Edit { get; init; }

    /// <summary>The text of a literal that could replace the pattern.</summary>
    public string? Literal { get; init; }

    /// <summary>A rule that this one would beat if it came first.</summary>
    public Rule? MoveAbove { get; init; }

    /// <summary>Whether the rule is a catch-all, which the unmatched kind could replace.</summary>
    public bool IsCatchAll { get; init; }

    public static RuleDiagnostic OnWhole(DiagnosticKind kind, Rule rule, string message) =>
        new(kind, rule, new(0, rule.Spec.IsLiteral ? rule.Spec.Text.Length : rule.Pattern.Length), message);

    /// <summary>Moves the diagnostic from the pattern with its fragments written out to the pattern as it was written.</summary>
    public RuleDiagnostic InSource() => Rule.Expansion is not { Uses.Count: > 0 } expansion ? this : this with
    {
        Span = Span is { } span ? expansion.ToSource(span) : null,
        Edit = Edit is null || expansion.TouchesFragment(Edit.Span) ? null : Edit with { Span = expansion.ToSource(Edit.Span) },
    };
}

internal sealed record PatternEdit(PatternSpan Span, string Replacement)
{
    public string ApplyTo(string pattern) => pattern[..Span.Start] + Replacement + pattern[Span.End..];
}
