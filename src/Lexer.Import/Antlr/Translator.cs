using System.Globalization;

namespace Lexing.Import.Antlr;

/// <summary>Turns the syntax of a grammar, with its imports merged in, into the model.</summary>
internal sealed class Translator
{
    private const int MaxUnrolledDepth = 8;

    private readonly GrammarSyntax _syntax;
    private readonly RulePatterns _patterns;
    private readonly NameScope _kindNames = new(), _modeNames = new(ImportedRule.DefaultMode);
    private readonly OrderedDictionary<string, string> _modes = new() { [LexerRule.DefaultMode] = ImportedRule.DefaultMode };

    /// <summary>By ANTLR's name for each.</summary>
    private readonly OrderedDictionary<string, ImportedKind> _kinds = [];

    private readonly RuleAutomata _flatAutomata;

    private Translator(GrammarSyntax syntax, int unrolledDepth)
    {
        _syntax = syntax;
        _patterns = new(syntax.LexerRules, unrolledDepth);
        _flatAutomata = new(new() { Fragments = [.. _patterns.FlatFragments], CodePoints = true });
        foreach (string mode in syntax.LexerRules.Where(rule => !rule.IsFragment).Select(rule => rule.Mode).Where(IsNew))
            _modes[mode] = _modeNames.Add(Names.PascalCase(mode));

        bool IsNew(string mode) => !_modes.ContainsKey(mode);
    }

    /// <summary>Unrolls recursion less and less deep, until the rules fit the automaton.</summary>
    public static ImportedGrammar Translate(GrammarSyntax syntax)
    {
        for (int depth = MaxUnrolledDepth; ; depth /= 2)
        {
            var translator = new Translator(syntax, depth);
            try
            {
                var grammar = translator.Translate();
                return translator._patterns.HasUnrolledRules && depth > 1 ? grammar.Checked() : grammar.CheckedLeniently();
            }
            catch (ImportException) when (translator._patterns.HasUnrolledRules && depth > 1)
            {
                continue;
            }
        }
    }

    private ImportedGrammar Translate()
    {
        var tokens = _syntax.LexerRules.Where(rule => !rule.IsFragment)
            .OrderBy(rule => _modes.IndexOf(rule.Mode))
            .SelectMany(PartsOf)
            .ToList();
        DeclareKinds(tokens);
        List<ImportedRule> rules = [.. ImplicitTokens(), .. tokens.SelectMany(RulesOf)];
        if (!rules.Exists(rule => rule.Modes[0] == ImportedRule.DefaultMode))
            throw new ImportException(_syntax.Place, "The grammar has no token in its default mode.");

        var grammar = new ImportedGrammar
        {
            Rules = rules,
            Kinds = [.. _kinds.Values],
            Fragments = [.. _patterns.Fragments],
            CodePoints = true,
            Comments = _syntax.Comments,
            Untranslated = _syntax.Untranslated,
        };
        return grammar.WithinLimits().LetEndOfTextWin([.. tokens.SelectMany(RuleAtEnd)]).WithoutEmptyTokens().LetEarlierRulesWin();
    }

    /// <summary>A rule is one part, unless its alternatives have different commands.</summary>
    private IEnumerable<Part> PartsOf(LexerRule rule) =>
        rule.Alternatives.DistinctBy(alternative => string.Join(',', alternative.Commands)).Count() == 1
            ? [new(rule, null, new(rule, rule.Alternatives[0].Commands, ModeOf))]
            : rule.Alternatives.Select(alternative => new Part(rule, alternative, new(rule, alternative.Commands, ModeOf)));

    private string ModeOf(Command command)
    {
        if (int.TryParse(command.Argument, CultureInfo.InvariantCulture, out int number) && number < _modes.Count)
            return _modes.GetAt(number).Value;
        return _modes.GetValueOrDefault(command.Argument!)
            ?? throw new ImportException(command.Place, $"There is no mode named {command.Argument} that has a token.");
    }

    /// <summary>A kind is trivia if every rule that yields it uses a channel.</summary>
    private void DeclareKinds(List<Part> parts)
    {
        var yielding = parts.Where(part => part.Effects.Yields).ToLookup(part => part.Effects.Token, part => part.Effects);
        foreach (string token in parts.Select(part => part.Effects.Token))
            Declare(token, isTrivia: yielding.Contains(token) && yielding[token].All(effects => effects.IsHidden));
        foreach (var token in _syntax.Tokens)
            _kinds[token.Name] = Declare(token.Name) with { Comments = token.Comments };
    }

    private ImportedKind Declare(string token, bool isTrivia = false, string? name = null)
    {
        if (!_kinds.TryGetValue(token, out var kind))
            _kinds[token] = kind = new(_kindNames.Add(name ?? Names.PascalCase(token))) { SourceName = token, IsTrivia = isTrivia };
        return kind;
    }

    /// <summary>A literal that only parser rules use is a token, which comes before all the lexer's rules.</summary>
    private IEnumerable<ImportedRule> ImplicitTokens()
    {
        var aliases = _syntax.LexerRules.Select(rule => rule.Alias).OfType<string>();
        foreach (var (spelling, place) in _syntax.ParserRules.SelectMany(rule => rule.Literals).ExceptBy(aliases, each => each.Spelling))
        {
            string text = new TerminalParser(spelling, place, _syntax.IgnoresCase).ReadText();
            var literal = new TerminalParser(spelling, place, _syntax.IgnoresCase).ReadLiteral();
            var kind = Declare(spelling, name: Names.ForLiteral(text));
            yield return _patterns.RulesOf(new Alternative(literal, []), kind.Name).Single() with { Place = place };
        }
    }

    private IEnumerable<ImportedRule> RulesOf(Part part)
    {
        var (source, alternative, effects) = part;
        string kind = KindOf(effects), named = _kinds[effects.Token].Name;
        List<ImportedRule> rules = [.. alternative is null ? _patterns.RulesOf(source.Name, kind) : _patterns.RulesOf(alternative, kind)];
        rules = rules.ConvertAll(rule => WithEffects(rule, part));
        bool isFirstPart = alternative is null || alternative == source.Alternatives[0];
        rules[0] = rules[0] with
        {
            Comments = isFirstPart ? source.Comments : [],
            Untranslated = [.. isFirstPart ? _patterns.UntranslatedIn(source) : [], .. effects.Untranslated],
        };

        if (kind != named)
            rules[0] = rules[0].Noting($"This yields {kind}, since {named} cannot be trivia for only some of its rules.");
        if (_patterns.CountsDepth(source.Name) && _flatAutomata.NeedsLongest(rules[0]))
            rules[0] = rules[0].Noting($"{source.Name} nests, so it takes the first alternative that matches. Put longer ones first.");

        // With a lazy loop, ANTLR's match ends between the first match and the longest. So it is sure only where those two agree.
        if (_patterns.HasLazyLoop(source.Name) && rules[0].Longest && _flatAutomata.NeedsLongest(rules[0]))
            rules[0] = rules[0].Noting($"{source.Name} takes its longest match. ANTLR may stop its lazy loop at a shorter one.");
        return rules.SelectMany(rule => WithModeChange(rule, part));
    }

    /// <summary>No token follows the end of the text, so the rule need not change the mode.</summary>
    private IEnumerable<ImportedRule> RuleAtEnd(Part part) =>
        part.Alternative is null && _patterns.RuleAtEnd(part.Rule.Name, KindOf(part.Effects)) is { } rule ? [WithEffects(rule, part)] : [];

    private string KindOf(Effects effects)
    {
        var kind = _kinds[effects.Token];
        return effects is { Yields: true, IsHidden: true } && !kind.IsTrivia
            ? Declare($"{effects.Token} on a channel", isTrivia: true, name: "Hidden" + kind.Name).Name
            : kind.Name;
    }

    private ImportedRule WithEffects(ImportedRule rule, Part part) =>
        rule with { Skip = part.Effects.Skip, More = part.Effects.More, Modes = [_modes[part.Rule.Mode]], Place = part.Rule.Place };

    private IEnumerable<ImportedRule> WithModeChange(ImportedRule rule, Part part) =>
        part.Effects.ModeChange.ApplyTo(rule, () => _modeNames.Add("After" + Names.PascalCase(part.Rule.Name)));

    /// <param name="Rule">The rule.</param>
    /// <param name="Alternative">One of its alternatives, or null for all.</param>
    /// <param name="Effects">Their commands.</param>
    private sealed record Part(LexerRule Rule, Alternative? Alternative, Effects Effects);
}
