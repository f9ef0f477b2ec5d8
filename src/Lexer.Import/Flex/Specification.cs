namespace Lexing.Import.Flex;

/// <summary>A rule as the source has it.</summary>
/// <param name="Pattern">Null for <c>&lt;&lt;EOF&gt;&gt;</c>.</param>
/// <param name="States">The states in which it applies. With none, it applies in every inclusive state.</param>
/// <param name="Place">Where it starts.</param>
/// <param name="Comments">The comments above it.</param>
internal sealed record SourceRule(RulePattern? Pattern, string[] States, SourcePlace Place, List<string> Comments)
{
    /// <summary>Null for <c>|</c>, which stands for the next rule's action.</summary>
    public Code? Action { get; init; }
}

/// <summary>What a flex or a JFlex file says about tokens.</summary>
internal sealed class Specification
{
    private const int MaxStates = 1000;
    private const int MaxRules = 20_000;

    private readonly List<SourceRule> _rules = [];

    public Specification(bool isJFlex)
    {
        IsJFlex = isJFlex;
        InitialState = isJFlex ? "YYINITIAL" : "INITIAL";
        Definitions = new(matchesBytes: !isJFlex);
        IsExclusive = new() { [InitialState] = false };
    }

    public bool IsJFlex { get; }

    public string InitialState { get; }

    /// <summary>Each state, in the order of the source.</summary>
    public OrderedDictionary<string, bool> IsExclusive { get; }

    public Definitions Definitions { get; }

    public Macros Macros { get; } = new();

    public IReadOnlyList<SourceRule> Rules => _rules;

    /// <summary>Whether text that no rule matches is copied to the output, and not an error.</summary>
    public bool EchoesUnmatched { get; set; }

    public List<string> Comments { get; } = [];

    public List<Untranslated> Untranslated { get; } = [];

    public void DeclareState(string name, bool isExclusive, SourcePlace place)
    {
        IsExclusive.TryAdd(name, isExclusive);
        if (IsExclusive.Count > MaxStates)
            throw new ImportException(place, $"A grammar may have at most {MaxStates} states.");
    }

    /// <summary>The states of a list such as <c>&lt;A,B&gt;</c>, together with those of the groups around it.</summary>
    public string[] StatesOf(string list, string[] outer, SourcePlace place)
    {
        string[] names = list[1..^1].Split(',', StringSplitOptions.TrimEntries);
        if (names is ["*"])
            return [.. IsExclusive.Keys];
        if (Array.Find(names, name => !IsExclusive.ContainsKey(name)) is { } unknown)
            throw new ImportException(place, $"The state {unknown} is not declared. Add it to a line that starts with %s or %x.");
        return [.. outer.Union(names)];
    }

    public void Add(SourceRule rule)
    {
        _rules.Add(rule);
        if (_rules.Count > MaxRules)
            throw new ImportException(rule.Place, $"A grammar may have at most {MaxRules} rules.");
    }

    /// <summary>Makes a fragment of a definition. One that no rule uses may be invalid, and is then only reported.</summary>
    public void KeepUnused(Definition definition, Action parse)
    {
        try
        {
            parse();
        }
        catch (ImportException error)
        {
            Untranslated.Add(new(error.Place, $"No rule uses {definition.Name}, which is left out. {error.Reason}"));
        }
    }

    /// <summary>Takes code that stands outside the actions. Comments and imports lose nothing by being left out.</summary>
    public void AddCode(Code code)
    {
        // The first comments may be a licence. Later ones are about their code.
        if (_rules.Count == 0 && Comments.Count == 0)
            Comments.AddRange((code with { End = code.End - SkipComments(code).Length }).Comments);
        Macros.Declare(code);
        if (Statements.Of(code.Words).Any(statement => !IsImport(statement)))
            Untranslated.Add(new(code.Place, "This code is not translated. Port what the actions need of it."));
    }

    private static ReadOnlySpan<char> SkipComments(Code code)
    {
        var text = code.File.Text.AsSpan(..code.End);
        foreach (var token in new CodeTokenLexer(text, code.Start))
        {
            if (token.Kind is not (CodeToken.Comment or CodeToken.Newline))
                return text[token.Start..];
        }

        return [];
    }

    private static bool IsImport(string[] statement) =>
        statement[0] is "import" or "package" || (statement[0][0] == '#' && statement[0].AsSpan(1).TrimStart().StartsWith("include"));
}
