using System.Text.RegularExpressions;
using Lexing.Core;
using Lexing.Core.Rules;
using static Lexing.RuleFiles.Keywords;

namespace Lexing.RuleFiles;

/// <summary>Turns the entries of any syntax into rules, fragments, modes and options.</summary>
/// <remarks>
/// Version 1 allowed only skip, literal and unmatched before a name, and any name. So every later feature needs at least two words,
/// of which one before the last is new: <c>mode String</c> was an error, while <c>mode = x</c> is still a rule named mode.
/// </remarks>
internal sealed class RuleBinder<TKind>
    where TKind : notnull
{
    private readonly GrammarBuilder<TKind> _builder = new();
    private readonly KindLookup<TKind> _lookup;
    private readonly RoleBinder<TKind> _roles;
    private readonly HashSet<string> _options = [], _fragments = [];

    /// <summary>The last mode line: its names with commas between, and its first word.</summary>
    private (string Names, Word First)? _section;

    public RuleBinder(KindLookup<TKind> lookup) => (_lookup, _roles) = (lookup, new(_builder));

    public GrammarBuilder<TKind> Bind(IEnumerable<Entry> entries)
    {
        List<GrammarDiagnostic> errors = [.. entries.Select(entry => entry.Error ?? Add(entry)).OfType<GrammarDiagnostic>()];
        if (errors.Count == 0 && _roles.CheckIndentation() is { } error)
            errors.Add(error);
        if (errors.Count > 0)
            throw new GrammarException([.. errors]);

        ApplyOptions();
        return _builder;
    }

    /// <summary>Returns why the entry was not added, or null if it was. So do the methods that it calls.</summary>
    private GrammarDiagnostic? Add(Entry entry) => Word.In(entry) switch
    {
        [] => new(GrammarDiagnostic.UnusableInput, "The rule has no name. Write NAME = pattern.", entry.KeyOrigin(0)),
        [{ Text: Option or Mode or Pair } first, _, ..] when entry.HasValue =>
            first.Error($"A line that starts with '{first.Text}' takes no '='."),
        [{ Text: Option } first, _, ..] words => AddOptions(first, Listed(words)),
        [{ Text: Mode } first, _, ..] words => StartSection(first, Listed(words)),
        [{ Text: Pair } first, _, ..] words => AddPair(first, Listed(words)),
        [{ Text: Fragment }, var name] => AddFragment(name, entry),
        [{ Text: Fragment } first, _, ..] => first.Error($"A fragment has one name. Write: {Fragment} NAME = pattern"),
        [{ Text: DisplayName }, var name] when entry.HasValue => AddDisplayName(name, entry.Value),
        [{ Text: DisplayName } first, _, ..] => first.Error($"A kind's name for errors is written: {DisplayName} NAME = text"),
        [.., var name] words => AddKind([.. words.SkipLast(1)], name, entry),
    };

    private static Word[] Listed(Word[] declaration) => [.. declaration.Skip(1).SelectMany(word => word.SplitAtCommas())];

    private GrammarDiagnostic? AddOptions(Word first, Word[] options)
    {
        string known = string.Join(", ", OfOptions);
        if (options is [])
            return first.Error($"The line names no option. The options are {known}.");
        if (Array.Find(options, option => !OfOptions.Contains(option.Text)) is { } unknown)
            return unknown.Error($"There is no option {Display.Quote(unknown.Text)}. The options are {known}.");
        _options.UnionWith(options.Select(option => option.Text));
        return null;
    }

    private GrammarDiagnostic? StartSection(Word first, Word[] modes)
    {
        if (modes is [])
            return first.Error($"The line names no mode. Write: {Mode} NAME");
        _section = (string.Join(", ", modes.Select(mode => mode.Text)), modes[0]);
        return FirstError(modes.Select(mode => mode.CheckName()));
    }

    private GrammarDiagnostic? AddPair(Word first, Word[] names)
    {
        if (names is not [var openerName, var closerName])
            return first.Error($"A pair has two names. Write: {Pair} OPENER CLOSER");
        var (opener, openerError) = KindOf(openerName);
        var (closer, closerError) = KindOf(closerName);
        return openerError ?? closerError ?? _roles.AddPair(opener, closer, first);
    }

    private GrammarDiagnostic? AddFragment(Word name, Entry entry)
    {
        if (name.CheckName() is { } error)
            return error;
        if (!entry.HasValue)
            return name.Error($"The fragment {name.Text} has no pattern. Write: {Fragment} {name.Text} = pattern");
        if (!_fragments.Add(name.Text))
            return name.Error($"There are several fragments named {name.Text}. Keep one.", "LEX019");
        _builder.Fragment(name.Text, entry.Value);
        return null;
    }

    private GrammarDiagnostic? AddDisplayName(Word name, string text)
    {
        var (kind, error) = KindOf(name);
        if (error is null)
            _builder.DisplayName(kind, text);
        return error;
    }

    /// <summary>Adds a rule of a kind, a role of a kind, or both.</summary>
    private GrammarDiagnostic? AddKind(Word[] modifiers, Word name, Entry entry)
    {
        var roles = Array.FindAll(modifiers, word => OfRoles.Contains(word.Text));
        if (entry.Value is null && roles is [])
            return modifiers.FirstOrDefault(name).Error("The line has no '='. Write NAME = pattern, or start a comment with '#'.");
        if (FirstError(modifiers.Select(CheckModifier)) is { } badModifier)
            return badModifier;

        var (kind, badName) = KindOf(name);
        if (badName is not null)
            return badName;

        bool skip = Array.Exists(modifiers, word => word.Text == Skip);
        bool describesRule = Array.Exists(modifiers, word => word.Text != Skip && OfRules.Contains(word.Text));
        bool skipsUnmatched = skip && Array.Exists(roles, role => role.Text == Unmatched);
        bool hasRule = entry.HasValue || roles is [] || describesRule || (skip && !skipsUnmatched);
        return FirstError(roles.DistinctBy(role => role.Text).Select(role => _roles.Add(role.Text, kind, name, hasRule, skip)))
            ?? (hasRule ? AddRule(kind, modifiers, name, entry) : null);
    }

    private static GrammarDiagnostic? CheckModifier(Word word)
    {
        if (word.Argument is { } mode)
            return mode.CheckName();
        if (word.Text.Split('(')[0] is (Push or Switch) and var change)
            return word.Error($"'{change}' takes one mode. Write: {change}(MODE)");
        if (OfRules.Contains(word.Text) || OfRoles.Contains(word.Text))
            return null;
        string known = string.Join(", ", OfRules.Concat(OfRoles));
        return word.Error($"The word {Display.Quote(word.Text)} may not stand before a name. These may: {known}.");
    }

    private GrammarDiagnostic? AddRule(TKind kind, Word[] modifiers, Word name, Entry entry)
    {
        if (!entry.HasValue)
        {
            string message = $@"The rule {name.Text} has nothing after its '='. For a blank, write the pattern \x20.";
            return new(GrammarDiagnostic.UnusableInput, message, entry.ValueOrigin(0));
        }

        var words = modifiers.ToLookup(word => word.Text);
        if ((words[Push].ElementAtOrDefault(1) ?? words[Switch].ElementAtOrDefault(1)) is { } repeated)
            return repeated.Error($"A rule can have only one '{repeated.Text}'.");

        var (pushed, switched) = (words[Push].FirstOrDefault()?.Argument, words[Switch].FirstOrDefault()?.Argument);
        var options = words.Contains(IgnoreCase) ? RegexOptions.IgnoreCase : RegexOptions.None;
        var spec = new RuleSpec("", entry.Value, words.Contains(Literal), options, words.Contains(Skip))
        {
            More = words.Contains(More),
            Mode = _section?.Names,
            Push = pushed?.Text,
            Pop = words.Contains(Pop),
            Switch = switched?.Text,
            Longest = words.Contains(Longest) && !words.Contains(Literal),
        };
        _builder.Add(kind, spec, entry.ValueOrigin);

        var (rules, section) = (_builder.Draft.Rules, _section?.First);
        rules[^1] = rules[^1] with { ArgumentOrigins = new(section?.Origin, pushed?.Origin, switched?.Origin) };
        return null;
    }

    /// <summary>An option holds for the whole file, wherever it stands.</summary>
    private void ApplyOptions()
    {
        _builder.CodePoints = _options.Contains(CodePoints);
        _builder.CheckTabs = _options.Contains(CheckTabs);
        _builder.Policy = _options.Contains(FirstMatch) ? MatchPolicy.First : MatchPolicy.Longest;

        var rules = _builder.Draft.Rules;
        for (int i = 0; i < rules.Count; i++)
        {
            var spec = rules[i].Spec;
            if (_options.Contains(IgnoreCase))
                spec = spec with { Options = RegexOptions.IgnoreCase };
            if (_options.Contains(Longest) && !spec.IsLiteral)
                spec = spec with { Longest = true };
            rules[i] = rules[i] with { Spec = spec };
        }
    }

    private (TKind Kind, GrammarDiagnostic? Error) KindOf(Word name)
    {
        if (name.CheckName() is { } error)
            return (default!, error);
        var (kind, message) = _lookup(name.Text);
        return (kind, message is null ? null : name.Error(message));
    }

    private static GrammarDiagnostic? FirstError(IEnumerable<GrammarDiagnostic?> results) =>
        results.FirstOrDefault(error => error is not null);
}
