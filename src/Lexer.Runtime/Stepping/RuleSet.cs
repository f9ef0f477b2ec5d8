using Lexing.CompilerServices;
using Lexing.Core.Automata;
using Lexing.Core.Compiled;
using Lexing.Matching;
using Lexing.Text;
using Lexing.Tokens;

namespace Lexing.Stepping;

/// <summary>A grammar as the step reads it, for generated and built lexers alike. Any number of threads may share it.</summary>
/// <remarks>
/// What every token needs is here from the start: the automaton, and a <see cref="StepRule"/> for each rule. The patterns are in
/// a <see cref="RuleTable"/>, with a <see cref="RuleRow"/> for each rule, which is made only for a regex, a capture or an error.
/// </remarks>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
internal sealed class RuleSet<TKind> : GroupFinder
    where TKind : notnull
{
    /// <summary>
    /// Building the lanes' table and compiling their code takes milliseconds, so a program that lexes little never does.
    /// It is due at the first text of this length, or after this many steps through shorter ones.
    /// </summary>
    private const int LengthForLanes = 2048, StepsForLanes = 250_000;

    public readonly CompiledRules Compiled;
    public readonly KindRoles<TKind> Roles;
    public readonly TransitionTable Automaton;
    public readonly ModeRules[] Modes;

    /// <summary>By rank, and then for unmatched text.</summary>
    public readonly StepRule[] Rules;

    /// <inheritdoc cref="Rules"/>
    public readonly TKind[] Kinds;

    public readonly bool HasLayout, Indents, HasCallbacks;

    private readonly Func<RuleRow[]> _describe;
    private LaneTable? _lanes;
    private bool _hasTriedLanes;

    /// <summary>Threads may lose each other's counts, which only puts the table off.</summary>
    private int _stepsWithoutLanes;

    /// <param name="compiled">The rules.</param>
    /// <param name="kinds">Their kinds, by rank.</param>
    /// <param name="roles">The other kinds. It must not change afterwards.</param>
    /// <param name="describe">Gives their patterns, which most texts never need.</param>
    public RuleSet(CompiledRules compiled, TKind[] kinds, KindRoles<TKind> roles, Func<RuleRow[]> describe)
    {
        Compiled = compiled;
        Roles = roles;
        _describe = describe;
        Automaton = new(compiled.Automaton);
        HasLayout = roles.HasNewline;
        Indents = roles.HasNewline && roles.HasIndent && roles.HasDedent;

        Modes = new ModeRules[compiled.Modes.Length];
        for (int mode = 0; mode < Modes.Length; mode++)
        {
            Modes[mode] = new(compiled.Modes[mode]);
            foreach (var contender in compiled.Modes[mode].Contenders)
                HasCallbacks |= contender.HasGuard;
        }

        Kinds = new TKind[kinds.Length + 1];
        Array.Copy(kinds, Kinds, kinds.Length);
        Kinds[^1] = roles.Unmatched;

        var unmatchedTraits = roles.SkipsUnmatched ? RuleTraits.Skips : RuleTraits.None;
        var unmatched = new CompiledRule(unmatchedTraits, CompiledRule.NoMode, CompiledRule.NoMode);
        bool hasRoles = roles.HasNewline || roles.Trivia is not null;
        Rules = new StepRule[Kinds.Length];
        for (int rank = 0; rank < kinds.Length; rank++)
        {
            Rules[rank] = new(compiled.Rules[rank], hasRoles ? roles.RoleOf(kinds[rank]) : Role.None);
            HasCallbacks |= Rules[rank].HasAction;
        }

        Rules[^1] = new(unmatched, hasRoles && roles.HasUnmatched ? roles.RoleOf(roles.Unmatched) : Role.None);
    }

    public int UnmatchedRule => Rules.Length - 1;

    /// <summary>By the index of a lane outcome. It is set before the table is.</summary>
    public TKind[] ListedKinds { get; private set; } = [];

    /// <inheritdoc cref="ListedKinds"/>
    public ListedRule[] ListedRules { get; private set; } = [];

    public LaneTable? Lanes => _lanes;

    /// <summary>The kind of a cursor's token for the end. The default value would be mistaken for an enum's first kind.</summary>
    public TKind KindAtEnd => Roles.HasEnd ? Roles.End : NoKind<TKind>.Value;

    public KindNames<TKind> Names => field ??= new(Kinds, Patterns.Rules, Roles);

    public RuleTable Patterns => field ??= new(
        Compiled.FirstRuleWins ? MatchPolicy.First : MatchPolicy.Longest, Array.ConvertAll(Compiled.Modes, mode => mode.Name), _describe())
    {
        Automaton = Automaton,
        Utf8Automaton = Automaton,
    };

    /// <summary>
    /// A lexer knows its token's rule by a match code. That is the lanes' outcome code for a token handed out straight from
    /// the list, which saves a load for each. For any other token it is the number that this gives. The ranks from
    /// <see cref="UnmatchedRule"/> on stand for unmatched text in each of the modes.
    /// </summary>
    public static int MatchCodeOf(int rule) => -1 - rule;

    /// <summary>The rank of a match code's rule, or -1 if no rule matched.</summary>
    public int RuleOf(int matchCode) => RankOf(matchCode) is var rank && rank < UnmatchedRule ? rank : Dfa.NoRule;

    /// <summary>The reverse of <see cref="MatchCodeOf"/>, for any match code.</summary>
    public int RankOf(int matchCode)
    {
        if (matchCode <= 0)
            return -1 - matchCode;
        var outcome = _lanes!.Outcomes[matchCode >> Outcome.FlagBits];
        return outcome.Rule == UnmatchedRule ? UnmatchedRule + outcome.ModeBefore : outcome.Rule;
    }

    /// <summary>The table for one step through a text, if it exists or is due.</summary>
    public LaneTable? LanesFor(int textLength)
    {
        if (_lanes is not null || _hasTriedLanes)
            return _lanes;
        return textLength >= LengthForLanes || ++_stepsWithoutLanes >= StepsForLanes ? BuildLanes() : null;
    }

    public override ReadOnlySpan<char> Find(int match, string name, ReadOnlySpan<char> text, int start, int end) =>
        Patterns.Groups.Find(RuleOf(match), name, text, start, end);

    public override ReadOnlySpan<byte> Find(int match, string name, ReadOnlySpan<byte> text, int start, int end) =>
        RuleOf(match) is >= 0 and int rank ? Utf8Captures.Find(Patterns.Rules[rank], name, text, start, end) : [];

    public override ErrorInfo? Explain(int match, ReadOnlySpan<char> text, long textId, int start, int end) =>
        Explain<char>(match, text, textId, start, end);

    public override ErrorInfo? Explain(int match, ReadOnlySpan<byte> text, long textId, int start, int end) =>
        Explain<byte>(match, text, textId, start, end);

    private ErrorInfo? Explain<TUnit>(int match, ReadOnlySpan<TUnit> text, long textId, int start, int end)
        where TUnit : struct
    {
        int mode = RankOf(match) - UnmatchedRule;
        if (mode < 0 || start == end)
            return null;

        var error = Explainer.Unexpected(Patterns, mode, text, textId, Characters.Origin(text), start);
        return error with { Mode = mode == 0 ? null : Patterns.NameOf(mode), Length = end - error.Offset };
    }

    private LaneTable? BuildLanes()
    {
        lock (Modes)
        {
            bool hasAutomaton = Compiled.Automaton.Edges.Length > 1;
            if (!_hasTriedLanes && hasAutomaton && LaneTableBuilder.Build(Compiled, Automaton, LaneFlags()) is { } lanes)
            {
                ListedKinds = new TKind[lanes.Outcomes.Length];
                ListedRules = new ListedRule[lanes.Outcomes.Length];
                for (int index = 0; index < ListedKinds.Length; index++)
                {
                    int rule = Math.Max(lanes.Outcomes[index].Rule, 0);
                    ListedKinds[index] = Kinds[rule];
                    ListedRules[index] = new(lanes.Outcomes[index], Rules[rule], rule == UnmatchedRule);
                }

                Volatile.Write(ref _lanes, lanes);
            }

            _hasTriedLanes = true;
            return _lanes;
        }
    }

    private int[] LaneFlags()
    {
        int[] flags = new int[Roles.HasUnmatched ? Rules.Length : UnmatchedRule];
        for (int rank = 0; rank < flags.Length; rank++)
            flags[rank] = NeedsStep(rank) ? Outcome.IsListed | Outcome.NeedsStep : Rules[rank].Skips ? 0 : Outcome.IsListed;
        return flags;
    }

    /// <summary>Whether a rule's token changes more of the lexer's state than its position and its current mode.</summary>
    private bool NeedsStep(int rank)
    {
        var rule = Rules[rank];
        if (rule.HasAction || rule.Keeps || rule.Pops || rule.Push != CompiledRule.NoMode)
            return true;
        if (rule.Skips)
            return Indents && (rank == UnmatchedRule || (Compiled.Rules[rank].Traits & RuleTraits.MayHoldLineEnd) != 0);
        return rule.Role == Role.IsTrivia ? HasCallbacks : rule.Role != Role.None;
    }
}
