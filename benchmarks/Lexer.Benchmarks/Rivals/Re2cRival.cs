using Lexing.Benchmarks.Rules;
using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Rivals;

/// <summary>re2c at its fastest: a sentinel ends the text, so it checks no bounds and never refills.</summary>
internal static class Re2cRival
{
    public static Loader Build(RuleList rules, string option) => NativeScanner.Build(Tool.Re2c, [option], Grammar(rules), $"re2c{option}");

    private static string Grammar(RuleList rules) => $$"""
        {{NativeScanner.Results}}
        enum { {{string.Join(", ", rules.Modes)}} };
        static const unsigned char *token_start, *token_end;
        static int mode;

        #define OPEN(text, length) (token_end = (const unsigned char *)(text), mode = {{Rule.DefaultMode}})
        #define CLOSE()
        #define TOKEN_START ((const char *)token_start)
        #define TOKEN_LENGTH (token_end - token_start)
        #define YIELD(kind) token_start = start; token_end = YYCURSOR; return kind

        __attribute__((noinline)) static int next(void)
        {
            const unsigned char *YYCURSOR = token_end, *YYMARKER, *start;
            {{string.Concat(rules.Modes.Skip(1).Select(mode => $"if (mode == {mode}) goto in_{mode};"))}}
        {{string.Join('\n', rules.Modes.Select(mode => Block(rules, mode)))}}
        }

        {{NativeScanner.Driver(rules)}}
        """;

    // A block for each mode is what re2c's conditions come to, but a skipped token jumps straight back with no test of the mode.
    private static string Block(RuleList rules, string mode) => $$"""
        in_{{mode}}:
            start = YYCURSOR;
            /*!re2c
            re2c:define:YYCTYPE = "unsigned char";
            re2c:yyfill:enable = 0;

        {{string.Join('\n', rules.In(mode).Select(Line))}}
            [\x00] { return END; }
            * { {{(rules.SkipsUnmatched ? $"goto in_{mode}" : "YIELD(UNMATCHED)")}}; }
            */
        """;

    private static string Line(Rule rule)
    {
        var change = rule.Switch is null ? "" : $"mode = {rule.Switch}; ";
        var action = rule.Skip ? $"goto in_{rule.Switch ?? rule.Mode}" : $"YIELD({rule.Kind})";
        return $"    {NativeScanner.Pattern(rule, " ")} {{ {change}{action}; }}";
    }
}
