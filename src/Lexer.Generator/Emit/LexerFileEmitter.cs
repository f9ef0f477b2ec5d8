using Lexing.Generator.Model;
using Microsoft.CodeAnalysis;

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
        EmitPragmas(lexer.Model, code);
        var scopes = new Stack<CodeWriter.Scope>(Headers(lexer.Model.Place).Select(header => code.Block(header)));
        new LexerTypeEmitter(lexer, code).Emit();
        while (scopes.Count > 0)
            scopes.Pop().Dispose();

        using (code.Gap().Block("namespace Lexing.Generated"))
            new RulesEmitter(lexer, code).EmitRules();
        return code.ToString();
    }

    private static void EmitPragmas(LexerModel model, CodeWriter code)
    {
        code.Write("""
            #pragma warning disable CS0612, CS0618 // The enum, a member or a callback may be obsolete.
            #pragma warning disable CS3001, CS3002, CS3003 // The runtime's types are not marked as CLS-compliant.
            #pragma warning disable CS8618 // The constructor leaves the user's fields at their defaults.
            #pragma warning disable CS8981 // The lexer's name may be in lower case.
            """);
        if (model.UserWarningIds.Count > 0)
            code.Write($"#pragma warning disable {string.Join(", ", model.UserWarningIds)} // From [Obsolete] or [Experimental].");
        code.Gap();
    }

    /// <summary>The headers of the namespace and the types around the lexer, outermost first.</summary>
    private static IEnumerable<string> Headers(LexerPlace place)
    {
        if (place.Namespace is not null)
            yield return $"namespace {place.Namespace}";
        foreach (var type in place.OuterTypes)
            yield return $"partial {KeywordOf(type)} {Names.Identifier(type.Name)}";
    }

    private static string KeywordOf(OuterType type) => (type.Kind, type.IsRecord) switch
    {
        (TypeKind.Interface, _) => "interface",
        (TypeKind.Struct, true) => "record struct",
        (TypeKind.Struct, false) => "struct",
        (_, true) => "record",
        _ => "class",
    };
}
