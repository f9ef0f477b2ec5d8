using Lexing.Core.Automata;
using Lexing.Core.Compiled;
using Lexing.Matching;

namespace Lexing.Stepping;

/// <summary>How much of the ordinary step a listed token still needs.</summary>
internal enum Shortcut : byte
{
    /// <summary>All of it: the lanes found no winner.</summary>
    None,

    /// <summary>All that follows the choice of the winner.</summary>
    Accept,

    /// <summary>Only its action.</summary>
    Action,

    /// <summary>Only a note of its role: it is trivia, or opens or closes a pair, or has no role.</summary>
    Yield,
}

/// <summary>An <see cref="Outcome"/> of the lanes, with all that a shortcut needs in one place.</summary>
internal readonly struct ListedRule(Outcome outcome, StepRule rule, bool isUnmatched)
{
    public readonly int Rule = outcome.Rule;
    public readonly short ModeBefore = outcome.ModeBefore, ModeAfter = outcome.ModeAfter;
    public readonly bool IsContested = outcome.IsContested;
    public readonly Role Role = rule.Role;

    public readonly Shortcut Shortcut =
        outcome.Rule == Dfa.NoRule || isUnmatched ? Shortcut.None
        : rule.Skips || rule.Keeps || (rule.Role & Role.EndsLine) != 0 ? Shortcut.Accept
        : rule.Pops || rule.Push != CompiledRule.NoMode ? Shortcut.Accept
        : rule.HasAction ? Shortcut.Action
        : Shortcut.Yield;
}
