using Lexing.Core.Analysis;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;
using Lexing.Generator.Model;
using Lexing.Generator.Plan.Chunks;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexing.Generator.Plan;

/// <summary>One entry of the automaton, and the rules that run beside it.</summary>
/// <param name="Index">For a mode, also the mode's number.</param>
/// <param name="Name">What its methods are named after. It is empty for the default mode.</param>
/// <param name="HasAutomaton">Whether any of its rules is on the automaton.</param>
/// <param name="Scan">Null where the automaton is too large to be code.</param>
/// <param name="Loners">The rules that run alone.</param>
internal sealed record EntryPlan(int Index, string Name, bool HasAutomaton, ScanPlan? Scan, IReadOnlyList<Rule> Loners)
{
    public CharSet? Blanks { get; init; }

    public ChunkPlan? Chunks { get; init; }
}

/// <summary>Everything decided about a lexer, ready to be written as C#.</summary>
internal sealed class LexerPlan
{
    /// <summary>The number after the last rule's, which stands for text that no rule matches.</summary>
    public const string UnmatchedRule = "Rule.NoneUpToNext";

    private readonly string[] _identifiers;
    private readonly Dfa? _automaton;
    private readonly Optimizations _optimizations;
    private readonly CancellationToken _cancellation;

    public LexerPlan(LexerModel model, RuleBook rules, Optimizations optimizations, bool isUtf8, CancellationToken cancellation)
    {
        (Model, Rules, _optimizations, IsUtf8, _cancellation) = (model, rules, optimizations, isUtf8, cancellation);
        _automaton = isUtf8 && rules.Automaton is { } automaton ? Utf8Automaton.From(automaton) : rules.Automaton;
        var names = new NameScope("None", "NoneUpToNext", "Rule", "Regex", "RegexOptions", "Equals", "GetType", "GetHashCode", "ToString", "ReferenceEquals", "MemberwiseClone");

        // The regex generator drops the @ from a keyword.
        _identifiers = [.. model.Rules.Select(rule => names.Claim(SyntaxFacts.GetKeywordKind(rule.Name) == SyntaxKind.None ? rule.Name : rule.Name + "_"))];

        var entryNames = new NameScope("Alone", "InMode");
        Modes =
        [
            .. rules.Modes.Select((mode, index) => PlanEntry(
                index,
                index == 0 ? "" : entryNames.Claim("In" + string.Concat(mode.Where(c => c < 0x80 && char.IsLetterOrDigit(c)))),
                [.. rules.RulesIn(index).Where(rule => rule.Spec.Guard is null)])),
        ];
        Guarded = [.. ValidRules.Where(rule => rule.Spec.Guard is not null).Select(rule => (rule, PlanEntry(rules.EntriesOf(rule).First(), entryNames.Claim(NameOf(rule.Rank)), [rule])))];
        HasCaptures = !isUtf8 && ValidRules.Any(rule => rule.Root.Descendants().Any(node => node is GroupNode { Name: not null } or OpaqueNode { Kind: OpaqueKind.Unknown }));
    }

    public LexerModel Model { get; }

    public RuleBook Rules { get; }

    public bool IsUtf8 { get; }

    /// <summary>The type of the text's units, as C#.</summary>
    public string Unit => IsUtf8 ? "byte" : "char";

    /// <summary>Why the lexer must not run. An analyzer reports it too, but a build can run without analyzers.</summary>
    public string? Problem =>
        Rules.Rules.Where(rule => rule.Error is not null).Select(rule => $"The rule {rule.Name} is invalid. {rule.Error!.Message}").FirstOrDefault() ?? Model.CallbackProblem;

    public IReadOnlyList<EntryPlan> Modes { get; }

    public IReadOnlyList<(Rule Rule, EntryPlan Entry)> Guarded { get; }

    public bool HasCaptures { get; }

    public bool HasChunks => Modes.Any(mode => mode.Chunks is not null);

    /// <summary>Whether a chunk's token needs nothing but to be handed out, so that the loops over tokens can do that themselves.</summary>
    public bool TakesChunksInLine => HasChunks && Uses(Optimizations.InLine) && !HasModes && !Model.HasCallbacks && Model.NewlineKind is null;

    public bool HasModes => Modes.Count > 1 || Model.Rules.Any(rule => rule.Push is not null || rule.Pop || rule.Switch is not null);

    /// <summary>The current mode, as C#.</summary>
    public string Mode => HasModes ? "__modes.Current" : "0";

    public IEnumerable<Rule> ValidRules => Rules.Rules.Where(rule => rule.Error is null);

    /// <summary>The rules that have a regex, whether or not they also are on the automaton.</summary>
    public IEnumerable<Rule> RegexRules => ValidRules.Where(rule => rule.Plain is null && !IsUtf8);

    /// <summary>The UTF-8 twin. Where the rules do not allow one, it is an empty shell that throws, so that no other errors follow.</summary>
    public LexerPlan ForUtf8(string name)
    {
        var model = Model with { Place = Model.Place with { Name = LexerPlace.Identifier(name) }, UserFields = new([]), Utf8Name = null, CharLexerName = Model.Place.Name };
        return (Problem ?? Utf8Check.Find(Rules, Model.UseAutomaton).FirstOrDefault()?.Message) is { } problem
            ? new(model with { Rules = new([]), NewlineKind = null, CallbackProblem = problem }, new RuleBook([], false, false, _cancellation), _optimizations, isUtf8: true, _cancellation)
            : new(model, Rules, _optimizations, isUtf8: true, _cancellation);
    }

    public bool Uses(Optimizations step) => (_optimizations & step) != 0;

    /// <summary>A rule's name among the others, without any <c>@</c>.</summary>
    public string NameOf(int rank) => _identifiers[Rules.Rules[rank].Index];

    public string IdentifierOf(Rule rule) => LexerPlace.Identifier(NameOf(rule.Rank));

    public string ConstantOf(int rank) => rank == Dfa.NoRule ? "Rule.None" : $"Rule.{IdentifierOf(Rules.Rules[rank])}";

    public string KindOf(Rule rule) => Model.Kinds[rule.Index];

    /// <summary>In UTF-8 only an ASCII blank starts the short cut, so blanks with none are left to the automaton.</summary>
    private CharSet? FindBlanks(int mode) => Blanks.Find(Rules, _automaton, mode) is { } blanks && (!IsUtf8 || blanks.Overlaps(CharSet.Ascii)) ? blanks : null;

    private EntryPlan PlanEntry(int index, string name, List<Rule> rules)
    {
        var entry = new EntryPlan(index, name, rules.Any(Rules.IsOnAutomaton), null, [.. rules.Where(rule => !Rules.IsOnAutomaton(rule))]);
        if (!entry.HasAutomaton || _automaton is not { } dfa)
            return entry;

        bool isMode = index < Rules.Modes.Count;
        var blanks = isMode && Uses(Optimizations.Blanks) ? FindBlanks(index) : null;
        var chunks = isMode && Uses(Optimizations.Chunks) ? ChunkPlanner.Plan(dfa, index, blanks, Rules.Contested(index), _cancellation) : null;
        var scan = ScanPlanner.Plan(dfa, index);
        if (scan is not null && Uses(Optimizations.Parts))
            scan = PartPlanner.Split(scan, chunks?.Covered ?? CharSet.Empty);
        return entry with { Blanks = blanks, Chunks = chunks, Scan = scan is not null && PartPlanner.Fits(scan) ? scan : null };
    }
}
