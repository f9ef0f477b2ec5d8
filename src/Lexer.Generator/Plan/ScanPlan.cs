using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Generator.Plan;

/// <summary>An automaton as the blocks of one method.</summary>
/// <param name="Start">Picks the first state by the character before the token. Its edges consume nothing.</param>
/// <param name="States">In the order that they are written.</param>
internal sealed record ScanPlan(Choice Start, IReadOnlyList<StatePlan> States)
{
    /// <summary>The states of further methods. Each is entered at its first state, after a token's first character.</summary>
    public IReadOnlyList<IReadOnlyList<StatePlan>> Parts { get; init; } = [];
}

/// <summary>One block of code.</summary>
/// <param name="Id">The state's number in the automaton.</param>
/// <param name="Rule">The nearest rule that it can accept, for its name.</param>
/// <param name="Example">A short text that leads here.</param>
/// <param name="Run">The characters that it passes over first, in a loop.</param>
/// <param name="Choice">What it does with the character after those.</param>
internal sealed record StatePlan(int Id, int Rule, string Example, CharSet? Run, Choice Choice);

/// <param name="Branches">Disjoint.</param>
/// <param name="Otherwise">For any other character.</param>
/// <param name="AtBoundary">For no character.</param>
internal sealed record Choice(IReadOnlyList<Branch> Branches, Move Otherwise, Move AtBoundary)
{
    public IEnumerable<Move> Moves => Branches.Select(branch => branch.Move).Concat([Otherwise, AtBoundary]);
}

internal sealed record Branch(CharSet Set, Move Move);

internal enum MoveKind
{
    /// <summary>Ends the scan with the last match that was saved.</summary>
    Fail,

    /// <summary>Ends the scan with a match up to this character.</summary>
    Accept,

    /// <summary>Ends the scan with a match that includes this character.</summary>
    ConsumeAndAccept,

    /// <summary>Saves the match so far if there is a rule, consumes the character and goes to the target.</summary>
    Consume,

    /// <summary>Consumes a token's first character, and leaves the rest to the part that starts with the target.</summary>
    ConsumeAndCall,

    /// <summary>Lets the target decide on this character.</summary>
    Defer,
}

internal readonly record struct Move(MoveKind Kind, int Target = Dfa.Dead, int Rule = Dfa.NoRule);
