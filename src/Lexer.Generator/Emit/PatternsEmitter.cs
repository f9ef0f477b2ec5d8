using Lexing.Core.Rules;
using Lexing.Generator.Model;

namespace Lexing.Generator.Emit;

/// <summary>Writes the class of <c>[GeneratedRegex]</c> methods. It cannot be file-local, since another file implements it.</summary>
internal sealed class PatternsEmitter(LexerPlan lexer)
{
    private const string RegexType = "global::System.Text.RegularExpressions.Regex";
    private const string Hidden =
        "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]\n";

    private readonly RegexNames _names = new(lexer.Model);

    /// <summary>-1 is no timeout. A regex that is given none would take the process's default.</summary>
    private string Timeout => lexer.Model.MatchTimeout == 0 ? "-1" : $"{lexer.Model.MatchTimeout}";

    public static string ClassName(LexerPlan lexer) => lexer.Model.Place.UniqueName + "_Patterns";

    public string EmitDeclarations(bool hasGeneratedRegex) => EmitClass(Hidden, rule =>
        (hasGeneratedRegex ? $"[GeneratedRegex({Arguments(rule)}, {Timeout})]\n" : "") + $"{Signature(rule)};");

    /// <summary>Implements the methods where there is no regex generator, or it cannot be run.</summary>
    public string EmitFallback() => EmitClass("", rule => $"""
        [global::System.ThreadStatic]
        private static {RegexType}? __regex{rule.Rank};

        {Signature(rule)} =>
            __regex{rule.Rank} ??= new Regex({Arguments(rule)}, global::System.TimeSpan.FromMilliseconds({Timeout}));
        """);

    private static string Arguments(Rule rule) => $"{Literals.String(rule.AnchoredPattern)}, {Literals.Options(rule.Options)}";

    private string Signature(Rule rule) => $"public static partial {RegexType} {_names.Of(rule)}()";

    private string EmitClass(string attributes, Func<Rule, string> member)
    {
        var code = CodeWriter.ForFile();
        using (code.Block("namespace Lexing.Generated"))
        {
            code.Write("using global::System.Text.RegularExpressions;");
            using var _ = code.Gap().Block($"{attributes}internal static partial class {ClassName(lexer)}");
            foreach (var rule in lexer.Book.Rules.Where(lexer.HasRegex))
                code.Gap().Write(member(rule));
        }

        return code.ToString();
    }
}
