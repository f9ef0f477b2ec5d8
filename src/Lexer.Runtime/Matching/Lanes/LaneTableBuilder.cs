using Lexing.Core.Automata;
using Lexing.Core.Compiled;

namespace Lexing.Matching;

/// <summary>Explores the states of a <see cref="LaneTable"/>, from the start state of each mode.</summary>
/// <remarks>
/// A token that has to back up is "undecided", and is left to the ordinary step. A search would back up at nearly every word, so
/// a state also follows the later attempts: those that began at each character after the token's first. Searching "ab c" for
/// <c>\w+@</c>, the attempt from "a" dies at the blank, and so does the later one from "b". So all of "ab" is unmatched text.
/// </remarks>
internal sealed class LaneTableBuilder
{
    private const int MaxEntries = 1 << 21, MaxStates = 1 << 16;
    private const int MaxLaterAttempts = 8, MaxAttemptSets = 512, NoAttempts = 0;

    /// <summary>In place of a set of later attempts: if the token's own attempt fails, it is undecided.</summary>
    private const int MustBackUp = -1;

    private readonly CompiledRules _compiled;
    private readonly Dfa _dfa;
    private readonly SymbolMap _symbols;
    private readonly int[] _flagsByRule;
    private readonly bool[] _alwaysAccepts;

    /// <summary>By column, the first column after which every mode starts alike.</summary>
    private readonly int[] _contexts;

    private readonly int[] _outerModes;
    private readonly int[][] _starts;
    private readonly List<State> _states = [];
    private readonly List<uint[]> _rows = [];

    /// <summary>By index.</summary>
    private readonly List<Outcome> _outcomes = [];

    private readonly Dictionary<long, int> _stateIds = [], _outcomeIds = [];
    private readonly Interner _attemptSets = new();
    private readonly List<int> _attempts = [];
    private int _outcomeCount;

    private LaneTableBuilder(CompiledRules compiled, SymbolMap symbols, int[] flagsByRule)
    {
        _compiled = compiled;
        _dfa = compiled.Automaton;
        _symbols = symbols;
        _flagsByRule = flagsByRule;
        _alwaysAccepts = new bool[_dfa.Edges.Length];
        for (int state = 0; state < _alwaysAccepts.Length; state++)
            _alwaysAccepts[state] = _dfa.AlwaysAccepts(state);
        _contexts = FindContexts();
        _outerModes = GuessOuterModes();
        _starts = new int[compiled.Modes.Length][];
        _attemptSets.IdOf([]);
    }

    private int UnmatchedRule => _compiled.Rules.Length;

    private bool TakesUnmatched => _flagsByRule.Length > UnmatchedRule;

    /// <summary>Null where the table would be too large.</summary>
    /// <param name="compiled">The grammar.</param>
    /// <param name="automaton">Its automaton.</param>
    /// <param name="flagsByRule">
    /// The <see cref="Outcome"/> flags of each rule, and then those of unmatched text if that is no error.
    /// </param>
    public static LaneTable? Build(CompiledRules compiled, TransitionTable automaton, int[] flagsByRule)
    {
        var symbols = new SymbolMap(automaton, compiled.Modes);
        bool mayFit = symbols.FitsInByte && compiled.Modes.Length < Outcome.MaxCountForPairs
            && (long)compiled.Automaton.Edges.Length * symbols.Classes.Length <= MaxEntries;
        return mayFit && BitConverter.IsLittleEndian ? new LaneTableBuilder(compiled, symbols, flagsByRule).Explore(automaton) : null;
    }

    private LaneTable? Explore(TransitionTable automaton)
    {
        // The start states come first, since every other row copies its restarts from theirs.
        for (int mode = 0; mode < _starts.Length; mode++)
        {
            Add(new(Dfa.NoRule, mode, mode));
            _starts[mode] = new int[_contexts.Length];
            for (int column = 0; column < _contexts.Length; column++)
                _starts[mode][column] = IdOf(mode, _dfa.Starts[mode][column], column, Stage.Start, NoAttempts);
        }

        while (_rows.Count < _states.Count)
        {
            _rows.Add(RowOf(_rows.Count));
            long entryCount = (long)_states.Count * _symbols.Classes.Length;
            if (_states.Count > MaxStates || entryCount > MaxEntries)
                return null;
        }

        int[] modes = new int[_states.Count];
        for (int id = 0; id < modes.Length; id++)
            modes[id] = _states[id].Mode;
        var pairs = _outcomeCount <= Outcome.MaxCountForPairs ? PairTable.Build(_symbols, _rows) : null;
        return new(automaton, _symbols, _rows, _starts, modes, [.. _outcomes], pairs);
    }

    private uint[] RowOf(int id)
    {
        var state = _states[id];
        uint[] row = new uint[_symbols.Classes.Length];
        for (int index = 0; index < row.Length; index++)
        {
            int column = _symbols.Classes[index].Column;
            bool changesNothing = column < 0 || (column == _dfa.Boundary && state.Stage == Stage.Start);
            row[index] = changesNothing ? (uint)id : EntryOf(state, index);
        }

        return row;
    }

    private uint EntryOf(State state, int classIndex)
    {
        var next = _symbols.Classes[classIndex];
        if (_dfa.JoinsSurrogates && (next.IsSurrogate || state.Stage == Stage.AfterSurrogate) && next.Column != _dfa.Boundary)
            return GiveUp(state, next);

        var edge = _dfa.Edges[state.DfaState][next.Column];
        if (edge.IsLive || state.Stage == Stage.Start)
            return Extend(state, edge, next);
        if (edge.Accepts)
            return Restart(state, edge.AcceptsHere ? CodeOfMatch(state, edge.Accept) : Outcome.CodeOfUndecided(state.Mode), classIndex);

        int survivors = StepAttempts(state.LaterAttempts, Dfa.Dead, next.Column);
        if (survivors == MustBackUp)
            return Restart(state, Outcome.CodeOfUndecided(state.Mode), classIndex);

        // The text so far is unmatched. That is complete if a token is sure to follow, and may otherwise go on in a later piece.
        int fresh = _dfa.Edges[_dfa.Starts[state.Mode][state.Context]][next.Column].Target;
        bool isComplete = next.Column == _dfa.Boundary || _alwaysAccepts[fresh];
        bool mayStartToken = isComplete || fresh != Dfa.Dead || next.IsSurrogate || IsContested(state, next);
        if (survivors != NoAttempts || !mayStartToken)
            return Extend(state, edge, next);

        int flags = _flagsByRule[UnmatchedRule];
        if (!isComplete && (flags & Outcome.IsListed) != 0)
            flags |= Outcome.NeedsStep;
        return Restart(state, CodeOf(new(UnmatchedRule, state.Mode, state.Mode), flags), classIndex);
    }

    /// <summary>The entry that adds a character to the token under way.</summary>
    private uint Extend(State state, Edge edge, SymbolClass next)
    {
        bool isFirst = state.Stage == Stage.Start, isContested = IsContested(state, next);
        var stage = !isFirst ? state.Stage : isContested ? Stage.Contested : Stage.Uncontested;

        // Unmatched text must not split a surrogate pair or pass over a contender. Only the ordinary step minds those.
        bool canBeUnmatched = TakesUnmatched && !edge.Accepts && !_alwaysAccepts[edge.Target] && !isContested && !next.IsSurrogate;
        int newAttempt = isFirst ? Dfa.Dead : _dfa.Starts[state.Mode][state.Context];
        int laterAttempts = canBeUnmatched ? StepAttempts(state.LaterAttempts, newAttempt, next.Column) : MustBackUp;
        return (uint)IdOf(state.Mode, edge.Target, next.Column, stage, laterAttempts);
    }

    /// <summary>
    /// The lanes read units, and so cannot tell the column of a surrogate pair. The pair makes its token undecided, and so does
    /// the character after it, since the start state there depends on the pair.
    /// </summary>
    private uint GiveUp(State state, SymbolClass next) =>
        (uint)IdOf(state.Mode, Dfa.Dead, next.Column, next.IsSurrogate ? Stage.AfterSurrogate : Stage.Uncontested, MustBackUp);

    /// <summary>The entry that ends the token under way, and begins the next with this character.</summary>
    private uint Restart(State state, int code, int classIndex)
    {
        int mode = _outcomes[code >> Outcome.FlagBits].ModeAfter;
        return ((uint)code << 16) | _rows[_starts[mode][state.Context]][classIndex];
    }

    /// <summary>The attempts that survive a character, or <see cref="MustBackUp"/> if one matches or they are too many.</summary>
    private int StepAttempts(int set, int newAttempt, int column)
    {
        if (set == MustBackUp)
            return MustBackUp;

        _attempts.Clear();
        int[] members = _attemptSets[set];
        for (int i = 0; i <= members.Length; i++)
        {
            var edge = _dfa.Edges[i < members.Length ? members[i] : newAttempt][column];
            if (edge.Accepts || _alwaysAccepts[edge.Target])
                return MustBackUp;
            if (edge.IsLive && _attempts.BinarySearch(edge.Target) is < 0 and int missing)
                _attempts.Insert(~missing, edge.Target);
        }

        if (_attempts.Count == 0)
            return NoAttempts;
        return _attempts.Count > MaxLaterAttempts || _attemptSets.Count == MaxAttemptSets ? MustBackUp : _attemptSets.IdOf(_attempts);
    }

    private static bool IsContested(State state, SymbolClass next) => next.ContestedIn is { } modes && modes[state.Mode];

    private int CodeOfMatch(State state, int rank)
    {
        bool isContested = state.Stage == Stage.Contested;
        if (isContested && _compiled.FirstRuleWins)
            return Outcome.CodeOfUndecided(state.Mode);

        var rule = _compiled.Rules[rank];
        int modeAfter = rule.Push != CompiledRule.NoMode ? rule.Push
            : rule.Switch != CompiledRule.NoMode ? rule.Switch
            : (rule.Traits & RuleTraits.Pops) != 0 ? _outerModes[state.Mode]
            : state.Mode;
        int flags = isContested ? Outcome.IsListed | Outcome.NeedsStep : _flagsByRule[rank];
        return CodeOf(new(rank, state.Mode, modeAfter, isContested), flags);
    }

    private int CodeOf(Outcome outcome, int flags)
    {
        long key = ((long)outcome.ModeBefore * _flagsByRule.Length) + outcome.Rule;
        key = (key * 2) + (outcome.IsContested ? 1 : 0);
        if (!_outcomeIds.TryGetValue(key, out int id))
        {
            // States are explored breadth first, so the tokens that get no code are the longer ones, which tend to be rare.
            if (_outcomeCount == Outcome.MaxCount)
                return Outcome.CodeOfUndecided(outcome.ModeBefore);
            _outcomeIds[key] = id = Add(outcome);
        }

        return (id << Outcome.FlagBits) | flags | Outcome.EndsToken;
    }

    /// <summary>Gives the outcome's index.</summary>
    private int Add(Outcome outcome)
    {
        int index = Outcome.IndexOf(_outcomeCount++);
        if (index < _outcomes.Count)
        {
            _outcomes[index] = outcome;
        }
        else
        {
            _outcomes.Add(outcome);
            _outcomes.Add(outcome);
        }

        return index;
    }

    private int IdOf(int mode, int dfaState, int lastColumn, Stage stage, int laterAttempts)
    {
        // The product of these ranges stays below 2^63, given the limit on entries.
        int context = _contexts[lastColumn];
        long key = ((long)dfaState * _contexts.Length) + context;
        key = (key * _starts.Length) + mode;
        key = (key * (MaxAttemptSets + 1)) + laterAttempts + 1;
        key = (key * 4) + (int)stage;
        if (!_stateIds.TryGetValue(key, out int id))
        {
            _stateIds[key] = id = _states.Count;
            _states.Add(new(mode, dfaState, context, stage, laterAttempts));
        }

        return id;
    }

    private int[] FindContexts()
    {
        int[] contexts = new int[_dfa.Boundary + 1];
        for (int column = 0; column < contexts.Length; column++)
        {
            while (!StartAlike(contexts[column], column))
                contexts[column]++;
        }

        return contexts;
    }

    private bool StartAlike(int column, int otherColumn)
    {
        for (int mode = 0; mode < _compiled.Modes.Length; mode++)
        {
            if (_dfa.Starts[mode][column] != _dfa.Starts[mode][otherColumn])
                return false;
        }

        return true;
    }

    /// <summary>By mode, where a pop probably leads: to the first mode that pushes it. The step checks the guess.</summary>
    private int[] GuessOuterModes()
    {
        int[] outerModes = new int[_compiled.Modes.Length];
        for (int mode = outerModes.Length - 1; mode >= 0 && outerModes.Length > 1; mode--)
        {
            foreach (int state in _dfa.Reachable(mode))
            {
                int rank = _dfa.Edges[state][_dfa.Boundary].Accept;
                if (rank != Dfa.NoRule && _compiled.Rules[rank] is { Push: not CompiledRule.NoMode } rule)
                    outerModes[rule.Push] = rule.Switch == CompiledRule.NoMode ? mode : rule.Switch;
            }
        }

        return outerModes;
    }

    private enum Stage
    {
        Start,
        Uncontested,

        /// <summary>A contender can start with the token's first character.</summary>
        Contested,

        AfterSurrogate,
    }

    /// <param name="Mode">The mode of the token under way.</param>
    /// <param name="DfaState">The state of its own attempt, which is dead within unmatched text.</param>
    /// <param name="Context">Stands for the last character, which picks the start state of the next token.</param>
    /// <param name="Stage">Whether the token has begun.</param>
    /// <param name="LaterAttempts">The id of a set of automaton states, or <see cref="MustBackUp"/>.</param>
    private sealed record State(int Mode, int DfaState, int Context, Stage Stage, int LaterAttempts);
}
