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
            RulesEmitter.EmitNumbers(lexer, code.Gap());
            foreach (var mode in lexer.Modes.Where(mode => mode.Chunks is not null))
                new ChunkEmitter(lexer, mode.Chunks!, code.Gap()).Emit(mode);
            new ScannerEmitter(lexer, code.Gap()).Emit();
            RulesEmitter.EmitTable(lexer, code.Gap());
        }

        return code.ToString();
    }
}
