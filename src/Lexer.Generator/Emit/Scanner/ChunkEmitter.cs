using System.Numerics;
using Lexing.Generator.Plan;
using Lexing.Generator.Plan.Chunks;

namespace Lexing.Generator.Emit;

/// <summary>Writes a mode's shortcut for whole chunks: a class with the lookup and its tables.</summary>
internal sealed class ChunkEmitter
{
    /// <summary>A byte of vetoes has a bit for each set of vetoing symbols. Every symbol has the last one.</summary>
    private const int VetoBits = 7, Always = 1 << VetoBits;
    private const int KeysPerLine = 8;

    private readonly LexerPlan _lexer;
    private readonly ChunkPlan _plan;
    private readonly CodeWriter _code;
    private readonly List<BigInteger> _vetoSets;

    public ChunkEmitter(LexerPlan lexer, ChunkPlan plan, CodeWriter code)
    {
        (_lexer, _plan, _code) = (lexer, plan, code);
        _vetoSets =
        [
            .. plan.ByFirst.Concat(plan.ByKey.OrderBy(key => key.Key, StringComparer.Ordinal).Select(key => key.Value))
                .Where(outcome => !outcome.Vetoes.IsZero).GroupBy(outcome => outcome.Vetoes).OrderByDescending(alike => alike.Count()).Select(alike => alike.Key),
        ];
    }

    private string Hash => _plan.Hash is { } hash
        ? $"new({Literals.Hex(hash.Multiplier)}, {Literals.Hex(hash.HighMultiplier)}, bucketBits: {hash.BucketBits}, slotBits: {hash.SlotBits})"
        : "default";

    public static string ClassName(EntryPlan mode) => "Chunks" + mode.Name;

    public void Emit(EntryPlan mode)
    {
        var sets = new SetEmitter(_lexer);
        _code.Write("// Most tokens are a whole word, a whole operator or one character, and need no automaton.");
        using var _ = _code.Block($"file static class {ClassName(mode)}");
        EmitLookup();
        if (!_lexer.TakesChunksInLine)
            EmitMatch(mode);
        EmitClasses(sets);
        EmitTable();
        sets.EmitHelpers(_code);
    }

    private void EmitLookup()
    {
        using var _ = _code.Write(Names.ShortInline).Block("public static bool TryLookUp(scoped in ChunkWindow window, nuint first, nuint next, out int rule)");
        _code.Write($"""
            var table = Table;
            int outcome = rule = table.ByFirstSymbol(window, first), vetoes = {(_vetoSets.Count == 0 ? "Unsure | UnlessKey" : "table.VetoesOf(window, next)")};
            """);
        if (_plan.Hash is not null)
        {
            _code.Write($"""
                if ((outcome & vetoes & 0xFF) != 0) return false;
                outcome = table.ByKey(window, first, next, outcome, {Hash});
                """);
        }

        _code.Write("rule = outcome >> 16;\nreturn (outcome & vetoes) == 0;");
    }

    private void EmitMatch(EntryPlan mode) => _code.Gap().Write($$"""
        // Where it is false, the start is where the automaton must go on.
        {{Names.ShortInline}}
        public static bool TryMatch(ref ChunkWindow window, scoped in Cursor<{{_lexer.Unit}}> cursor, out int rule, out int start, out int end)
        {
            rule = Rule.None;
            start = end = cursor.End;{{(_lexer.Modes.Count > 1 ? $"\n    window.Enter({mode.Index});" : "")}}
            if (!window.IsAt(start) && !Find(ref window, cursor)) return false;
            window.Take(out nuint first, out nuint next);
            start = window.Start + (int)first;
            end = window.Start + (int)next;
            return TryLookUp(window, first, next, out rule);
        }

        private static bool Find(ref ChunkWindow window, scoped in Cursor<{{_lexer.Unit}}> cursor)
        {
            window.Seek(cursor.End);
            return !window.IsEmpty || window.Load(cursor, Classes);
        }
        """);

    private void EmitClasses(SetEmitter sets)
    {
        string head = $"public static readonly ChunkClasses Classes = new(word: {Members(_plan.Word)}, glue: {Members(_plan.Glue)}, blank: {Members(_plan.Blank)}, quote: {Literals.Char(_plan.Quote)})";
        (bool IsSet, string Name)[] settings =
            [(_plan.SkipsBlanks, "SkipsBlanks"), (_plan.Symbols.FoldsCase, "FoldsCase"), (_plan.SplitsDigits, "SplitsDigits"), (_plan.JoinsReturns, "JoinsReturns")];
        using var _ = _code.Gap().Block(head, "};");
        _code.Write(settings.Where(setting => setting.IsSet).Select(setting => $"{setting.Name} = true,"));
        if (!_plan.Symbols.WideLetters.IsEmpty)
            _code.Write($"WideLetters = c => {sets.Test(_plan.Symbols.WideLetters, "Letter")},");

        static string Members(int[] symbols) => Literals.String(string.Concat(symbols.Where(symbol => symbol < Symbols.Wide).Select(symbol => (char)symbol)));
    }

    private void EmitTable()
    {
        _code.Gap().Write($"""
            // An outcome is a rule, above its vetoes: the symbols after the chunk that leave it to the automaton.
            private const int Unsure = {Literals.Hex(Always)}, UnlessKey = Unsure << 8;
            """);
        using var _ = _code.Gap().Indent("private static readonly ChunkTable Table = new(");
        var keyed = new HashSet<int>(_plan.ByKey.Keys.Select(key => (int)key[0]));
        EmitArray("byFirstSymbol: new int[]", _plan.ByFirst.Select((outcome, symbol) => Describe(outcome, keyed.Contains(symbol))), 8, labels: Enumerable.Range(0, Symbols.Count).Select(NameOf));
        EmitArray("vetoesByNextSymbol: new byte[]", Enumerable.Range(0, _vetoSets.Count == 0 ? 0 : Symbols.Count).Select(symbol =>
            Literals.Hex((ulong)_vetoSets.Where(set => !(set >> symbol).IsEven).Aggregate(Always, (bits, set) => bits | BitOf(set)))), 16);

        var keys = _plan.ByKey.OrderBy(key => key.Key, StringComparer.Ordinal).ToList();
        using (_code.Indent("keys:"))
            _code.Write(string.Join(" +\n", Literals.Wrap(keys.Select(key => key.Key), KeysPerLine).DefaultIfEmpty("").Select(line => Literals.String(line + " "))) + ",");
        EmitArray("byKey: new int[]", keys.Select(key => Describe(key.Value)), KeysPerLine, labels: keys.Select(key => Literals.Comment(key.Key)));
        _code.Write($"hash: {Hash},");
        EmitArray("displacements: new int[]", (_plan.Hash?.Displacements ?? []).Select(displacement => $"{displacement}"), 32, "});");
    }

    private void EmitArray(string head, IEnumerable<string> items, int perLine, string end = "},", IEnumerable<string>? labels = null)
    {
        using var _ = _code.Block(head, end);
        var lines = Literals.Wrap(items.Select(item => item + ","), perLine);
        _code.Write(labels is null ? lines : Literals.Wrap(labels, perLine).Zip(lines, (label, line) => $"{line} // {label}"));
    }

    private static string NameOf(int symbol) => symbol switch
    {
        Symbols.Wide => "beyond ASCII,",
        Symbols.WideLetter => "a letter beyond ASCII",
        > ' ' and <= '~' => $"{(char)symbol}",
        _ => $"{symbol:X2}",
    };

    /// <summary>The rarest sets share a bit, which only vetoes more.</summary>
    private int BitOf(BigInteger vetoes) => 1 << Math.Min(_vetoSets.IndexOf(vetoes), VetoBits - 1);

    private string Describe(Outcome outcome, bool yieldsToKeys = false) =>
        !outcome.IsSure || outcome.Rule > short.MaxValue || (_lexer.TakesChunksInLine && _lexer.Rules.Rules[outcome.Rule].Spec.Skip) ? (yieldsToKeys ? "UnlessKey" : "Unsure")
        : $"{_lexer.ConstantOf(outcome.Rule)} << 16{(outcome.Vetoes.IsZero ? "" : $" | {Literals.Hex((ulong)BitOf(outcome.Vetoes) << (yieldsToKeys ? 8 : 0))}")}";
}
