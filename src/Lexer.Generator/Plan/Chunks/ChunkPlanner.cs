using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Generator.Plan.Chunks;

/// <summary>
/// Chooses a mode's classes of chunks from its automaton. Any choice gives the right tokens, since the outcomes are
/// proven for the choice. A poor one only sends more tokens to the automaton.
/// </summary>
internal sealed class ChunkPlanner
{
    private const int MaxCandidates = 3, MaxKeys = 12_000, MaxOperatorChoices = 8, MaxOperatorLength = 4;

    private const int MinSureLetters = 13;

    private static readonly int[] Digits = [.. Enumerable.Range('0', 10)];

    private readonly Dfa _dfa;
    private readonly CharSet? _blanks;
    private readonly CharSet _contested;
    private readonly int[] _starts, _asciiColumns;
    private readonly bool[] _isBeforeLoops;

    private ChunkPlanner(Dfa dfa, int mode, List<int> states, CharSet? blanks, CharSet contested)
    {
        (_dfa, _blanks, _contested, _starts) = (dfa, blanks, contested, [.. dfa.Starts[mode].Distinct()]);
        _asciiColumns = [.. Enumerable.Range(0, 0x80).Select(c => Array.FindIndex(dfa.Classes, set => set.Contains(c)))];
        _isBeforeLoops = FindStatesBeforeLoops(dfa, states);
    }

    /// <summary>Null where chunks would not pay.</summary>
    /// <param name="dfa">The automaton.</param>
    /// <param name="mode">Its entry.</param>
    /// <param name="blanks">What can be passed over before a match.</param>
    /// <param name="contested">The first characters of the rules that run beside the automaton.</param>
    /// <param name="cancellation">Stops the planning.</param>
    public static ChunkPlan? Plan(Dfa dfa, int mode, CharSet? blanks, CharSet contested, CancellationToken cancellation)
    {
        var states = dfa.Reachable(mode);
        var planner = new ChunkPlanner(dfa, mode, states, blanks, contested);
        var plans = new List<ChunkPlan>();
        foreach (int state in states.Where(planner.IsNameLike).GroupBy(state => string.Join(",", planner.LoopOf(state))).Select(alike => alike.First()).Take(MaxCandidates))
        {
            cancellation.ThrowIfCancellationRequested();
            plans.Add(planner.PlanAround(state, foldsCase: true));
            if (plans[^1].ByKey.Values.Any(outcome => !outcome.IsSure) || SureLetters(plans[^1]) < 52)
                plans.Add(planner.PlanAround(state, foldsCase: false));
        }

        var best = plans.Where(plan => SureLetters(plan) >= MinSureLetters && plan.ByKey.Count <= MaxKeys).OrderBy(Cost).FirstOrDefault();
        return best is null ? planner.PlanAroundQuote('"') ?? planner.PlanAroundQuote('\'')
            : best.ByKey.Count == 0 ? best
            : PerfectHash.Find(best.ByKey.Keys) is { } hash ? best with { Hash = hash } : null;

        // A letter without a shortcut is far worse than a keyword without one, and that is worse than a larger table.
        static int Cost(ChunkPlan plan) => (-1000 * SureLetters(plan)) + plan.ByKey.Values.Sum(outcome => outcome.IsSure ? 1 : 8);
    }

    private static int SureLetters(ChunkPlan plan) => plan.Word.Count(symbol => symbol < Symbols.Wide && char.IsLetter((char)symbol) && plan.ByFirst[symbol].IsSure) * (plan.Symbols.FoldsCase ? 2 : 1);

    /// <summary>Peels off, as Kahn's sort does, the states that no loop leads to.</summary>
    private static bool[] FindStatesBeforeLoops(Dfa dfa, List<int> states)
    {
        var (incoming, isPeeled) = (new int[dfa.Edges.Length], new bool[dfa.Edges.Length]);
        foreach (var edge in states.SelectMany(state => dfa.Edges[state]))
            incoming[edge.Target]++;
        for (var pending = new Stack<int>(states.Where(state => incoming[state] == 0)); pending.Count > 0;)
        {
            int state = pending.Pop();
            isPeeled[state] = true;
            foreach (var edge in dfa.Edges[state].Where(edge => edge.IsLive && --incoming[edge.Target] == 0))
                pending.Push(edge.Target);
        }

        return isPeeled;
    }

    private IEnumerable<int> LoopOf(int state) => Enumerable.Range(0, 0x80).Where(c => _dfa.Edges[state][_asciiColumns[c]].Target == state);

    private bool IsNameLike(int state) =>
        !_isBeforeLoops[state] && _dfa.Edges[state][_dfa.Boundary].Accepts && LoopOf(state).Count(c => char.IsLetter((char)c)) >= MinSureLetters && !LoopOf(state).Contains(' ');

    private bool Loops(Symbols symbols, int state, int symbol) => symbols.ColumnsOf(symbol).All(column => _dfa.Edges[state][column].Target == state);

    private int After(int state, char character) => _dfa.Edges[state][_asciiColumns[character]].Target;

    private RunExplorer Explorer(Symbols symbols, int[] members) => new(_dfa, symbols, _isBeforeLoops, members);

    private int[] BlanksOf(Symbols symbols) =>
        [.. symbols.Ascii.Where(symbol => _blanks?.Covers(symbols.SetOf(symbol)) ?? (After(_starts[0], ' ') is not Dfa.Dead and int state && Loops(symbols, state, symbol)))];

    /// <summary>For data such as JSON, which has strings where a language has names. Beside names, the masks for quotes cost what they gain.</summary>
    private ChunkPlan? PlanAroundQuote(char quote)
    {
        int inside = After(_starts[0], quote);
        var wide = Enumerable.Range(0, _dfa.Boundary).Where(column => !CharSet.Ascii.Covers(_dfa.Classes[column])).ToLookup(column => _dfa.Edges[inside][column].Target == inside);
        var symbols = new Symbols(_dfa, _asciiColumns, foldsCase: false, wide[false].Any() ? [.. wide[true]] : []);
        int[] blank = BlanksOf(symbols);
        var (singles, numbers, blanks) = (Explorer(symbols, []), Explorer(symbols, [.. Digits.Except(blank)]), Explorer(symbols, blank));
        if (!_starts.All(start => After(start, quote) == inside) || !wide[true].Any() || _contested.Contains(quote) || blank.Contains(quote)
            || singles.OutcomeAt(After(inside, quote)) is not { IsSure: true } quoted)
        {
            return null;
        }

        Outcome[] byFirst =
        [
            .. Enumerable.Range(0, Symbols.Count).Select(symbol => symbol == quote ? quoted
                : symbol >= Symbols.Wide || _contested.Contains(symbol) ? Outcome.Unsure
                : (blank.Contains(symbol) ? blanks : Digits.Contains(symbol) ? numbers : singles).Explore(_starts, symbol, keys: null)),
        ];
        int[] stops = [.. symbols.Ascii.Where(symbol => symbol != quote && !Loops(symbols, inside, symbol))];
        return new(symbols, [.. Digits.Except(blank)], stops, blank, _blanks is not null, new Dictionary<string, Outcome>(), byFirst) { Quote = quote };
    }

    private ChunkPlan PlanAround(int name, bool foldsCase)
    {
        var symbols = new Symbols(_dfa, _asciiColumns, foldsCase, WideLetterColumns(name));
        int[] blank = BlanksOf(symbols);
        int[] word = [.. symbols.Ascii.Except(blank).Where(symbol => symbol != 0 && Loops(symbols, name, symbol)), .. symbols.WideLetters.IsEmpty ? [] : new[] { Symbols.WideLetter }];
        int[] marks = [.. symbols.Ascii.Except(blank).Except(word).Where(symbol => symbol is not (' ' or '\r' or '\n' or 0))];
        var singles = Explorer(symbols, []);
        int[] glue = [.. marks.SelectMany(mark => Operators([mark], singles.Step(_starts, mark))).SelectMany(text => text).Distinct().OrderBy(symbol => symbol)];

        var keys = new Dictionary<string, Outcome>();
        var (words, operators, blanks) = (Explorer(symbols, word), Explorer(symbols, glue), Explorer(symbols, blank));
        bool splitsDigits = Digits.All(word.Contains) && !words.Explore(_starts, '1', []).IsSure && Explorer(symbols, Digits).Explore(_starts, '1', []).IsSure;
        var numbers = splitsDigits ? Explorer(symbols, Digits) : words;
        Outcome[] byFirst =
        [
            .. Enumerable.Range(0, Symbols.Count).Select(symbol =>
                symbols.ColumnsOf(symbol).Length == 0 || symbols.SetOf(symbol).Overlaps(_contested) ? Outcome.Unsure
                : word.Contains(symbol) ? (Digits.Contains(symbol) ? numbers : words).Explore(_starts, symbol, keys)
                : glue.Contains(symbol) ? operators.Explore(_starts, symbol, keys)
                : symbol >= Symbols.Wide ? Outcome.Unsure
                : (blank.Contains(symbol) ? blanks : singles).Explore(_starts, symbol, keys: null)),
        ];
        if (!_contested.Contains('\r') && !word.Concat(blank).Any(symbol => symbol is '\r' or '\n')
            && singles.Explore(singles.Step(_starts, '\r'), '\n', keys: null) is { IsSure: true } lineEnd)
        {
            (keys["\r\n"], byFirst['\r']) = (lineEnd, Outcome.Unsure);
        }

        return new(symbols, word, glue, blank, _blanks is not null, keys, byFirst) { SplitsDigits = splitsDigits };

        // A quote can go on with nearly anything, and an operator with few marks.
        IEnumerable<int[]> Operators(int[] text, int[] states)
        {
            if (!states.All(state => _isBeforeLoops[state]) || text.Length > MaxOperatorLength)
                return [];
            int[] choices = [.. marks.Where(mark => singles.Step(states, mark).Any(state => state != Dfa.Dead))];
            return choices.Length > MaxOperatorChoices ? []
                : choices.SelectMany(mark => Operators([.. text, mark], singles.Step(states, mark))).Concat(text.Length > 1 ? [text] : []);
        }
    }

    /// <summary>The columns beyond ASCII that start a name, go on with one, and are in no keyword, as the Kelvin sign may be.</summary>
    private int[] WideLetterColumns(int name)
    {
        var rows = _dfa.Edges;
        int[] wordColumns = [.. LoopOf(name).Select(c => _asciiColumns[c]).Distinct()];
        var tree = new HashSet<int>(_starts);
        for (var pending = new Stack<int>(_starts); pending.Count > 0;)
        {
            var row = rows[pending.Pop()];
            foreach (int next in wordColumns.Select(column => row[column].Target).Where(next => _isBeforeLoops[next] && tree.Add(next)))
                pending.Push(next);
        }

        return
        [
            .. Enumerable.Range(0, _dfa.Boundary).Where(column => !CharSet.Ascii.Covers(_dfa.Classes[column])
                && rows[name][column].Target == name
                && _starts.All(start => rows[start][column].Target == name)
                && tree.All(state => !_isBeforeLoops[rows[state][column].Target])),
        ];
    }
}
