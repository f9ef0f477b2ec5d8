using Lexing.Grammars;

namespace Lexing.Import;

/// <summary>Reads a rule file as a grammar that can be written as an enum, with its comments and with its names in PascalCase.</summary>
public sealed class RuleFileReader
{
    private readonly string _fileName;
    private readonly GrammarBuilder<string> _builder;
    private readonly RuleFileComments _comments;
    private readonly Dictionary<string, string> _names = [];
    private readonly NameScope _scope = new();

    private RuleFileReader(SourceFile file, RuleFileSyntax syntax)
    {
        _fileName = file.Name;
        _builder = RuleFile.Parse(file.Text, syntax, file.Name);
        _comments = new(file, syntax);

        // A rule that cannot be built would not compile either.
        _builder.Build();

        // jsyntaxpane passes over text that no rule matches.
        if (syntax == RuleFileSyntax.JSyntaxPane && !Draft.Roles.HasUnmatched)
            _builder.Unmatched("DEFAULT", skip: true);
    }

    private GrammarDraft<string> Draft => _builder.Draft;

    /// <exception cref="GrammarException">It lists every line that cannot be read, or else every bad rule.</exception>
    public static ImportedGrammar Read(SourceFile file, RuleFileSyntax syntax = RuleFileSyntax.Rules) =>
        new RuleFileReader(file, syntax).ToGrammar();

    private ImportedGrammar ToGrammar() => new()
    {
        Rules = Draft.Rules.ConvertAll(ToRule),
        Kinds = [.. Kinds()],
        Fragments = Draft.Fragments.ConvertAll(fragment =>
            new ImportedFragment(fragment.Name, fragment.Pattern) { Comments = _comments.OfFragment(fragment.Name) }),
        Policy = _builder.Policy,
        CodePoints = _builder.CodePoints,
        CheckTabs = _builder.CheckTabs,
        Comments = _comments.OfFile,
    };

    private ImportedRule ToRule(DraftRule<string> rule)
    {
        var (spec, (file, line, column)) = (rule.Spec, rule.Origin!(0));
        return new(NameOf(rule.Kind), spec.Text)
        {
            IsLiteral = spec.IsLiteral,
            Options = spec.Options,
            Longest = spec.Longest,
            Skip = spec.Skip,
            More = spec.More,
            Modes = [.. spec.Modes],
            Pop = spec.Pop,
            Switch = spec.Switch,
            Push = spec.Push,
            Comments = _comments.OfRuleOn(line),
            Place = new(file!, line, column),
        };
    }

    private IEnumerable<ImportedKind> Kinds()
    {
        var roles = Draft.Roles;
        (string? Kind, KindRole Role)[] holders =
        [
            (roles.Newline, KindRole.Newline),
            (roles.IgnoredNewline, KindRole.IgnoredNewline),
            (roles.Indent, KindRole.Indent),
            (roles.Dedent, KindRole.Dedent),
            (roles.Unmatched, roles.SkipsUnmatched ? KindRole.SkippedUnmatched : KindRole.Unmatched),
            (roles.End, KindRole.End),
        ];
        var rolesByKind = holders.Where(holder => holder.Kind is not null).ToLookup(holder => holder.Kind!, holder => holder.Role);
        if (rolesByKind.FirstOrDefault(group => group.Count() > 1) is { } twice)
            throw new ImportException(new(_fileName, 1, 1), $"{twice.Key} has two roles. To be imported, each needs a name of its own.");

        var closers = Draft.Pairs.ToDictionary();
        var displayNames = (roles.DisplayNames ?? []).ToLookup(entry => entry.Kind, entry => entry.Name);
        var kinds = Draft.Rules.Select(rule => rule.Kind)
            .Concat([.. rolesByKind.Select(group => group.Key), .. Draft.Trivia, .. closers.Keys, .. closers.Values])
            .Concat(displayNames.Select(group => group.Key));
        return kinds.Distinct().Select(kind => new ImportedKind(NameOf(kind))
        {
            SourceName = kind,
            DisplayName = displayNames[kind].LastOrDefault(),
            Role = rolesByKind[kind].FirstOrDefault(),
            IsTrivia = Draft.Trivia.Contains(kind),
            Closer = closers.TryGetValue(kind, out string? closer) ? NameOf(closer) : null,
            Comments = _comments.OfKind(kind),
        });
    }

    private string NameOf(string kind) =>
        _names.TryGetValue(kind, out string? name) ? name : _names[kind] = _scope.Add(Names.PascalCase(kind));
}
