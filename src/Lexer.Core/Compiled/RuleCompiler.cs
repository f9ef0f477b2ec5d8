using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Compiled;

/// <summary>Turns a <see cref="RuleBook"/> into <see cref="CompiledRules"/>, for generated and built grammars alike.</summary>
/// <remarks>
/// Where the first rule wins, contenders split the other rules into groups. With the rules <c>[ab]+:</c>, a guarded <c>a</c> and
/// <c>\w+</c>, one automaton would run <c>\w+</c> to the end of "aaaa" before each guarded <c>a</c> beat it, which is quadratic.
/// So the first rule and the last each get an entry of their own, and the three are tried in order.
/// </remarks>
internal sealed class RuleCompiler
{
    private const long GroupBudget = 40_000_000;

    private static readonly CharSet LineEnds = CharSet.UnionOf("\n\r\u0085\u2028\u2029".Select(c => CharSet.Of(c)));

    private readonly RuleBook _book;
    private readonly bool _groupsRulesSingly;

    /// <summary>The rules of each entry that the book's automaton lacks.</summary>
    private readonly List<List<Rule>> _groups = [];

    private RuleCompiler(RuleBook book, bool groupsRulesSingly) => (_book, _groupsRulesSingly) = (book, groupsRulesSingly);

    public static CompiledRules Compile(RuleBook book, bool isUtf8, CancellationToken cancellation)
    {
        // Each rule is known to fit the budget alone, so groups of one rule need no budget.
        return Budget.Try(() => new RuleCompiler(book, groupsRulesSingly: false).Compile(isUtf8, GroupBudget, cancellation))
            ?? new RuleCompiler(book, groupsRulesSingly: true).Compile(isUtf8, long.MaxValue, cancellation);
    }

    private CompiledRules Compile(bool isUtf8, long units, CancellationToken cancellation)
    {
        Contender[][] contenders = [.. _book.Modes.Select((_, mode) => ContendersIn(mode).ToArray())];
        var automaton = _book.Automaton is { } complete && _groups.Count == 0 ? complete : Determinize(units, cancellation);
        if (isUtf8)
            automaton = Utf8Automaton.From(automaton);

        var modes = _book.Modes.Select((name, mode) => new CompiledMode(name, BlanksIn(mode, automaton), contenders[mode]));
        return new(_book.FirstRuleWins, [.. _book.Rules.Select(CompileRule)], [.. modes], automaton);
    }

    private CompiledRule CompileRule(Rule rule)
    {
        var spec = rule.Spec;
        bool mayHoldLineEnd = rule.Root.Descendants().Any(MayMatchLineEnd);
        var traits = (spec.Skip ? RuleTraits.Skips : 0)
            | (spec.More && !spec.Skip ? RuleTraits.Keeps : 0)
            | (spec.Pop ? RuleTraits.Pops : 0)
            | (spec.Action is not null ? RuleTraits.HasAction : 0)
            | (mayHoldLineEnd ? RuleTraits.MayHoldLineEnd : 0)
            | (rule.IsZeroWidth() ? RuleTraits.IsZeroWidth : 0)
            | (_book.IsOnAutomaton(rule) ? 0 : RuleTraits.IsOffAutomaton);
        return new(traits, NumberOf(spec.Switch), NumberOf(spec.Push));

        int NumberOf(string? mode) => mode is null ? CompiledRule.NoMode : _book.Modes.IndexOf(mode);
    }

    private static bool MayMatchLineEnd(Node node) => node is OpaqueNode || (node is SetNode one && one.Set.Overlaps(LineEnds));

    private CharSet BlanksIn(int mode, Dfa automaton)
    {
        var blanks = Blanks.Find(_book, automaton, mode);
        bool hidesLineEnds = blanks.Overlaps(LineEnds) && _book.Rules.Any(rule => rule.Spec.EndsLine);
        return hidesLineEnds ? blanks.Except(LineEnds) : blanks;
    }

    private IEnumerable<Contender> ContendersIn(int mode)
    {
        List<Rule> rules = [.. _book.RulesIn(mode)];
        bool needsGroups = _book.FirstRuleWins && rules.Exists(_book.RunsAlone);
        for (int index = 0; index < rules.Count; index++)
        {
            var rule = rules[index];
            if (_book.RunsAlone(rule))
            {
                int entry = _book.IsOnAutomaton(rule) ? _book.EntriesOf(rule).First() : Contender.NoEntry;
                yield return new(rule.Rank, entry, rule.Spec.Guard is not null, rule.TriedAt());
            }
            else if (needsGroups)
            {
                List<Rule> group = _groupsRulesSingly ? [rule] : [.. rules.Skip(index).TakeWhile(next => !_book.RunsAlone(next))];
                index += group.Count - 1;
                _groups.Add(group);
                var first = CharSet.UnionOf(group.Select(member => member.First));
                yield return new(Dfa.NoRule, _book.EntryCount + _groups.Count - 1, hasGuard: false, first);
            }
        }
    }

    private Dfa Determinize(long units, CancellationToken cancellation)
    {
        var entries = _book.ByEntry(_book.Rules.Where(_book.IsOnAutomaton)).Concat(_groups);
        var automaton = _book.Determinize(entries, new Budget(units, cancellation));
        return Minimizer.Minimize(automaton, new Budget(GroupBudget, cancellation));
    }
}
