using Lexing.Core.Rules;
using Lexing.Generator.Model;

namespace Lexing.Generator.Emit;

/// <summary>Writes the class of <c>[GeneratedRegex]</c> methods. It cannot be file-local, since another file implements it.</summary>
internal static class PatternsEmitter
{
    private const string RegexType = "global::System.Text.RegularExpressions.Regex";
    private const string Hidden = "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]\n";

    public static string ClassName(LexerPlan lexer) => lexer.Model.Place.UniqueName + "_Patterns";

    public static string EmitDeclarations(LexerPlan lexer) => EmitClass(lexer, Hidden, rule => $"""
        [GeneratedRegex({Arguments(rule)}, {Timeout(lexer)})]
        {Signature(lexer, rule)};
        """);

    /// <summary>Implements the methods where the regex generator cannot.</summary>
    public static string EmitFallback(LexerPlan lexer) => EmitClass(lexer, "", rule => $"""
        [global::System.ThreadStatic]
        private static {RegexType}? __regex{rule.Rank};

        {Signature(lexer, rule)} =>
            __regex{rule.Rank} ??= new Regex({Arguments(rule)}, global::System.TimeSpan.FromMilliseconds({Timeout(lexer)}));
        """);

    private static string Signature(LexerPlan lexer, Rule rule) =>
        $"public static partial {RegexType} {LexerPlace.Identifier(lexer.RegexNameOf(rule))}()";

    private static string Arguments(Rule rule) => $"{Literals.String(rule.AnchoredPattern)}, {Literals.Options(rule.Options)}";

    /// <summary>-1 is no timeout. A regex that is given none would take the process's default.</summary>
    private static string Timeout(LexerPlan lexer) => lexer.Model.MatchTimeout == 0 ? "-1" : $"{lexer.Model.MatchTimeout}";

    private static string EmitClass(LexerPlan lexer, string attributes, Func<Rule, string> member)
    {
        var code = CodeWriter.ForFile();
        using (code.Block("namespace Lexing.Generated"))
        using (code.Write("using global::System.Text.RegularExpressions;").Gap().Block($"{attributes}internal static partial class {ClassName(lexer)}"))
        {
            foreach (var rule in lexer.Book.Rules.Where(lexer.HasRegex))
                code.Gap().Write(member(rule));
        }

        return code.ToString();
    }
}
