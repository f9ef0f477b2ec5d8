using System.ComponentModel;
using System.Text.RegularExpressions;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Matching;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: one rule, and what is worked out from it at first need.</summary>
/// <param name="name">What messages call the rule.</param>
/// <param name="pattern">Its pattern, with fragments written out.</param>
/// <param name="options">Its options.</param>
/// <param name="isOnAutomaton">Whether the automaton takes it.</param>
/// <param name="regex">Its anchored regex, unless it is plain text.</param>
/// <param name="entries">The automaton's entries in which it competes.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RuleRow(string name, string pattern, RegexOptions options, bool isOnAutomaton, Func<Regex>? regex, params int[] entries)
{
    private const long FootprintBudget = 400_000;

    private static readonly Node Anything = Footprint.Ahead(new OpaqueNode(OpaqueKind.Unknown, ""));

    internal string Name => name;

    internal bool IsOnAutomaton => isOnAutomaton;

    internal int[] Entries => entries;

    internal Regex? Regex => regex?.Invoke();

    internal Node Root => field ??= PatternParser.Parse(pattern, options);

    internal CaptureFinder Captures => field ??= new(this);

    /// <summary>Its run ends at or after the last character that the rule can look at.</summary>
    internal TransitionTable Ahead => field ??= new(Budget.Try(() => Determinize(Footprint.Ahead(Root))) ?? Determinize(Anything));

    private static Dfa Determinize(Node root) => Determinizer.Build([[new(0, root)]], firstRuleWins: false, new Budget(FootprintBudget));
}
