using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Generator.Plan;

namespace Lexing.Generator.Emit;

/// <summary>Writes an automaton as the body of a method, with a label for each state.</summary>
internal sealed class AutomatonEmitter
{
    private const int MinBranchesForSwitch = 5;

    private readonly LexerPlan _lexer;
    private readonly EntryPlan _entry;
    private readonly IReadOnlyList<StatePlan> _states;
    private readonly SetEmitter _sets;
    private readonly CodeWriter _code;
    private readonly Dictionary<int, string> _labels;

    public AutomatonEmitter(LexerPlan lexer, EntryPlan entry, IReadOnlyList<StatePlan> states, SetEmitter sets, CodeWriter code)
    {
        (_lexer, _entry, _states, _sets, _code) = (lexer, entry, states, sets, code);
        var names = new NameScope();
        _labels = states.OrderBy(state => state.Run is null).ToDictionary(state => state.Id, state => names.Claim(
            state.Example.Length == 0 || state.Rule == Dfa.NoRule ? "Start" : "In" + lexer.NameOf(state.Rule)));
    }

    public static string PartName(EntryPlan entry, int state)
    {
        char first = entry.Scan!.Parts.First(part => part[0].Id == state)[0].Example[0];
        return $"MatchAfter_{(first < 0x80 && char.IsLetterOrDigit(first) ? first : "Mark")}_{state}{entry.Name}";
    }

    public void EmitFromStart(Choice start)
    {
        _code.Write($"""
            if (cursor.NeedsCare(start))
                return Rules.Table.Match({_entry.Index}, ref cursor, start, out end);

            ReadOnlySpan<{_lexer.Unit}> text = cursor.Source;
            int pos = start, rule = Rule.None, c;
            end = start;
            """);
        if (start.Branches.Count > 0 || start.AtBoundary != start.Otherwise)
            _code.Write($"if (pos == cursor.Origin) {Braced(start.AtBoundary)}");
        EmitBranches(start, _lexer.IsUtf8 ? "Utf8Text.Before(text, pos)" : "text[pos - 1]");
        EmitStates();
    }

    public void EmitPart()
    {
        _code.Write($"""
            ReadOnlySpan<{_lexer.Unit}> text = cursor.Source;
            int rule = Rule.None, c;
            end = start;
            """);
        EmitStates();
    }

    private void EmitStates()
    {
        foreach (var state in _states)
        {
            string label = _labels[state.Id];
            using var _ = _code.Gap().Indent(state.Example.Length == 0 ? $"{label}:" : $"{label}: // after {Literals.Comment(Literals.String(state.Example))}");
            if (state.Run is not null)
                _code.Write($"pos = {_sets.Skipper(state.Run, HintFor(state.Id))}(text, pos);");

            var last = state.Choice.AtBoundary;
            _code.Write($"if ((uint)pos >= (uint)text.Length) {(last.Kind == MoveKind.Defer ? Statements(last) : $"goto {EndLabel(last)};")}");
            EmitBranches(state.Choice, NeedsDecoding(state.Choice) ? "Utf8Text.At(text, pos)" : "text[pos]");
        }

        _code.Gap().Write("// More text might have made a difference to these.");
        foreach (var last in _states.Select(state => state.Choice.AtBoundary).Where(move => move.Kind != MoveKind.Defer).Distinct())
            _code.Write($"{EndLabel(last)}: cursor.NoteEnd({_entry.Index}, start); {Statements(last)}");
        _code.Gap().Write("""
            Failed:
                cursor.NoteFailure(pos, end);
                return rule;
            """);
    }

    private static bool Consumes(Move move) => move.Kind is MoveKind.Consume or MoveKind.ConsumeAndAccept or MoveKind.ConsumeAndCall;

    /// <summary>A first byte beyond ASCII is as good as its code point where all of those lead to the same place and stay there.</summary>
    private bool NeedsDecoding(Choice choice) => _lexer.IsUtf8 && (Consumes(choice.Otherwise) || choice.Branches.Any(branch => !CharSet.Ascii.Covers(branch.Set)));

    private string EndLabel(Move move) => move.Rule == Dfa.NoRule ? "AtEnd" : "AtEndOf" + _lexer.NameOf(move.Rule);

    private void EmitBranches(Choice choice, string character)
    {
        if (choice.Branches.Count > 0 || NeedsDecoding(choice))
            _code.Write($"c = {character};");

        if (choice.Branches.Count < MinBranchesForSwitch)
            _code.Write(choice.Branches.Select(branch => $"if ({_sets.Test(branch.Set, HintFor(branch))}) {Braced(branch.Move, CharSet.Ascii.Covers(branch.Set))}"));
        else
            EmitSwitch(choice.Branches);
        _code.Write(Statements(choice.Otherwise));
    }

    private void EmitSwitch(IReadOnlyList<Branch> branches)
    {
        using (_code.Block("switch (c)"))
        {
            foreach (var branch in branches.Where(branch => branch.Set.Overlaps(CharSet.Ascii)))
                _code.Write($"{SetEmitter.CaseLabels(Enumerable.Range(0, 0x80).Where(branch.Set.Contains))} {Statements(branch.Move, isAscii: true)}");
        }

        foreach (var branch in branches.Where(branch => !CharSet.Ascii.Covers(branch.Set)))
            _code.Write($"if (c >= 0x80 && {_sets.TestBeyondAscii(branch.Set, HintFor(branch))}) {Braced(branch.Move)}");
    }

    private string HintFor(Branch branch) => branch.Move.Kind == MoveKind.ConsumeAndCall ? "First"
        : branch.Move.Target != Dfa.Dead ? HintFor(branch.Move.Target)
        : branch.Move.Rule != Dfa.NoRule ? "Ends" + _lexer.NameOf(branch.Move.Rule) : "Fails";

    private string HintFor(int state) => _labels[state].StartsWith("In", StringComparison.Ordinal) ? _labels[state][2..] : _labels[state];

    private string Braced(Move move, bool isAscii = false) => move.Kind is MoveKind.Fail or MoveKind.Defer ? Statements(move) : $"{{ {Statements(move, isAscii)} }}";

    private string Statements(Move move, bool isAscii = false)
    {
        var (width, consume) = isAscii || !_lexer.IsUtf8 ? ("1", "pos++") : ("Utf8Text.Width(c)", "pos += Utf8Text.Width(c)");
        return move.Kind switch
        {
            MoveKind.Fail => "goto Failed;",
            MoveKind.Accept => $"end = pos; return {_lexer.ConstantOf(move.Rule)};",
            MoveKind.ConsumeAndAccept => $"end = pos + {width}; return {_lexer.ConstantOf(move.Rule)};",
            MoveKind.ConsumeAndCall => $"return {PartName(_entry, move.Target)}(ref cursor, start, pos + {width}, out end);",
            MoveKind.Defer => $"goto {_labels[move.Target]};",
            _ when move.Rule == Dfa.NoRule => $"{consume}; goto {_labels[move.Target]};",
            _ => $"rule = {_lexer.ConstantOf(move.Rule)}; end = pos; {consume}; goto {_labels[move.Target]};",
        };
    }
}
