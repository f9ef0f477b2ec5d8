using Lexing.Core.Patterns;
using Lexing.Core.Rules;
using Lexing.Generator.Plan;

namespace Lexing.Generator.Emit;

/// <summary>Writes the class that finds the winning rule at a position, from the automaton and the rules that run alone.</summary>
internal sealed class ScannerEmitter(LexerPlan lexer, CodeWriter code)
{
    private const string Signature = "(ref Cursor cursor, int start, out int end)";

    private readonly SetEmitter _sets = new();

    public void Emit()
    {
        using var _ = code.Block("file static class Scanner");
        if (lexer.Blanks is { } blanks)
        {
            string isBlank = _sets.Test(blanks, "Blank");
            code.Write($$"""
                // Most runs are shorter than two, and a vector's answer comes too late for those.
                [MethodImpl(MethodImplOptions.AggressiveInlining)]
                public static int AfterBlanks(ReadOnlySpan<char> text, int pos)
                {
                    int c;
                    if ((uint)pos >= (uint)text.Length) return pos;
                    c = text[pos];
                    if (!({{isBlank}}) || (uint)++pos >= (uint)text.Length) return pos;
                    c = text[pos];
                    return {{isBlank}} ? {{_sets.Skipper(blanks, "Blank")}}(text, pos) : pos;
                }
                """).Gap();
        }

        code.Write("// The rule that wins at a position before the end of the text, and where its match ends.");
        List<Rule> loners = [.. lexer.ValidRules.Where(rule => !lexer.Rules.IsOnAutomaton(rule))];
        bool hasAutomaton = lexer.Rules.Automaton is not null;
        if (loners.Count > 0 || !hasAutomaton)
            EmitContest(loners, hasAutomaton);
        if (hasAutomaton)
            EmitAutomaton(loners.Count > 0 ? "private static int RunAutomaton" : "public static int Match");
        EmitMatchAlone();
        _sets.EmitHelpers(code);
    }

    private void EmitAutomaton(string head)
    {
        if (lexer.Scan is { } scan)
        {
            using (code.Block(head + Signature))
                new AutomatonEmitter(lexer, scan, _sets, code).Emit();
            return;
        }

        code.Write($"{head}{Signature} => Table.Match(ref cursor, start, out end);").Gap();
        using (code.Indent($"private static readonly TableAutomaton Table = new(MatchPolicy.{(lexer.Model.FirstRuleWins ? "First" : "Longest")},", ");"))
        {
            code.Write(string.Join(",\n", lexer.Rules.Rules.Where(lexer.Rules.IsOnAutomaton)
                .Select(rule => $"({lexer.ConstantOf(rule.Rank)}, {Literals.String(rule.Pattern)}, {Literals.Options(rule.Options)})")));
        }
    }

    private void EmitContest(List<Rule> loners, bool hasAutomaton)
    {
        using (code.Block($"public static int Match{Signature}"))
        {
            code.Write(hasAutomaton ? "int rule = RunAutomaton(ref cursor, start, out end);" : "int rule = Rule.None;\nend = start;");
            using (code.Write("char c = cursor.Source[start];").Block("switch (c)"))
            {
                foreach (var characters in Enumerable.Range(0, 0x80).GroupBy(c => string.Join("\n", loners.Where(rule => rule.First.Contains((char)c)).Select(Offer))))
                {
                    if (characters.Key.Length > 0)
                    {
                        using (code.Indent(SetEmitter.CaseLabels(characters)))
                            code.Write(characters.Key).Write("break;");
                    }
                }

                using (code.Indent("case >= '\\u0080':"))
                {
                    foreach (var rule in loners.Where(rule => rule.First.Overlaps(CharSet.NonAscii)))
                        code.Write($"if ({_sets.TestBeyondAscii(rule.First, "Starts" + lexer.NameOf(rule.Rank))}) {Offer(rule)}");
                    code.Write("break;");
                }
            }

            code.Gap().Write("return rule;");
        }

        string wins = lexer.Model.FirstRuleWins
            ? "candidateEnd > start && (uint)candidate < (uint)rule"
            : "candidateEnd > end || (candidateEnd == end && candidate < rule)";
        code.Gap().Write($$"""
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            private static void Offer(int candidate, int candidateEnd, int start, ref int rule, ref int end)
            {
                if ({{wins}})
                    (rule, end) = (candidate, candidateEnd);
            }
            """).Gap();
    }

    private string Offer(Rule rule)
    {
        string number = lexer.ConstantOf(rule.Rank), offer = $"Offer({number}, {EndOf(rule)}, start, ref rule, ref end);";

        // A rule that has already lost must not run: it may be slow.
        return lexer.Model.FirstRuleWins ? $"if ((uint)rule > {number}) {offer}" : offer;
    }

    private void EmitMatchAlone()
    {
        code.Gap().Write("// Where one rule's match at a position ends.");
        using var _ = code.Block("public static int MatchAlone(int rule, ref Cursor cursor, int start) => rule switch", "};");
        code.Write(lexer.ValidRules.Select(rule => $"{lexer.ConstantOf(rule.Rank)} => {EndOf(rule)},")).Write("_ => start,");
    }

    private string EndOf(Rule rule) => rule.Plain switch
    {
        null => $"cursor.Match(Patterns.{lexer.IdentifierOf(rule)}(), start)",
        { IgnoresCase: true } plain => $"cursor.MatchIgnoringCase({Literals.String(plain.Text)}, start)",
        var plain => $"cursor.Match({Literals.String(plain.Text)}, start)",
    };
}
