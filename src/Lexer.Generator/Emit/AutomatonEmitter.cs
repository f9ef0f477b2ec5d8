using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Generator.Plan;

namespace Lexing.Generator.Emit;

/// <summary>Writes an automaton as the body of a method, with a label for each state.</summary>
internal sealed class AutomatonEmitter
{
    private const int MinBranchesForSwitch = 5;

    private readonly LexerPlan _lexer;
    private readonly ScanPlan _scan;
    private readonly SetEmitter _sets;
    private readonly CodeWriter _code;
    private readonly Dictionary<int, string> _labels;

    public AutomatonEmitter(LexerPlan lexer, ScanPlan scan, SetEmitter sets, CodeWriter code)
    {
        (_lexer, _scan, _sets, _code) = (lexer, scan, sets, code);
        var names = new NameScope();
        _labels = scan.States.OrderBy(state => state.Run is null).ToDictionary(state => state.Id, state => names.Claim(
            state.Example.Length == 0 || state.Rule == Dfa.NoRule ? "Start" : "In" + lexer.NameOf(state.Rule)));
    }

    public void Emit()
    {
        _code.Write("""
            ReadOnlySpan<char> text = cursor.Source;
            int pos = start, rule = Rule.None, c;
            end = start;
            """);
        EmitChoice(_scan.Start, "pos == cursor.Origin", "text[pos - 1]");
        foreach (var state in _scan.States)
        {
            string label = _labels[state.Id];
            using var _ = _code.Gap().Indent(state.Example.Length == 0 ? $"{label}:" : $"{label}: // after {Literals.Comment(Literals.String(state.Example))}");
            if (state.Run is not null)
                _code.Write($"pos = {_sets.Skipper(state.Run, HintFor(state.Id))}(text, pos);");
            EmitChoice(state.Choice, "(uint)pos >= (uint)text.Length", "text[pos]");
        }
    }

    private void EmitChoice(Choice choice, string atBoundary, string character)
    {
        if (choice.Branches.Count > 0 || choice.AtBoundary != choice.Otherwise)
            _code.Write($"if ({atBoundary}) {Braced(choice.AtBoundary)}");
        if (choice.Branches.Count > 0)
            _code.Write($"c = {character};");

        if (choice.Branches.Count < MinBranchesForSwitch)
            _code.Write(choice.Branches.Select(branch => $"if ({_sets.Test(branch.Set, HintFor(branch))}) {Braced(branch.Move)}"));
        else
            EmitSwitch(choice.Branches);
        _code.Write(Statements(choice.Otherwise));
    }

    private void EmitSwitch(IReadOnlyList<Branch> branches)
    {
        using (_code.Block("switch (c)"))
        {
            foreach (var branch in branches.Where(branch => branch.Set.Overlaps(CharSet.Ascii)))
                _code.Write($"{SetEmitter.CaseLabels(Enumerable.Range(0, 0x80).Where(c => branch.Set.Contains((char)c)))} {Statements(branch.Move)}");
        }

        foreach (var branch in branches.Where(branch => branch.Set.Overlaps(CharSet.NonAscii)))
            _code.Write($"if (c >= 0x80 && {_sets.TestBeyondAscii(branch.Set, HintFor(branch))}) {Braced(branch.Move)}");
    }

    private string HintFor(Branch branch) => branch.Move.Target != Dfa.Dead ? HintFor(branch.Move.Target)
        : branch.Move.Rule != Dfa.NoRule ? "Ends" + _lexer.NameOf(branch.Move.Rule) : "Fails";

    private string HintFor(int state) => _labels[state].StartsWith("In", StringComparison.Ordinal) ? _labels[state][2..] : _labels[state];

    private string Braced(Move move) => move.Kind is MoveKind.Fail or MoveKind.Defer ? Statements(move) : $"{{ {Statements(move)} }}";

    private string Statements(Move move) => move.Kind switch
    {
        MoveKind.Fail => "return rule;",
        MoveKind.Accept => $"end = pos; return {_lexer.ConstantOf(move.Rule)};",
        MoveKind.ConsumeAndAccept => $"end = pos + 1; return {_lexer.ConstantOf(move.Rule)};",
        MoveKind.Defer => $"goto {_labels[move.Target]};",
        _ when move.Rule == Dfa.NoRule => $"pos++; goto {_labels[move.Target]};",
        _ => $"rule = {_lexer.ConstantOf(move.Rule)}; end = pos++; goto {_labels[move.Target]};",
    };
}
