namespace Lexing.Import;

/// <summary>A grammar in this library's own terms, whatever format it was read from.</summary>
/// <remarks>
/// The rules mean what they mean on a <see cref="GrammarBuilder{TKind}"/>, so a literal beats a pattern on a tie. A reader of a
/// format in which the earlier rule always wins passes its result through <see cref="Ties.LetEarlierRulesWin"/>.
/// </remarks>
public sealed record ImportedGrammar
{
    /// <summary>In order of precedence. The rules of one kind may stand far apart.</summary>
    public IReadOnlyList<ImportedRule> Rules { get; init; } = [];

    /// <summary>The kinds that have something to say beyond their rules, or have no rule. Others need not be listed.</summary>
    public IReadOnlyList<ImportedKind> Kinds { get; init; } = [];

    public IReadOnlyList<ImportedFragment> Fragments { get; init; } = [];

    public MatchPolicy Policy { get; init; }

    public bool CodePoints { get; init; }

    public bool CheckTabs { get; init; }

    /// <summary>The lines of comment at the head of the file, such as its licence, without their markers.</summary>
    public IReadOnlyList<string> Comments { get; init; } = [];

    /// <summary>What was not translated and belongs to no rule.</summary>
    public IReadOnlyList<Untranslated> Untranslated { get; init; } = [];

    /// <summary>All that was not translated, in the order of the source.</summary>
    public IEnumerable<Untranslated> AllUntranslated => Untranslated
        .Concat(Fragments.SelectMany(fragment => fragment.Untranslated))
        .Concat(Rules.SelectMany(rule => rule.Untranslated))
        .Distinct()
        .OrderBy(item => item.Place.File, StringComparer.Ordinal)
        .ThenBy(item => (item.Place.Line, item.Place.Column));
}
