using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Core.Rules;

internal static class Blanks
{
    /// <summary>
    /// The characters that can be passed over before any match is tried: each starts a skipped token, whatever
    /// precedes it, that takes exactly the run of them. Null if there are none.
    /// </summary>
    public static CharSet? Find(RuleBook book, Dfa? dfa, int mode)
    {
        if (dfa is null)
            return null;

        var contested = CharSet.UnionOf(book.RulesIn(mode).Where(rule => !book.IsOnAutomaton(rule) || rule.Spec.Guard is not null).Select(rule => rule.First));
        var starts = dfa.Starts[mode].Distinct().Select(state => dfa.Edges[state]).ToList();
        foreach (int state in starts[0].Select(edge => edge.Target).Distinct().Where(state => state != Dfa.Dead))
        {
            var edges = dfa.Edges[state];
            List<int> run = [.. Enumerable.Range(0, dfa.Boundary).Where(column => edges[column].IsLive)];
            if (run.Count > 0
                && edges.All(edge => edge.Accepts && book.Rules[edge.Accept].Spec.IsOnlySkipped)
                && run.All(column => edges[column].Target == state && starts.All(start => start[column].Target == state))
                && CharSet.UnionOf(run.Select(column => dfa.Classes[column])) is var blanks && !blanks.Overlaps(contested))
            {
                return blanks;
            }
        }

        return null;
    }
}
