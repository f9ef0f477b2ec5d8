using Lexing.Import.Patterns;

namespace Lexing.Import.Antlr;

/// <summary>Gives the literals or the pattern of each rule, and the fragments that those patterns use.</summary>
internal sealed class RulePatterns
{
    /// <summary>A longer list of literals reads better as one pattern.</summary>
    private const int MaxLiterals = 8;

    private readonly Dictionary<string, LexerRule> _rules;
    private readonly RecursionRemover _recursion;
    private readonly Dictionary<string, Element> _bodies;
    private readonly Dictionary<string, string> _fragmentNames = [];
    private readonly HashSet<string> _used;

    /// <summary>The rules that count their depth or have a lazy loop, by themselves or in a rule that they use.</summary>
    private readonly HashSet<string> _counting, _lazy;

    public RulePatterns(List<LexerRule> rules, int unrolledDepth)
    {
        _rules = rules.ToDictionary(rule => rule.Name);
        var references = rules.SelectMany(rule => rule.Alternatives).SelectMany(alternative => alternative.Body.References).ToList();
        if (references.Find(reference => !_rules.ContainsKey(reference.Name)) is { } unknown)
            throw new ImportException(unknown.Place, $"There is no lexer rule named {unknown.Name}.");

        _recursion = new(rules, unrolledDepth);
        _bodies = _recursion.Bodies.ToDictionary(pair => pair.Key, pair => Simplify(pair.Value));

        // A fragment that the source never uses is kept. One that only became unused here is not.
        var referenced = references.Select(reference => reference.Name).ToHashSet();
        var roots = rules.Where(rule => !rule.IsFragment || !referenced.Contains(rule.Name)).ToList();
        var keptAnyway = roots.Where(rule => rule.IsFragment || _recursion.Counting.ContainsKey(rule.Name)).Select(rule => rule.Name);
        _used = Graphs.Reach(roots.SelectMany(rule => NamesIn(rule.Name)).Concat(keptAnyway), NamesIn);

        var users = _bodies.Keys.SelectMany(NamesIn, (user, used) => (user, used)).ToLookup(pair => pair.used, pair => pair.user);
        _counting = Graphs.Reach(_recursion.Counting.Keys, name => users[name]);
        _lazy = Graphs.Reach(_bodies.Keys.Where(name => _bodies[name].Parts.Any(IsLazyLoop)), name => users[name]);

        var scope = new NameScope();
        foreach (string name in _bodies.Keys.Where(_used.Contains))
            _fragmentNames[name] = scope.Add(Names.PascalCase(name));
    }

    public bool HasUnrolledRules => _recursion.Unrolled.Count > 0;

    /// <summary>A token's own comments and code stand on its member, and not on its fragment.</summary>
    public IEnumerable<ImportedFragment> Fragments => _fragmentNames.Select(pair =>
        _rules.GetValueOrDefault(pair.Key) is { IsFragment: true } rule
            ? new ImportedFragment(pair.Value, Write(_bodies[pair.Key])) { Comments = rule.Comments, Untranslated = UntranslatedIn(rule) }
            : new ImportedFragment(pair.Value, Write(_bodies[pair.Key])));

    /// <summary>The fragments as they are when nothing nests, so that a DFA can stand for each.</summary>
    public IEnumerable<ImportedFragment> FlatFragments => _fragmentNames.Select(pair =>
    {
        var body = _recursion.Counting.TryGetValue(pair.Key, out var flat) ? Simplify(flat) : _bodies[pair.Key];
        return new ImportedFragment(pair.Value, Write(body));
    });

    public bool CountsDepth(string rule) => _counting.Contains(rule);

    public bool HasLazyLoop(string rule) => _lazy.Contains(rule);

    /// <summary>The paths of a rule that end in <c>EOF</c>, if any. With a lazy loop, those paths alone would read too far.</summary>
    public ImportedRule? RuleAtEnd(string name, string kind)
    {
        var paths = _lazy.Contains(name) || CountsDepth(name) ? Element.Never : AtEnd(_bodies[name], followsReferences: true);
        return paths == Element.Never ? null : PatternRule(paths, kind);
    }

    public List<Untranslated> UntranslatedIn(LexerRule rule) =>
        _recursion.Losses.TryGetValue(rule.Name, out var loss) ? [.. rule.Untranslated, loss] : rule.Untranslated;

    /// <summary>The rules for all the alternatives of a token.</summary>
    public IEnumerable<ImportedRule> RulesOf(string name, string kind) => _used.Contains(name) && _bodies[name] is not Literal
        ? [PatternRule(new Reference(name, default), kind)]
        : RulesOfSimplified(_bodies[name], kind);

    /// <summary>The rules for one alternative with commands of its own.</summary>
    public IEnumerable<ImportedRule> RulesOf(Alternative alternative, string kind) => RulesOfSimplified(Simplify(alternative.Body), kind);

    private IEnumerable<ImportedRule> RulesOfSimplified(Element body, string kind)
    {
        bool areLiterals = body.Alternatives.Length is > 0 and <= MaxLiterals && body.Alternatives.All(each => each is Literal);
        return areLiterals
            ? body.Alternatives.Cast<Literal>().Distinct().Select(each => ImportedRule.Literal(kind, each.Text, each.IgnoresCase))
            : [PatternRule(body, kind)];
    }

    private ImportedRule PatternRule(Element body, string kind) => new(kind, Write(body)) { Longest = !IsOrdered(body) };

    /// <summary>Whether a rule takes the first match in the order of its alternatives, as <c>Regex</c> does.</summary>
    /// <remarks>
    /// In ANTLR, every path that has passed a lazy loop gives way to an earlier path that matches. A regex that counts its depth
    /// has no other order to offer.
    /// </remarks>
    private bool IsOrdered(Element body)
    {
        var own = body is Reference reference ? _bodies[reference.Name] : body;
        return IsLazyLoop(own.Items.SkipWhile(item => item is Literal or CharacterSet).FirstOrDefault())
            || body.References.Any(used => CountsDepth(used.Name));
    }

    private static bool IsLazyLoop(Element? element) => element is Repeat { IsLazy: true };

    private Element AtEnd(Element element, bool followsReferences) => element switch
    {
        EndOfText => element,
        Reference reference when followsReferences => AtEnd(_bodies[reference.Name], followsReferences: false),
        Choice => Element.ChoiceOf(element.Alternatives.Select(alternative => AtEnd(alternative, followsReferences))),
        Sequence { Elements: [.. var head, var last] } => Element.SequenceOf([.. head, AtEnd(last, followsReferences)]),
        Repeat { Quantifier: '?' } optional => AtEnd(optional.Body, followsReferences),
        Repeat loop => Element.SequenceOf(loop with { Quantifier = '*' }, AtEnd(loop.Body, followsReferences)),
        _ => Element.Never,
    };

    private IEnumerable<string> NamesIn(string rule) => _bodies[rule].References.Select(reference => reference.Name);

    private string Write(Element element) => PatternWriter.Write(element, name => _fragmentNames[name]);

    /// <summary>Writes the text of a literal token in place of its name, and finds the literals that are spelt in pieces.</summary>
    private Element Simplify(Element body)
    {
        var inlined = body.Replace(reference =>
            _rules.GetValueOrDefault(reference.Name) is { IsFragment: false } && _recursion.Bodies[reference.Name] is Literal literal
                ? literal
                : reference);
        return Element.ChoiceOf(inlined.Alternatives.Select(alternative => AsLiteral(alternative) ?? alternative));
    }

    /// <summary>Finds <c>'a' 'b'</c>, and the keyword in <c>I F</c> where each letter is a fragment such as <c>[iI]</c>.</summary>
    private Literal? AsLiteral(Element element)
    {
        var pieces = element.Items.Select(item => item as Literal ?? AsLetter(item)).ToList();
        if (pieces.Count < 2 || pieces.Contains(null))
            return null;

        string text = string.Concat(pieces.Select(piece => piece!.Text));
        bool ignoresCase = pieces.Exists(piece => piece!.IgnoresCase);
        bool isMixed = ignoresCase && pieces.Exists(piece => !piece!.IgnoresCase && piece.Text.Any(char.IsLetter));
        return isMixed ? null : new(text, ignoresCase);
    }

    private Literal? AsLetter(Element element) =>
        CharacterSet.From(element is Reference reference ? _recursion.Bodies[reference.Name] : element)?.LetterInBothCases is char letter
            ? new($"{letter}", IgnoresCase: true)
            : null;
}
