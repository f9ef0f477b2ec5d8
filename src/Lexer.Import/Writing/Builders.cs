namespace Lexing.Import;

/// <summary>Turns an imported grammar into one that runs with no build, and gives the tokens of its enum.</summary>
public static class Builders
{
    /// <summary>A builder with the same rules in the same order. Its diagnostics have the place of their rule in the source.</summary>
    /// <remarks>A built grammar has no actions, so a rule with <see cref="ImportedRule.Kept"/> gets the nearest that needs none.</remarks>
    public static GrammarBuilder<string> ToBuilder(this ImportedGrammar grammar) =>
        ToBuilderWithActions(grammar with { Rules = [.. grammar.Rules.Select(rule => rule.WithoutAction())] });

    /// <summary>Its grammar can lex only through an <see cref="Writing.ImportedScanner"/>, which runs the actions.</summary>
    internal static GrammarBuilder<string> ToBuilderWithActions(this ImportedGrammar grammar)
    {
        var builder = new GrammarBuilder<string>
        {
            Policy = grammar.Policy,
            CodePoints = grammar.CodePoints,
            CheckTabs = grammar.CheckTabs,
        };
        foreach (var fragment in grammar.Fragments)
            builder.Fragment(fragment.Name, fragment.Pattern);
        foreach (var rule in grammar.Rules)
        {
            var spec = rule.ToSpec() with { Action = rule.Kept is null ? null : nameof(rule.Kept) };
            builder.Add(rule.Kind, spec, _ => (rule.Place.File, rule.Place.Line, rule.Place.Column));
        }

        foreach (var kind in grammar.Kinds)
            AddRoles(builder, kind);
        return builder;
    }

    private static void AddRoles(GrammarBuilder<string> builder, ImportedKind kind)
    {
        if (kind.IsTrivia)
            builder.Trivia(kind.Name);
        if (kind.Closer is not null)
            builder.Pair(kind.Name, kind.Closer);
        if (kind.DisplayName is not null)
            builder.DisplayName(kind.Name, kind.DisplayName);

        switch (kind.Role)
        {
            case KindRole.Unmatched or KindRole.SkippedUnmatched:
                builder.Unmatched(kind.Name, skip: kind.Role == KindRole.SkippedUnmatched);
                break;
            case KindRole.End:
                builder.End(kind.Name);
                break;
            case KindRole.Newline:
                builder.Newline(kind.Name);
                break;
            case KindRole.IgnoredNewline:
                builder.IgnoredNewline(kind.Name);
                break;
            case KindRole.Indent:
                builder.Draft.Roles.Indent = kind.Name;
                break;
            case KindRole.Dedent:
                builder.Draft.Roles.Dedent = kind.Name;
                break;
        }
    }
}
