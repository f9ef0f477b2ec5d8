using Lexing.Core.Compiled;

namespace Lexing.Stepping;

/// <summary>What a token's kind means for layout and for <c>PreviousKind</c>.</summary>
[Flags]
internal enum Role : byte
{
    None = 0,
    EndsLine = 1,
    IsTrivia = 2,
    Opens = 4,
    Closes = 8,
}

/// <summary>What the step does after a rule has won.</summary>
internal readonly struct StepRule(CompiledRule rule, Role role)
{
    public readonly bool Skips = (rule.Traits & RuleTraits.Skips) != 0;
    public readonly bool Keeps = (rule.Traits & RuleTraits.Keeps) != 0;
    public readonly bool HasAction = (rule.Traits & RuleTraits.HasAction) != 0;
    public readonly bool Pops = (rule.Traits & RuleTraits.Pops) != 0;
    public readonly bool IsZeroWidth = (rule.Traits & RuleTraits.IsZeroWidth) != 0;
    public readonly Role Role = role;
    public readonly int Switch = rule.Switch, Push = rule.Push;
}
