using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Generator.Plan;

/// <summary>
/// Moves the states after a first character into a method of their own. The JIT then compiles only what a text needs,
/// and can optimise an automaton that is too large for one method.
/// </summary>
internal static class PartPlanner
{
    /// <summary>The JIT stops optimising a method at 2,000 basic blocks, and then a table is faster.</summary>
    private const int MaxBlocks = 1800, MaxBlocksInAll = 30_000;

    private const int MinStates = 3;

    /// <summary>Whether all of a plan's methods are small enough to run well.</summary>
    public static bool Fits(ScanPlan plan) => plan.Parts.Append(plan.States).All(states => Blocks(states) <= MaxBlocks) && plan.Parts.Sum(Blocks) <= MaxBlocksInAll;

    /// <param name="plan">In one method.</param>
    /// <param name="cold">The first characters that seldom come here.</param>
    public static ScanPlan Split(ScanPlan plan, CharSet cold)
    {
        var split = SplitOff(plan, cold);
        return Fits(split) ? split : Fits(plan) ? plan : SplitOff(plan, CharSet.Ascii);
    }

    private static int Blocks(IReadOnlyList<StatePlan> states) => states.Sum(state => 3 + (2 * state.Choice.Branches.Count));

    private static ScanPlan SplitOff(ScanPlan plan, CharSet firstCharacters)
    {
        var byId = plan.States.ToDictionary(state => state.Id);
        var parts = new SortedDictionary<int, IReadOnlyList<StatePlan>>();

        // A part begins with no match saved, so no later state may lead back to the one that calls it.
        var reentered = new HashSet<int>(plan.States.SelectMany(state => state.Choice.Moves).Select(move => move.Target));
        foreach (var start in plan.States.Where(state => state.Example.Length == 0 && state.Run is null && !reentered.Contains(state.Id)))
            byId[start.Id] = start with { Choice = start.Choice with { Branches = [.. start.Choice.Branches.Select(MoveOut)] } };
        return new(plan.Start, Closure(plan.Start.Moves)) { Parts = [.. parts.Values] };

        Branch MoveOut(Branch branch)
        {
            if (branch.Move is not { Kind: MoveKind.Consume, Rule: Dfa.NoRule, Target: var target } || byId[target] is not { Run: null, Example.Length: 1 }
                || !firstCharacters.Covers(branch.Set.Intersect(CharSet.Ascii)) || Closure([branch.Move]) is not { Count: >= MinStates } states)
            {
                return branch;
            }

            parts[target] = [.. states.OrderBy(state => state.Id != target)];
            return branch with { Move = new(MoveKind.ConsumeAndCall, target) };
        }

        List<StatePlan> Closure(IEnumerable<Move> moves)
        {
            var seen = new HashSet<int>();
            for (var pending = new Stack<Move>(moves); pending.Count > 0;)
            {
                if (pending.Pop() is { Kind: MoveKind.Consume or MoveKind.Defer } move && seen.Add(move.Target))
                    byId[move.Target].Choice.Moves.ToList().ForEach(pending.Push);
            }

            return [.. plan.States.Where(state => seen.Contains(state.Id)).Select(state => byId[state.Id])];
        }
    }
}
