using Lexing.Benchmarks.Rules;
using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Rivals;

/// <summary>flex with full tables, scanning the text in place.</summary>
internal static class FlexRival
{
    public static Loader Build(RuleList rules) => NativeScanner.Build(Tool.Flex, ["-Cf", "-8"], Grammar(rules), "flex");

    private static string Grammar(RuleList rules) => $$"""
        %option noyywrap nounput noinput never-interactive
        {{string.Join('\n', rules.Modes.Skip(1).Select(mode => $"%s {mode}"))}}
        %{
        {{NativeScanner.Results}}
        #define YY_DECL __attribute__((noinline)) static int next(void)
        #define OPEN(text, length) yy_scan_buffer(text, (length) + 2)
        #define CLOSE() yylex_destroy()
        #define TOKEN_START yytext
        #define TOKEN_LENGTH yyleng
        %}
        %%
        {{string.Join('\n', rules.Rules.Select(Line))}}
        .|\n { {{(rules.SkipsUnmatched ? "" : "return UNMATCHED;")}} }
        <<EOF>> { return END; }
        %%
        {{NativeScanner.Driver(rules)}}
        """;

    private static string Line(Rule rule)
    {
        var change = rule.Switch is null ? "" : $"BEGIN({State(rule.Switch)}); ";
        var action = rule.Skip ? "" : $"return {rule.Kind};";
        return $"<{State(rule.Mode)}>{NativeScanner.Pattern(rule, "")} {{ {change}{action} }}";
    }

    private static string State(string mode) => mode == Rule.DefaultMode ? "INITIAL" : mode;
}
