using Lexing.Generator.Model;

namespace Lexing.Generator.Emit;

/// <summary>
/// Writes a lexer's file: the struct in the user's namespace, and its rules as a file-local class in ours,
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
            new RulesEmitter(lexer, code).EmitRules();
        return code.ToString();
    }
}
