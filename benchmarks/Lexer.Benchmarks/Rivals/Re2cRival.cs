using Lexing.Benchmarks.Rules;
using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Rivals;

/// <summary>re2c at its fastest: a sentinel ends the text, so it checks no bounds and never refills.</summary>
internal static class Re2cRival
{
    public static Loader Build(RuleList rules, string option) => NativeScanner.Build(Tool.Re2c, [option], Grammar(rules), $"re2c{option}");

    private static string Grammar(RuleList rules) => $$"""
        {{NativeScanner.Results}}
        static const unsigned char *token_start, *token_end;

        #define OPEN(text, length) (token_end = (const unsigned char *)(text))
        #define CLOSE()
        #define TOKEN_START ((const char *)token_start)
        #define TOKEN_LENGTH (token_end - token_start)
        #define YIELD(kind) token_start = start; token_end = YYCURSOR; return kind

        __attribute__((noinline)) static int next(void)
        {
            const unsigned char *YYCURSOR = token_end, *YYMARKER, *start;
        again:
            start = YYCURSOR;
            /*!re2c
            re2c:define:YYCTYPE = "unsigned char";
            re2c:yyfill:enable = 0;

        {{string.Join('\n', rules.Rules.Select(Line))}}
            [\x00] { return END; }
            * { YIELD(UNMATCHED); }
            */
        }

        {{NativeScanner.Driver(rules)}}
        """;

    private static string Line(Rule rule) => $"    {NativeScanner.Pattern(rule, " ")} {{ {(rule.Skip ? "goto again" : $"YIELD({rule.Kind})")}; }}";
}
