namespace Lexing.Core.Automata;

/// <summary>
/// Moore's algorithm: split the states into blocks until all in a block behave alike. It takes a round for each
/// character of the longest distinguishing text, so past its budget it leaves the automaton as it is, which is as correct.
/// </summary>
internal static class Minimizer
{
    public static Dfa Minimize(Dfa dfa, Budget budget)
    {
        var blocks = new int[dfa.Edges.Length];
        var signature = new List<int>();
        long stepsPerRound = (long)dfa.Edges.Length * (dfa.Boundary + 1);
        int count = 1;
        for (int round = 0; budget.Remaining >= stepsPerRound; round++)
        {
            budget.Spend(stepsPerRound);
            var signatures = new Interner();
            var refined = new int[blocks.Length];
            for (int state = 0; state < blocks.Length; state++)
            {
                signature.Clear();
                signature.Add(blocks[state]);
                foreach (var edge in dfa.Edges[state])
                    signature.Add(round == 0 ? edge.Accept : blocks[edge.Target]);
                refined[state] = signatures.IdOf(signature);
            }

            blocks = refined;
            if (signatures.Count == count)
                return Merge(dfa, blocks, count);
            count = signatures.Count;
        }

        return dfa;
    }

    /// <summary>The dead state comes first, so its block is the dead state again, and takes in all that never accept.</summary>
    private static Dfa Merge(Dfa dfa, int[] blocks, int count)
    {
        var edges = new Edge[count][];
        for (int state = 0; state < blocks.Length; state++)
            edges[blocks[state]] ??= Array.ConvertAll(dfa.Edges[state], edge => edge with { Target = blocks[edge.Target] });
        return new Dfa(dfa.Classes, edges, Array.ConvertAll(dfa.Starts, starts => Array.ConvertAll(starts, state => blocks[state])));
    }
}
