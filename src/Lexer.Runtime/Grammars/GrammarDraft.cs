using Lexing.CompilerServices;
using Lexing.Core;
using Lexing.Core.Analysis;
using Lexing.Core.Rules;
using Lexing.Stepping;

namespace Lexing.Grammars;

/// <summary>The rules and settings that a builder has collected, not yet checked.</summary>
internal sealed class GrammarDraft<TKind>
    where TKind : notnull
{
    public List<DraftRule<TKind>> Rules { get; } = [];

    public List<FragmentSpec> Fragments { get; } = [];

    public List<(TKind Opener, TKind Closer)> Pairs { get; } = [];

    public HashSet<TKind> Trivia { get; } = [];

    /// <summary>The kinds whose rules all have <see cref="RuleSpec.More"/>.</summary>
    public HashSet<TKind> More { get; } = [];

    /// <summary>All but the trivia and the pairs.</summary>
    public KindRoles<TKind> Roles { get; } = new();

    /// <summary>The rules as they will run. A kind that ends lines gets one if it has none.</summary>
    public List<DraftRule<TKind>> CompleteRules()
    {
        var rules = Rules.ConvertAll(rule => rule with
        {
            Spec = rule.Spec with
            {
                EndsLine = Roles.RoleOf(rule.Kind).HasFlag(Role.EndsLine),
                IsTrivia = Trivia.Contains(rule.Kind),
                More = rule.Spec.More || More.Contains(rule.Kind),
            },
        });
        if (Roles.HasNewline && !rules.Exists(rule => rule.Spec.EndsLine))
        {
            var spec = new RuleSpec(Display.Escape($"{Roles.Newline}"), RuleSpec.LineEnd, IsLiteral: false, default, Skip: false);
            rules.Add(new(Roles.Newline, spec with { EndsLine = true }, null));
        }

        return rules;
    }
}

internal sealed record DraftRule<TKind>(TKind Kind, RuleSpec Spec, RuleOrigin? Origin)
{
    public ArgumentOrigins ArgumentOrigins { get; init; }

    /// <summary>Where the text that a diagnostic is about stands: the pattern, or the name of a mode.</summary>
    public RuleOrigin? OriginOf(RuleDiagnostic diagnostic) => diagnostic switch
    {
        { Span: null, Argument: "Mode" } => ArgumentOrigins.Mode ?? Origin,
        { Span: null, Argument: "Push" } => ArgumentOrigins.Push ?? Origin,
        { Span: null, Argument: "Switch" } => ArgumentOrigins.Switch ?? Origin,
        _ => Origin,
    };
}

/// <summary>Where a file names a rule's modes.</summary>
internal readonly record struct ArgumentOrigins(RuleOrigin? Mode, RuleOrigin? Push, RuleOrigin? Switch);

/// <summary>Where an offset within a rule's text stands in its file.</summary>
internal delegate (string? File, int Line, int Column) RuleOrigin(int offset);
