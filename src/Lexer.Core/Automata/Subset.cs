namespace Lexing.Core.Automata;

/// <summary>What a state of the DFA stands for while it is built. One instance serves many states in turn.</summary>
/// <remarks>
/// A state is known by a key of integers: whether it is a start, its context behind, its count of candidates, three numbers for
/// each of those, and the threads. Most threads have no condition and take one number. Any other follows its inverted condition.
/// </remarks>
internal sealed class Subset
{
    private readonly List<int> _key = [];

    public bool IsStart { get; private set; }

    /// <summary>The context of the last character read.</summary>
    public int Behind { get; private set; }

    /// <summary>The matches that wait for a lookahead, best first.</summary>
    public List<Candidate> Candidates { get; } = [];

    /// <summary>By rule, and within a rule in order of preference.</summary>
    public List<NfaThread> Threads { get; } = [];

    public bool IsEmpty => Candidates.Count == 0 && Threads.Count == 0;

    public void Reset(bool isStart, int behind)
    {
        (IsStart, Behind) = (isStart, behind);
        Candidates.Clear();
        Threads.Clear();
    }

    public int IdIn(Interner states)
    {
        _key.Clear();
        _key.Add(IsStart ? 1 : 0);
        _key.Add(Behind);
        _key.Add(Candidates.Count);
        foreach (var (rule, mark, condition) in Candidates)
            _key.AddRange([rule, mark, condition]);
        foreach (var (state, condition) in Threads)
        {
            if (condition != Conditions.True)
                _key.Add(~condition);
            _key.Add(state);
        }

        return states.IdOf(_key);
    }

    public void Load(int[] key)
    {
        int next = 0;
        Reset(isStart: key[next++] == 1, behind: key[next++]);
        for (int count = key[next++]; count > 0; count--)
            Candidates.Add(new(Rule: key[next++], Mark: key[next++], Condition: key[next++]));
        while (next < key.Length)
        {
            int condition = key[next] < 0 ? ~key[next++] : Conditions.True;
            Threads.Add(new(key[next++], condition));
        }
    }
}
