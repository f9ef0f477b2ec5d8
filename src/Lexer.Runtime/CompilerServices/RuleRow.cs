using System.ComponentModel;
using System.Text.RegularExpressions;
using Lexing.Core.Patterns;
using Lexing.Matching;
using Lexing.Tables;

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
    internal string Name => name;

    internal bool IsOnAutomaton => isOnAutomaton;

    internal int[] Entries => entries;

    internal Regex? Regex => regex?.Invoke();

    internal Node Root => field ??= PatternParser.Parse(pattern, options);

    internal CaptureFinder Captures => field ??= new(this);

    /// <summary>Its run ends at or after the last character that the rule can look at.</summary>
    internal TransitionTable Ahead => Reach.Ahead;

    internal RegexReach Reach => field ??= new(pattern, options, Root);
}
