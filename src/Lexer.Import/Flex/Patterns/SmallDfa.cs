using Lexing.Core.Patterns;
using Lexing.Import.Patterns;

namespace Lexing.Import.Flex;

/// <summary>The minimal DFA of an element, over code points. State 0 is the start, and each state has a move for each class.</summary>
internal sealed record SmallDfa(List<CharSet> Classes, List<int[]> Moves, List<bool> Accepts)
{
    private const int MaxNfaStates = 2000;
    private const int MaxStates = 200;
    private const int MaxClasses = 64;

    /// <summary>Null if it would be large.</summary>
    public static SmallDfa? Of(Element element, Definitions definitions)
    {
        var nfa = new Nfa(definitions);
        int start = nfa.Add(element, next: Nfa.Final);
        return nfa.IsTooLarge || Partition(nfa.States) is not { } classes ? null : Determinize(nfa, start, classes)?.Minimize();
    }

    /// <summary>The largest sets of characters that no state tells apart.</summary>
    private static List<CharSet>? Partition(List<NfaState> states)
    {
        List<CharSet> classes = [Sets.All];
        foreach (var set in states.Select(state => state.Set).OfType<CharSet>().Distinct())
        {
            classes = [.. classes.SelectMany(each => new[] { each.Intersect(set), each.Except(set) }).Where(each => !each.IsEmpty)];
            if (classes.Count > MaxClasses)
                return null;
        }

        return classes;
    }

    private static SmallDfa? Determinize(Nfa nfa, int start, List<CharSet> classes)
    {
        var dfa = new SmallDfa(classes, [], []);
        var subsets = new OrderedDictionary<string, SortedSet<int>>();
        NumberOf([start]);
        while (dfa.Moves.Count < subsets.Count)
        {
            if (subsets.Count > MaxStates)
                return null;
            var subset = subsets.GetAt(dfa.Moves.Count).Value;
            dfa.Accepts.Add(subset.Contains(Nfa.Final));
            dfa.Moves.Add([.. classes.Select(each => NumberOf(nfa.Step(subset, each.Ranges[0].First)))]);
        }

        return dfa;

        int NumberOf(IEnumerable<int> states)
        {
            var closure = nfa.Closure(states);
            subsets.TryAdd(string.Join(',', closure), closure, out int number);
            return number;
        }
    }

    /// <summary>Moore's algorithm: split blocks of states until those of a block all move alike.</summary>
    private SmallDfa Minimize()
    {
        int[] blocks = [.. Accepts.Select(accepts => accepts ? 1 : 0)];
        var firstStates = new OrderedDictionary<string, int>();
        for (int count = -1; count != firstStates.Count;)
        {
            count = firstStates.Count;
            firstStates.Clear();
            blocks = [.. Enumerable.Range(0, Moves.Count).Select(BlockOf)];
        }

        var kept = firstStates.Values;
        return new(Classes, [.. kept.Select(BlocksAfter)], [.. kept.Select(state => Accepts[state])]);

        int[] BlocksAfter(int state) => Array.ConvertAll(Moves[state], target => blocks[target]);

        int BlockOf(int state)
        {
            firstStates.TryAdd($"{blocks[state]}:{string.Join(',', BlocksAfter(state))}", state, out int block);
            return block;
        }
    }

    /// <summary>It reads a character of its set and goes on, or with no set goes on at once.</summary>
    private sealed record NfaState(CharSet? Set, List<int> Next);

    /// <summary>Thompson's construction, from the end of an element to its start.</summary>
    private sealed class Nfa(Definitions definitions)
    {
        public const int Final = 0;

        private int _size;

        public List<NfaState> States { get; } = [new(null, [])];

        public bool IsTooLarge => _size > MaxNfaStates;

        /// <summary>Returns the state from which the element leads to <paramref name="next"/>.</summary>
        public int Add(Element element, int next) => ++_size > MaxNfaStates ? next : element switch
        {
            Literal { Text.Length: > 1 } literal when definitions.SetOf(literal) is null =>
                AddAll(CharacterSet.CodePointsOf(literal.Text).Select(c => Literals.Of(c, literal.IgnoresCase)), next),
            Reference reference => Add(definitions.Resolve(reference).Body, next),
            Sequence => AddAll(element.Items, next),
            Choice => AddState(null, [.. element.Alternatives.Select(alternative => Add(alternative, next))]),
            Repeat repeat => AddLoop(repeat.Body, repeat.Quantifier == '+' ? 1 : 0, repeat.Quantifier == '?' ? 1 : null, next),
            Counted counted => AddLoop(counted.Body, counted.Min, counted.Max, next),
            _ => AddState(Sets.MembersOf(definitions.SetOf(element)!), [next]),
        };

        public IEnumerable<int> Step(IEnumerable<int> states, int character) =>
            states.Select(state => States[state]).Where(state => state.Set?.Contains(character) == true).SelectMany(state => state.Next);

        public SortedSet<int> Closure(IEnumerable<int> states)
        {
            var reached = new SortedSet<int>();
            var pending = new Stack<int>(states);
            while (pending.TryPop(out int state))
            {
                if (reached.Add(state) && States[state].Set is null)
                    States[state].Next.ForEach(pending.Push);
            }

            return reached;
        }

        private int AddAll(IEnumerable<Element> items, int next) => items.Reverse().Aggregate(next, (after, item) => Add(item, after));

        private int AddLoop(Element body, int min, int? max, int next)
        {
            int start = next;
            if (max is null)
            {
                start = AddState(null, [next]);
                States[start].Next.Add(Add(body, start));
            }

            for (int count = min; count < max && !IsTooLarge; count++)
                start = AddState(null, [Add(body, start), next]);
            return AddAll(Enumerable.Repeat(body, Math.Min(min, MaxNfaStates + 1)), start);
        }

        private int AddState(CharSet? set, List<int> next)
        {
            States.Add(new(set, next));
            return States.Count - 1;
        }
    }
}
