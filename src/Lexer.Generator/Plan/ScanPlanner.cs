using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Generator.Plan;

/// <summary>Turns an automaton's rows into as few and as cheap tests as it can.</summary>
internal sealed class ScanPlanner
{
    /// <summary>Past this, code takes too long to compile.</summary>
    private const int MaxStates = 4000;

    private readonly Dfa _dfa;
    private readonly Dictionary<int, Move[]> _moves;

    private ScanPlanner(Dfa dfa, List<int> states)
    {
        _dfa = dfa;
        var alwaysAccepting = new HashSet<int>(states.Where(state => dfa.Edges[state].All(edge => edge.Accepts)));
        var final = new HashSet<int>(alwaysAccepting.Where(state => dfa.Edges[state].All(edge => edge == dfa.Edges[state][dfa.Boundary])));
        _moves = states.Where(state => !final.Contains(state)).ToDictionary(state => state, state => Array.ConvertAll(dfa.Edges[state], MoveOf));

        Move MoveOf(Edge edge) =>
            !edge.IsLive ? new(edge.Accepts ? MoveKind.Accept : MoveKind.Fail, Rule: edge.Accept)
            : final.Contains(edge.Target) ? new(MoveKind.ConsumeAndAccept, Rule: dfa.Edges[edge.Target][0].Accept)
            : new(MoveKind.Consume, edge.Target, alwaysAccepting.Contains(edge.Target) ? Dfa.NoRule : edge.Accept);
    }

    /// <summary>Null where the code would be too large.</summary>
    public static ScanPlan? Plan(Dfa dfa, int entry)
    {
        var states = dfa.Reachable(entry);
        if (states.Count > MaxStates)
            return null;

        var planner = new ScanPlanner(dfa, states);
        var examples = planner.FindExamples(states);
        var start = planner.Choose(Array.ConvertAll(dfa.Starts[entry], state => new Move(state == Dfa.Dead ? MoveKind.Fail : MoveKind.Defer, state)));
        List<StatePlan> plans =
        [
            .. states.Where(planner._moves.ContainsKey)
                .OrderBy(state => examples[state], StringComparer.Ordinal)
                .Select(state => planner.PlanState(state, examples[state])),
        ];
        return new(start, plans);
    }

    private StatePlan PlanState(int state, string example)
    {
        var moves = _moves[state];
        if (HasRun(state))
        {
            var loop = LoopOf(state);
            return new(state, NearestRule(state), example, SetOf(Columns.Where(column => moves[column] == loop)), Choose(moves, loop));
        }

        // The prefix of a keyword is a name but for a letter or two, so it tests those and leaves the rest to the name's state.
        var deferring = moves.Select(move => move.Target).Distinct().Where(HasRun).Select(target => Choose(
            [.. moves.Select((move, column) => move == _moves[target][column] ? new Move(MoveKind.Defer, target) : move)]));
        return new(state, NearestRule(state), example, null, deferring.Prepend(Choose(moves)).OrderBy(choice => choice.Branches.Count).First());
    }

    private IEnumerable<int> Columns => Enumerable.Range(0, _dfa.Boundary);

    private static Move LoopOf(int state) => new(MoveKind.Consume, state);

    private bool HasRun(int state) => state != Dfa.Dead && _moves[state].Contains(LoopOf(state));

    private CharSet SetOf(IEnumerable<int> columns) => CharSet.UnionOf(columns.Select(column => _dfa.Classes[column]));

    /// <summary>The move with the costliest test needs none: it is what remains.</summary>
    private Choice Choose(Move[] moves, Move? impossible = null)
    {
        List<Branch> branches =
        [
            .. Columns.Where(column => moves[column] != impossible)
                .GroupBy(column => moves[column], (move, columns) => new Branch(SetOf(columns), move)),
        ];
        var rest = branches.OrderBy(branch => branch.Move.Kind == MoveKind.Consume && branch.Set.Ranges.Count == 1 && !branch.Set.Overlaps(CharSet.NonAscii))
            .ThenByDescending(branch => branch.Set.Ranges.Count(range => range.Last >= 0x80))
            .ThenByDescending(branch => branch.Set.Ranges.Count)
            .FirstOrDefault();
        return new([.. branches.Where(branch => branch != rest)], rest?.Move ?? moves[^1], moves[^1]);
    }

    private int NearestRule(int state)
    {
        var seen = new HashSet<int> { state };
        for (var pending = new Queue<int>(seen); pending.Count > 0;)
        {
            foreach (var edge in _dfa.Edges[pending.Dequeue()].AsEnumerable().Reverse())
            {
                if (edge.Accepts)
                    return edge.Accept;
                if (seen.Add(edge.Target))
                    pending.Enqueue(edge.Target);
            }
        }

        return Dfa.NoRule;
    }

    private Dictionary<int, string> FindExamples(List<int> nearestFirst)
    {
        var samples = Columns.Select(column => (Column: column, Sample: Samples.Of(_dfa.Classes[column]))).OrderBy(pair => Samples.Oddness(pair.Sample)).ToList();
        var examples = new Dictionary<int, string>();
        foreach (int state in nearestFirst)
        {
            if (!examples.TryGetValue(state, out string? text))
                examples[state] = text = "";
            foreach (var (column, sample) in samples.Where(pair => !examples.ContainsKey(_dfa.Edges[state][pair.Column].Target)))
                examples[_dfa.Edges[state][column].Target] = text + sample;
        }

        return examples;
    }
}
