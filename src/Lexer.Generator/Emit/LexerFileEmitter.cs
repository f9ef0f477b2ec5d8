using Lexing.Generator.Plan;

namespace Lexing.Generator.Emit;

/// <summary>
/// Writes a lexer's file: the struct in the user's namespace, and its machinery as file-local classes in ours,
/// where no name of the user's can hide one that it needs.
/// </summary>
internal static class LexerFileEmitter
{
    public static string Emit(LexerPlan lexer)
    {
        var code = CodeWriter.ForFile();
        var scopes = new Stack<CodeWriter.Scope>(lexer.Model.Place.Scopes.Select(scope => code.Block(scope)));
        new LexerTypeEmitter(lexer, code).Emit();
        while (scopes.Count > 0)
            scopes.Pop().Dispose();

        using (code.Gap().Block("namespace Lexing.Generated"))
        {
            code.Write($"""
                using global::System;
                using global::System.Numerics;
                using global::System.Runtime.CompilerServices;
                using global::System.Runtime.InteropServices;
                using global::System.Runtime.Intrinsics;
                using global::System.Text.RegularExpressions;
                using global::Lexing.CompilerServices;
                """);
            if (lexer.RegexRules.Any())
                code.Write($"using Patterns = {PatternsEmitter.ClassName(lexer)};");
            EmitRuleNumbers(lexer, code.Gap());
            new ScannerEmitter(lexer, code.Gap()).Emit();
        }

        return code.ToString();
    }

    private static void EmitRuleNumbers(LexerPlan lexer, CodeWriter code)
    {
        using var _ = code.Write("// Of two matches of one length, the rule with the lower number wins.").Block("file static class Rule");
        code.Write("public const int None = -1;");
        foreach (var rule in lexer.Rules.Rules)
        {
            string engine = rule.Error is not null ? "invalid" : lexer.Rules.IsOnAutomaton(rule) ? "automaton" : rule.Plain is null ? "regex" : "in place";
            code.Write($"public const int {lexer.IdentifierOf(rule)} = {rule.Rank}; // {engine}: {Literals.Comment(rule.Spec.Text)}");
        }
    }
}
