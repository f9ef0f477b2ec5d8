using Lexing.Core.Rules;
using Lexing.Generator.Plan;

namespace Lexing.Generator.Emit;

/// <summary>Writes the rules as numbers for the code, and as data for the runtime.</summary>
internal static class RulesEmitter
{
    public static void EmitNumbers(LexerPlan lexer, CodeWriter code)
    {
        using var _ = code.Write("// Of two matches of one length, the rule with the lower number wins.").Block("file static class Rule");
        code.Write("public const int None = -1;");
        foreach (var rule in lexer.Rules.Rules)
        {
            string engine = rule.Error is not null ? "invalid" : lexer.Rules.IsOnAutomaton(rule) ? "automaton" : rule.Plain is null ? "regex" : "in place";
            code.Write($"public const int {lexer.IdentifierOf(rule)} = {rule.Rank}; // {engine}: {Literals.Comment(rule.Spec.Text)}");
        }

        code.Write($"public const int NoneUpToNext = {lexer.Rules.Rules.Count};");
    }

    public static void EmitTable(LexerPlan lexer, CodeWriter code)
    {
        using var _ = code.Write("// Built at first need, which on ordinary input is never.").Block("file static class Rules");
        string modes = string.Join(", ", lexer.Rules.Modes.Select(Literals.String));
        using (code.Block($"public static readonly RuleTable Table = new(MatchPolicy.{(lexer.Model.FirstRuleWins ? "First" : "Longest")}, new[] {{ {modes} }}, new RuleRow[]", "});"))
            code.Write(lexer.Rules.Rules.Select(rule => rule.Error is null ? Row(lexer, rule) : "new(\"\", \"\", default, false, null),"));

        // An explicit constructor keeps the JIT from building the table ahead of need.
        code.Gap().Write("static Rules() { }");
    }

    private static string Row(LexerPlan lexer, Rule rule) =>
        $"new({Literals.String(rule.Name)}, {Literals.String(rule.Pattern)}, {Literals.Options(rule.Options & ~System.Text.RegularExpressions.RegexOptions.CultureInvariant)}, "
        + $"isOnAutomaton: {Literals.Bool(lexer.Rules.IsOnAutomaton(rule))}, {(rule.Plain is null && !lexer.IsUtf8 ? $"Patterns.{lexer.IdentifierOf(rule)}" : "null")}, {string.Join(", ", lexer.Rules.EntriesOf(rule))}),";
}
