using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Core.Compiled;

/// <summary>All that lexing needs to know of a grammar, with no pattern left to parse.</summary>
internal sealed class CompiledRules(bool firstRuleWins, CompiledRule[] rules, CompiledMode[] modes, Dfa automaton)
{
    public readonly bool FirstRuleWins = firstRuleWins;

    /// <summary>By rank.</summary>
    public readonly CompiledRule[] Rules = rules;

    /// <summary>A mode's index is also its entry in the automaton.</summary>
    public readonly CompiledMode[] Modes = modes;

    public readonly Dfa Automaton = automaton;
}

/// <summary>What the lexer does after a rule matches.</summary>
internal readonly struct CompiledRule(RuleTraits traits, int switchTo, int push)
{
    public const int NoMode = -1;

    public readonly RuleTraits Traits = traits;
    public readonly int Switch = switchTo, Push = push;

    public bool IsOnAutomaton => (Traits & RuleTraits.IsOffAutomaton) == 0;
}

[Flags]
internal enum RuleTraits
{
    None = 0,
    Skips = 1,
    Pops = 2,
    HasAction = 4,

    /// <summary>Its text may hold a line end, which matters for indentation.</summary>
    MayHoldLineEnd = 8,

    /// <summary>It runs on its regex, or is compared as plain text.</summary>
    IsOffAutomaton = 16,

    /// <summary>See <see cref="Rules.ZeroWidthRules"/>.</summary>
    IsZeroWidth = 32,

    /// <summary>It has <see cref="Rules.RuleSpec.More"/>, and is not skipped.</summary>
    Keeps = 64,
}

internal sealed class CompiledMode(string name, CharSet blanks, Contender[] contenders)
{
    public readonly string Name = name;

    /// <summary>Characters that can be passed over without trying any rule. See <see cref="Rules.Blanks"/>.</summary>
    public readonly CharSet Blanks = blanks;

    /// <summary>By rank.</summary>
    public readonly Contender[] Contenders = contenders;
}

/// <summary>
/// A rule that is tried on its own, beside the mode's automaton, because it has a guard, is zero-width or needs its regex.
/// Where the first rule wins, each group of ordinary rules between two such rules is a contender too.
/// </summary>
internal sealed class Contender(int rule, int entry, bool hasGuard, CharSet first)
{
    public const int NoEntry = -1;

    /// <summary><see cref="Dfa.NoRule"/> for a group of ordinary rules.</summary>
    public readonly int Rule = rule;

    /// <summary>Its own entry in the automaton, or <see cref="NoEntry"/> if it runs on its regex.</summary>
    public readonly int Entry = entry;

    public readonly bool HasGuard = hasGuard;

    /// <summary>Holds every character at which it can match.</summary>
    public readonly CharSet First = first;
}
