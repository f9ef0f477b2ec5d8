using Lexing.Import.Patterns;

namespace Lexing.Import.Flex;

/// <summary>Names the kinds. flex and JFlex name only the tokens that they return, and the other rules need a name too.</summary>
internal sealed class KindNames
{
    private readonly NameScope _scope = new();
    private readonly OrderedDictionary<ReturnedToken, string> _names = [];
    private readonly Definitions _definitions;
    private (string Wanted, string Name) _lastSkipped = ("", "");

    /// <param name="definitions">The definitions.</param>
    /// <param name="tokens">Every token that is returned. Those with a name choose first, so that they keep it.</param>
    public KindNames(Definitions definitions, IEnumerable<ReturnedToken> tokens)
    {
        _definitions = definitions;
        foreach (var token in tokens.Where(token => token.Form == TokenForm.Name))
            Of(token, Element.Empty);
    }

    /// <summary>The kinds that the source names.</summary>
    public IEnumerable<ImportedKind> Named =>
        _names.Where(each => each.Key.Form == TokenForm.Name).Select(each => new ImportedKind(each.Value) { SourceName = each.Key.Text });

    public string Unique(string wanted) => _scope.Add(wanted);

    public string Of(ReturnedToken token, Element pattern)
    {
        if (_names.TryGetValue(token, out string? known))
            return known;

        string name = Unique(token.Form switch
        {
            TokenForm.Name => Names.PascalCase(token.Text),
            TokenForm.Character => Names.ForLiteral(token.Text),
            TokenForm.Number => Describe(pattern) ?? Names.Identifier($"Token{token.Text}"),
            TokenForm.FirstCharacter => "Character",
            TokenForm.Stop => "Stop",
            _ => Describe(pattern) ?? "Token",
        });

        // Two computed kinds are not known to be the same.
        return token.Form == TokenForm.Computed ? name : _names[token] = name;
    }

    /// <summary>Names a rule that yields no token by what it does. Neighbours that do the same share a name.</summary>
    public string OfSkipped(ImportedRule rule, Element pattern)
    {
        string? within = rule.Modes is [not ImportedRule.DefaultMode and var only] ? only : null;
        string wanted = (rule.Push ?? rule.Switch) switch
        {
            not (null or ImportedRule.DefaultMode) and var entered => $"Begin{entered}",
            _ when rule.ChangesMode => $"End{within ?? "Mode"}",
            _ when within is not null => $"{within}Text",
            _ => IsBlank(pattern) ? "Whitespace" : Describe(pattern) ?? "Skipped",
        };
        if (_lastSkipped.Wanted != wanted)
            _lastSkipped = (wanted, Unique(wanted));
        return _lastSkipped.Name;
    }

    private static string? Describe(Element pattern) => pattern switch
    {
        Reference reference => reference.Name,
        Literal literal => Names.ForLiteral(literal.Text),
        Repeat repeat => Describe(repeat.Body),
        _ => null,
    };

    private bool IsBlank(Element pattern) => _definitions.SetOf(pattern is Repeat repeat ? repeat.Body : pattern) switch
    {
        { IsNegated: false, Properties: [] or [@"\s"] } set => set.Ranges.All(range => range.Last <= ' '),
        _ => false,
    };
}
