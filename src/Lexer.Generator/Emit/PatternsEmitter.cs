using Lexing.Core.Rules;
using Lexing.Generator.Plan;

namespace Lexing.Generator.Emit;

/// <summary>Writes the class of <c>[GeneratedRegex]</c> methods. It cannot be file-local, since another file implements it.</summary>
internal static class PatternsEmitter
{
    public static string ClassName(LexerPlan lexer) => lexer.Model.Place.UniqueName + "_Patterns";

    public static string EmitDeclarations(LexerPlan lexer) =>
        EmitClass(lexer, "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]\n", rule => $"""
            [GeneratedRegex({Arguments(rule)}{Timeout(lexer, "{0}")})]
            public static partial global::System.Text.RegularExpressions.Regex {lexer.IdentifierOf(rule)}();
            """);

    /// <summary>Implements the methods where the regex generator cannot.</summary>
    public static string EmitFallback(LexerPlan lexer) => EmitClass(lexer, "", rule => $"""
        [global::System.ThreadStatic] private static global::System.Text.RegularExpressions.Regex? __regex{rule.Rank};
        public static partial global::System.Text.RegularExpressions.Regex {lexer.IdentifierOf(rule)}() => __regex{rule.Rank} ??= new Regex({Arguments(rule)}{Timeout(lexer, "global::System.TimeSpan.FromMilliseconds({0})")});
        """);

    private static string Arguments(Rule rule) => $"{Literals.String(rule.AnchoredPattern)}, {Literals.Options(rule.Options)}";

    private static string Timeout(LexerPlan lexer, string format) =>
        lexer.Model.MatchTimeout == 0 ? "" : ", " + string.Format(System.Globalization.CultureInfo.InvariantCulture, format, lexer.Model.MatchTimeout);

    private static string EmitClass(LexerPlan lexer, string attributes, Func<Rule, string> member)
    {
        var code = CodeWriter.ForFile();
        using (code.Block("namespace Lexing.Generated"))
        using (code.Write("using global::System.Text.RegularExpressions;").Gap().Block($"{attributes}internal static partial class {ClassName(lexer)}"))
        {
            foreach (var rule in lexer.RegexRules)
                code.Gap().Write(member(rule));
        }

        return code.ToString();
    }
}
