using System.ComponentModel;
using System.Text.RegularExpressions;
using Lexing.Core.Compiled;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;
using Lexing.Matching;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: one rule's pattern, and what is worked out from it at first need.</summary>
/// <param name="name">What messages call the rule.</param>
/// <param name="pattern">Its pattern, with fragments written out.</param>
/// <param name="options">Its options.</param>
/// <param name="isOnAutomaton">Whether the automaton takes it.</param>
/// <param name="regex">Its anchored regex, unless it is plain text.</param>
/// <param name="entries">The automaton's entries in which it competes.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RuleRow(string name, string pattern, RegexOptions options, bool isOnAutomaton, Func<Regex>? regex, params int[] entries)
{
    private bool _refusesNonBacktracking = (options & RegexOptions.NonBacktracking) == 0;

    internal string Name => name;

    internal bool IsOnAutomaton => isOnAutomaton;

    internal int[] Entries => entries;

    internal Regex? Regex => regex?.Invoke();

    internal Node Root => field ??= PatternParser.Parse(pattern, options);

    /// <summary>For a rule that has no regex, the text that it matches.</summary>
    internal PlainText? Plain => regex is null ? field ??= PlainText.Of(Root) : null;

    internal CaptureFinder Captures => field ??= new(this);

    internal RegexReach Reach => field ??= new(pattern, options, Root);

    /// <summary>Null unless the rule asks for <see cref="RegexOptions.NonBacktracking"/> and its pattern allows that.</summary>
    internal NonBacktrackingRegex? NonBacktracking
    {
        get
        {
            if (field is null && !_refusesNonBacktracking)
            {
                field = NonBacktrackingRegex.TryCreate(pattern, options, Regex!.MatchTimeout);
                _refusesNonBacktracking = field is null;
            }

            return field;
        }
    }

    /// <summary>The row of a compiled rule. <paramref name="pattern"/> has its fragments written out, and a literal ignores it.</summary>
    internal static RuleRow Of(RuleSpec spec, string pattern, Func<Regex>? regex, CompiledRules compiled, int rank)
    {
        // Entries serve only error messages here, and those never name a rule with a guard.
        int[] modes = spec.Guard is null ? [.. spec.Modes.Select(name => Array.FindIndex(compiled.Modes, mode => mode.Name == name))] : [];
        bool isOnAutomaton = (compiled.Rules[rank].Traits & RuleTraits.IsOffAutomaton) == 0;
        return new(spec.Name, spec.IsLiteral ? Regex.Escape(spec.Text) : pattern, spec.Options, isOnAutomaton, regex, modes);
    }
}
