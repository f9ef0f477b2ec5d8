using Lexing.Core.Rules;

namespace Lexing.Grammars;

/// <summary>What a builder has been told.</summary>
internal sealed class GrammarDraft<TKind>
    where TKind : notnull
{
    public List<DraftRule<TKind>> Rules { get; } = [];

    public List<FragmentSpec> Fragments { get; } = [];

    public List<(TKind Opener, TKind Closer)> Pairs { get; } = [];

    public HashSet<TKind> Trivia { get; } = [];

    public Role<TKind>? Unmatched { get; set; }

    public Role<TKind>? End { get; set; }

    public Role<TKind>? Newline { get; set; }

    public (TKind Indent, TKind Dedent)? Levels { get; set; }

    public bool EndsLine(TKind kind) => Newline is not null && EqualityComparer<TKind>.Default.Equals(kind, Newline.Kind);

    /// <summary>The rules as they will run. A kind that ends lines gets one if it has none.</summary>
    public List<DraftRule<TKind>> CompleteRules()
    {
        var rules = Rules.ConvertAll(rule => EndsLine(rule.Kind) ? rule with { Spec = rule.Spec with { EndsLine = true } } : rule);
        if (Newline is not null && !rules.Exists(rule => rule.Spec.EndsLine))
            rules.Add(new(Newline.Kind, new(Core.Display.Escape($"{Newline.Kind}"), RuleSpec.LineEnd, false, default, false) { EndsLine = true }, null));
        return rules;
    }
}

internal sealed record DraftRule<TKind>(TKind Kind, RuleSpec Spec, RuleOrigin? Origin);

/// <summary>A kind that no rule yields.</summary>
internal sealed record Role<TKind>(TKind Kind, bool Skip = false);

/// <summary>Where an offset within a rule's text stands in its file.</summary>
internal delegate (string? File, int Line, int Column) RuleOrigin(int offset);
