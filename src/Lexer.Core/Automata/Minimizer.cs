namespace Lexing.Core.Automata;

/// <summary>Moore's algorithm: splits the states into blocks until all the states of a block behave alike, and merges each block.</summary>
/// <remarks>
/// The DFA of <c>ab|cb</c> has the states dead, start, a, c and end:
/// <code>
/// round 0   {dead start a c} {end}       only end accepts
/// round 1   {dead start} {a c} {end}     on 'b', a and c go to end
/// round 2   {dead} {start} {a c} {end}   on 'a', start goes to {a c}
/// round 3   no change, so a and c become one state
/// </code>
/// A long literal takes a round for each character. If the budget runs out, the DFA is returned as it is: larger, but correct.
/// </remarks>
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
                // Two states stay together if they were together before, and all of their edges agree.
                signature.Clear();
                signature.Add(blocks[state]);
                foreach (var edge in dfa.Edges[state])
                {
                    signature.Add(round == 0 ? edge.Accept : blocks[edge.Target]);
                    if (round == 0)
                        signature.Add((edge.Marks.Kept * Marks.Capacity) + edge.Marks.Accepted);
                }

                refined[state] = signatures.IdOf(signature);
            }

            blocks = refined;
            if (signatures.Count == count)
                return Merge(dfa, blocks, count);
            count = signatures.Count;
        }

        return dfa;
    }

    /// <summary>Block 0 holds the dead state and every state that cannot reach a match, so it is the new dead state.</summary>
    private static Dfa Merge(Dfa dfa, int[] blocks, int count)
    {
        var edges = new Edge[count][];
        for (int state = 0; state < blocks.Length; state++)
            edges[blocks[state]] ??= Array.ConvertAll(dfa.Edges[state], edge => edge with { Target = blocks[edge.Target] });
        int[][] starts = Array.ConvertAll(dfa.Starts, byColumn => Array.ConvertAll(byColumn, state => blocks[state]));
        return dfa with { Edges = edges, Starts = starts };
    }
}
