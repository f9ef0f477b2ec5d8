using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Core.Rules;

/// <summary>
/// Finds the blanks of a mode: the characters that a lexer can pass over without trying any rule. Whatever stands around it,
/// a blank starts a skipped token that holds only blanks.
/// </summary>
/// <remarks>
/// With a skipped <c>[ \t]+</c>, the space and the tab are blanks. If another rule matches <c>\tx</c>, the tab is not a blank.
/// Then the space is not one either: passing over the space of " \tx" alone would let that rule take the tab.
/// </remarks>
internal sealed class Blanks
{
    private const int MaxStates = 16;

    private readonly RuleBook _book;
    private readonly Dfa _dfa;
    private readonly Dictionary<int, List<int>?> _continuationsByState = [];

    private Blanks(RuleBook book, Dfa dfa) => (_book, _dfa) = (book, dfa);

    public static CharSet Find(RuleBook book, Dfa dfa, int mode)
    {
        // Blanks are passed over by units, which must not split a code point.
        var blanks = new Blanks(book, dfa).Find(mode);
        return dfa.JoinsSurrogates ? blanks.Except(CharSet.Surrogates) : blanks;
    }

    private CharSet Find(int mode)
    {
        var candidates = Candidates(mode);
        while (true)
        {
            var leadToOthers = candidates.Keys.Where(column => !candidates[column].TrueForAll(candidates.ContainsKey)).ToList();
            if (leadToOthers.Count == 0)
                return CharSet.UnionOf(candidates.Keys.Select(column => _dfa.Classes[column]));
            foreach (int column in leadToOthers)
                candidates.Remove(column);
        }
    }

    /// <summary>The columns that always start a skipped token, each with the columns that can continue that token.</summary>
    private Dictionary<int, List<int>> Candidates(int mode)
    {
        var contested = CharSet.UnionOf(_book.RulesIn(mode).Where(_book.RunsAlone).Select(rule => rule.TriedAt()));
        var starts = _dfa.Starts[mode].Distinct().ToList();
        var candidates = new Dictionary<int, List<int>>();
        for (int column = 0; column < _dfa.Boundary; column++)
        {
            var byStart = starts.ConvertAll(start => ContinuationsFrom(_dfa.Edges[start][column].Target));
            if (!byStart.Contains(null) && HasMembers(column) && !_dfa.Classes[column].Overlaps(contested))
                candidates[column] = [.. byStart.SelectMany(columns => columns!)];
        }

        return candidates;
    }

    private List<int>? ContinuationsFrom(int state)
    {
        if (!_continuationsByState.TryGetValue(state, out var columns))
            _continuationsByState[state] = columns = FindContinuations(state);
        return columns;
    }

    /// <summary>The columns that a token can consume from a state on. Null unless it is a skipped token wherever it stops.</summary>
    private List<int>? FindContinuations(int first)
    {
        var columns = new HashSet<int>();
        var seen = new HashSet<int> { first };
        var pending = new Stack<int>(seen);
        while (pending.Count > 0)
        {
            var edges = _dfa.Edges[pending.Pop()];
            if (seen.Count > MaxStates || !edges.All(AcceptsSkipped))
                return null;
            foreach (int column in Enumerable.Range(0, _dfa.Boundary).Where(column => edges[column].IsLive))
            {
                columns.Add(column);
                if (seen.Add(edges[column].Target))
                    pending.Push(edges[column].Target);
            }
        }

        return [.. columns.Where(HasMembers)];
    }

    private bool AcceptsSkipped(Edge edge) => edge.AcceptsHere && _book.Rules[edge.Accept].Spec.IsOnlySkipped;

    private bool HasMembers(int column) => !CharClasses.IsImpossibleSpace(_dfa.Classes[column]);
}
