using Lexing.Import.Patterns;

namespace Lexing.Import.Flex;

/// <summary>Turns the rules of flex or JFlex into a grammar that gives the same tokens.</summary>
internal sealed class Translator
{
    private const int MaxSplitCharacters = 40;

    private readonly Specification _source;
    private readonly Definitions _definitions;
    private readonly Dictionary<string, string> _modes = [];
    private readonly List<(SourceRule Rule, Effect Effect, Code Action)> _actions;
    private readonly KindNames _kinds;
    private readonly PatternTranslator _patterns;
    private readonly List<Untranslated> _untranslated;

    private Translator(Specification source)
    {
        (_source, _definitions, _untranslated) = (source, source.Definitions, [.. source.Untranslated]);
        var modeNames = new NameScope(ImportedRule.DefaultMode);
        foreach (string state in source.IsExclusive.Keys)
            _modes[state] = state == source.InitialState ? ImportedRule.DefaultMode : modeNames.Add(Names.PascalCase(state));

        _actions = ReadActions();
        _kinds = new(_definitions, _actions.Select(each => each.Effect.Token).OfType<ReturnedToken>());
        _patterns = new(source, hasMore: _actions.Exists(each => each.Effect.More));
    }

    /// <param name="source">The rules.</param>
    /// <param name="end">The place after them.</param>
    public static ImportedGrammar Translate(Specification source, SourcePlace end) => new Translator(source).Translate(end);

    private ImportedGrammar Translate(SourcePlace end)
    {
        var matching = _actions.Where(each => each.Rule.Pattern is not null);
        List<ImportedRule> rules = [.. matching.SelectMany(each => RulesOf(each.Rule, each.Effect, each.Action))];
        if (rules.Count == 0)
            throw new ImportException(end, "The file has no rule that matches any text.");

        List<ImportedKind> roles = [.. EndKind(), .. UnmatchedKind()];
        rules.AddRange(RulesForEmptyModes(rules, end));
        var used = rules.Select(rule => rule.Kind).ToHashSet();
        var grammar = new ImportedGrammar
        {
            Rules = rules,
            Kinds = [.. roles.Concat(_kinds.Named.Where(kind => used.Contains(kind.Name))).DistinctBy(kind => kind.Name)],
            Fragments = [.. _patterns.Fragments()],
            CodePoints = true,
            Comments = _source.Comments,
            Untranslated = _untranslated,
        };
        return _patterns.WithLookaheads(grammar).LetEarlierRulesWin().CheckedLeniently();
    }

    private List<(SourceRule, Effect, Code)> ReadActions()
    {
        var reader = new ActionReader(_source.IsExclusive.Keys, _source.InitialState, _source.Macros);
        var actions = new List<(SourceRule, Effect, Code)>();
        var waiting = new List<SourceRule>();
        foreach (var rule in _source.Rules)
        {
            waiting.Add(rule);
            if (rule.Action is not { } action)
                continue;

            var effect = reader.Read(action);
            actions.AddRange(waiting.Select(each => (each, effect, action)));
            waiting.Clear();
        }

        return waiting is [.., var last] ? throw new ImportException(last.Place, "This rule's '|' has no rule after it.") : actions;
    }

    private List<ImportedRule> RulesOf(SourceRule source, Effect effect, Code action)
    {
        var pattern = source.Pattern!;
        var blank = new ImportedRule("", "")
        {
            Modes = ModesOf(source),
            Skip = effect.Token is null && !effect.More,
            More = effect.More,
            Pop = effect.Pop,
            Switch = effect.Switch is null ? null : _modes[effect.Switch],
            Push = effect.Push is null ? null : _modes[effect.Push],
            Place = source.Place,
        };

        var rules = new List<ImportedRule>();
        foreach (var (part, token) in Cases(pattern, effect.Token))
        {
            string kind = token is null ? _kinds.OfSkipped(blank, pattern.Head) : _kinds.Of(token, pattern.Head);
            rules.AddRange(_patterns.RulesOf(part, effect.Kept, blank with { Kind = kind }));
        }

        if (rules is [])
        {
            _untranslated.Add(new(source.Place, "This rule is left out, since it never matches a character.", action.Text));
            return [];
        }

        // An action that several rules share is reported once, with the rule that has it.
        var loss = source.Action is null ? Loss.None : effect.Token?.Form == TokenForm.Stop ? Loss.Stopping : effect.Loss;
        string outcome = "yields " + (effect.Token is null ? "no token" : rules[0].Kind != rules[^1].Kind ? "a token" : rules[0].Kind);
        rules[0] = rules[0] with
        {
            Comments = [.. source.Comments, .. loss == Loss.None ? source.Action?.Comments ?? [] : []],
            Untranslated = [.. rules[0].Untranslated, .. loss == Loss.None ? [] : new[] { Report(loss, outcome, action) }],
        };
        return rules;
    }

    private static Untranslated Report(Loss loss, string outcome, Code action)
    {
        string message = loss switch
        {
            Loss.OtherWork => $"The rule {outcome}. The rest of its action is not translated.",
            Loss.Steering => $"The tokens may differ: the rule always {outcome}, but its action may do otherwise.",
            _ => $"The action stops the scanner. The rule {outcome} instead, and goes on.",
        };
        return new(action.Place, message, action.Text);
    }

    /// <summary><c>[+-] return *yytext;</c> returns two kinds, so it becomes a rule for each.</summary>
    private IEnumerable<(RulePattern Pattern, ReturnedToken? Token)> Cases(RulePattern pattern, ReturnedToken? token)
    {
        if (token?.Form != TokenForm.FirstCharacter || _definitions.SetOf(pattern.Head) is not { IsNegated: false, Properties: [] } set
            || set.Ranges.Any(range => range.Last > 0x7F) || set.Ranges.Sum(range => range.Last - range.First + 1) > MaxSplitCharacters)
        {
            return [(pattern, token)];
        }

        return set.Ranges
            .SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1))
            .Distinct()
            .Select(CharacterSet.TextOf)
            .Select(text => (pattern with { Head = new Literal(text) }, (ReturnedToken?)new(TokenForm.Character, text)));
    }

    private string[] ModesOf(SourceRule rule)
    {
        var states = rule.States.Length > 0 ? rule.States : _source.IsExclusive.Where(state => !state.Value).Select(state => state.Key);
        return [.. states.Select(state => _modes[state])];
    }

    /// <summary>A lexer has one kind for the end of the text. It is the one that the initial state returns there.</summary>
    private List<ImportedKind> EndKind()
    {
        var endings = _actions.FindAll(each => each.Rule.Pattern is null);
        var main = endings.Find(each => each.Rule.States is [] || each.Rule.States.Contains(_source.InitialState));
        var token = main.Effect?.Token is { Form: not TokenForm.Stop } returned ? returned : null;
        string? name = token is null ? null : token.Form == TokenForm.Name ? _kinds.Of(token, Element.Empty) : _kinds.Unique("End");
        foreach (var (_, effect, action) in endings.DistinctBy(each => each.Action))
        {
            bool endsAlike = (effect.Token is { Form: not TokenForm.Stop } ? effect.Token : null) == token;
            string message = $"In every mode the end of the text yields {name ?? "no token"}. This action is not translated.";
            if (!endsAlike || effect.Loss != Loss.None)
                _untranslated.Add(new(action.Place, message, action.Text));
        }

        return name is null ? [] : [new(name) { Role = KindRole.End, Comments = main.Rule.Comments }];
    }

    private IEnumerable<ImportedKind> UnmatchedKind()
    {
        const string Comment = "The original copies text that no rule matches to its output, and returns no token for it.";
        return _source.EchoesUnmatched ? [new(_kinds.Unique("Echoed")) { Role = KindRole.SkippedUnmatched, Comments = [Comment] }] : [];
    }

    /// <summary>A state may have no rules, but a mode that the lexer can be in must have one.</summary>
    private List<ImportedRule> RulesForEmptyModes(List<ImportedRule> rules, SourcePlace place)
    {
        var entered = rules.SelectMany(rule => new[] { rule.Push, rule.Switch }).OfType<string>().Prepend(ImportedRule.DefaultMode);
        string[] empty = [.. entered.Except(rules.SelectMany(rule => rule.Modes))];
        if (empty is [])
            return [];

        var any = new ImportedRule(_kinds.Unique("Unexpected"), "(?s).") { Modes = empty, Skip = _source.EchoesUnmatched, Place = place };
        return [any with { Comments = ["The original has no rules for these modes."] }];
    }
}
