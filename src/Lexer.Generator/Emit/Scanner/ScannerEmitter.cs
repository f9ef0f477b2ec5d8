using Lexing.Core.Patterns;
using Lexing.Core.Rules;
using Lexing.Generator.Plan;

namespace Lexing.Generator.Emit;

/// <summary>Writes the class that finds the winning rule at a position, from the automaton and the rules that run alone.</summary>
internal sealed class ScannerEmitter(LexerPlan lexer, CodeWriter code)
{
    private const string Arguments = "ref cursor, start, out end";

    private readonly SetEmitter _sets = new(lexer);

    private string Parameters => $"ref Cursor<{lexer.Unit}> cursor, int start, out int end";

    public void Emit()
    {
        using var _ = code.Block("file static class Scanner");
        code.Write("// Each Match gives the rule that wins at a position before the end of the text, and where its match ends.");
        if (lexer.Modes.Count > 1)
            EmitModeSwitches();
        foreach (var mode in lexer.Modes)
        {
            EmitBlanks(mode);
            EmitMatch(mode);
        }

        foreach (var (rule, entry) in lexer.Guarded)
            EmitGuarded(rule, entry);
        if (lexer.Guarded.Count > 0 || lexer.Modes.Any(mode => mode.Loners.Count > 0))
            EmitOffer();
        if (!lexer.IsUtf8)
            EmitMatchAlone();
        _sets.EmitHelpers(code);
    }

    private void EmitModeSwitches()
    {
        using (code.Gap().Write(Names.ShortInline).Block($"public static int MatchInMode(int mode, {Parameters}) => mode switch", "};"))
            code.Write(lexer.Modes.Skip(1).Select(mode => $"{mode.Index} => Match{mode.Name}({Arguments}),")).Write($"_ => Match({Arguments}),");
        using (code.Gap().Write(Names.ShortInline).Block($"public static int AfterBlanksInMode(int mode, ReadOnlySpan<{lexer.Unit}> text, int pos) => mode switch", "};"))
            code.Write(lexer.Modes.Where(mode => mode.Blanks is not null).Select(mode => $"{mode.Index} => AfterBlanks{mode.Name}(text, pos),")).Write("_ => pos,");
        if (!lexer.HasChunks)
            return;

        using (code.Gap().Write(Names.ShortInline).Block($"public static bool TryMatchChunkInMode(int mode, ref ChunkWindow window, scoped in Cursor<{lexer.Unit}> cursor, out int rule, out int start, out int end)"))
        {
            code.Write(lexer.Modes.Where(mode => mode.Chunks is not null).Select(mode =>
                $"if (mode == {mode.Index}) return {ChunkEmitter.ClassName(mode)}.TryMatch(ref window, cursor, out rule, out start, out end);"));
            code.Write("(rule, start, end) = (Rule.None, cursor.End, cursor.End);\nreturn false;");
        }
    }

    private void EmitBlanks(EntryPlan mode)
    {
        if (mode.Blanks is not { } blanks)
            return;

        string isBlank = _sets.Test(lexer.IsUtf8 ? blanks.Intersect(CharSet.Ascii) : blanks, "Blank");
        code.Gap().Write($$"""
            // Most runs are shorter than two, and a vector's answer comes too late for those.
            {{Names.ShortInline}}
            public static int AfterBlanks{{mode.Name}}(ReadOnlySpan<{{lexer.Unit}}> text, int pos)
            {
                if ((uint)pos >= (uint)text.Length) return pos;
                int c = text[pos];
                if (!({{isBlank}}) || (uint)++pos >= (uint)text.Length) return pos;
                c = text[pos];
                return {{isBlank}} ? {{_sets.Skipper(blanks, "Blank")}}(text, pos) : pos;
            }
            """);
    }

    private void EmitMatch(EntryPlan entry)
    {
        bool isAllAutomaton = entry.HasAutomaton && entry.Loners.Count == 0;
        if (!isAllAutomaton)
            EmitContest(entry);
        if (entry.HasAutomaton)
            EmitAutomaton(entry, isAllAutomaton ? $"public static int Match{entry.Name}" : $"private static int RunAutomaton{entry.Name}");
    }

    private void EmitAutomaton(EntryPlan entry, string head)
    {
        if (entry.Scan is not { } scan)
        {
            code.Gap().Write($"// This automaton is too large to be code.\n{head}({Parameters}) => Rules.Table.Match({entry.Index}, {Arguments});");
            return;
        }

        using (code.Gap().Block($"{head}({Parameters})"))
            new AutomatonEmitter(lexer, entry, scan.States, _sets, code).EmitFromStart(scan.Start);
        foreach (var part in scan.Parts)
        {
            using (code.Gap().Block($"private static int {AutomatonEmitter.PartName(entry, part[0].Id)}(ref Cursor<{lexer.Unit}> cursor, int start, int pos, out int end)"))
                new AutomatonEmitter(lexer, entry, part, _sets, code).EmitPart();
        }
    }

    private void EmitContest(EntryPlan entry)
    {
        using var _ = code.Gap().Block($"public static int Match{entry.Name}({Parameters})");
        code.Write(entry.HasAutomaton ? $"int rule = RunAutomaton{entry.Name}({Arguments});" : "int rule = Rule.None;\nend = start;");

        // A longer match may lose, and yet its text decides.
        if (entry.HasAutomaton && lexer.Model.FirstRuleWins)
            code.Write("cursor.Look(end);");
        using (code.Write("int c = cursor.Source[start];").Block("switch (c)"))
        {
            var byCandidates = Enumerable.Range(0, 0x80).GroupBy(c => string.Join("\n", entry.Loners.Where(rule => rule.First.Contains((char)c)).Select(Offer)));
            foreach (var characters in byCandidates.Where(characters => characters.Key.Length > 0))
            {
                using (code.Indent(SetEmitter.CaseLabels(characters)))
                    code.Write(characters.Key).Write("break;");
            }

            using (code.Indent("case >= '\\u0080':"))
            {
                foreach (var rule in entry.Loners.Where(rule => rule.First.Overlaps(CharSet.NonAscii)))
                    code.Write($"if ({_sets.TestBeyondAscii(rule.First, "Starts" + lexer.NameOf(rule.Rank))}) {Offer(rule)}");
                code.Write("break;");
            }
        }

        code.Gap().Write("return rule;");
    }

    private void EmitGuarded(Rule rule, EntryPlan entry)
    {
        string number = lexer.ConstantOf(rule.Rank);
        code.Gap().Write($"public static bool CanStart{entry.Name}(int c) => {_sets.Test(rule.First, "Starts" + entry.Name)};");
        using (code.Gap().Block($"public static void Try{entry.Name}(ref Cursor<char> cursor, int start, ref int rule, ref int end)"))
        {
            if (lexer.Model.FirstRuleWins)
                code.Write($"if (unchecked((uint)rule) < {number}) return;");
            code.Write(entry.HasAutomaton ? $"Match{entry.Name}(ref cursor, start, out int ownEnd);" : $"int ownEnd = {EndOf(rule)};");
            code.Write($"Offer({number}, ownEnd, start, ref rule, ref end);");
        }

        if (entry.HasAutomaton)
            EmitMatch(entry);
    }

    private void EmitOffer() => code.Gap().Write($$"""
        {{Names.ShortInline}}
        private static void Offer(int candidate, int candidateEnd, int start, ref int rule, ref int end)
        {
            if ({{(lexer.Model.FirstRuleWins ? "candidateEnd > start && (uint)candidate < unchecked((uint)rule)" : "candidateEnd > end || (candidateEnd == end && candidate < rule)")}})
                (rule, end) = (candidate, candidateEnd);
        }
        """);

    private string Offer(Rule rule)
    {
        string number = lexer.ConstantOf(rule.Rank), offer = $"Offer({number}, {EndOf(rule)}, start, ref rule, ref end);";

        // A rule that has already lost must not run: it may be slow.
        return lexer.Model.FirstRuleWins ? $"if (unchecked((uint)rule) > {number}) {offer}" : offer;
    }

    private void EmitMatchAlone()
    {
        if (lexer.RegexRules.Any())
        {
            code.Gap().Write($"""
                {Names.ShortInline}
                private static int RunRegex(int rule, Regex regex, string name, ref Cursor<char> cursor, int start) =>
                    cursor.IsTracking ? Rules.Table.MatchRegex(rule, ref cursor, start) : cursor.Match(regex, name, start);
                """);
        }

        code.Gap().Write("// Where one rule's match at a position ends.");
        using var _ = code.Block("public static int MatchAlone(int rule, ref Cursor<char> cursor, int start) => rule switch", "};");
        code.Write(lexer.ValidRules.Select(rule => $"{lexer.ConstantOf(rule.Rank)} => {EndOf(rule)},")).Write("_ => start,");
    }

    private string EndOf(Rule rule) => rule.Plain switch
    {
        null => $"RunRegex({lexer.ConstantOf(rule.Rank)}, Patterns.{lexer.IdentifierOf(rule)}(), {Literals.String(rule.Name)}, ref cursor, start)",
        { IgnoresCase: true } plain => $"cursor.MatchIgnoringCase({Literals.String(plain.Text)}, start)",
        var plain => $"cursor.Match({Literals.String(plain.Text)}, start)",
    };
}
