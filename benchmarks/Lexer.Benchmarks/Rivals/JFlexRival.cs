using System.Globalization;
using Lexing.Benchmarks.Rules;
using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Rivals;

/// <summary>
/// JFlex in a JVM that stays warm between passes and ends when its input closes. A pass includes one exchange over a pipe.
/// </summary>
internal static class JFlexRival
{
    private const int WarmUpPasses = 50;

    public static Loader Build(RuleList rules)
    {
        var grammar = Grammar(rules);
        var folder = BuildCache.Folder("jflex", [grammar, Tool.JFlex.Stamp, Tool.Javac.Stamp], folder =>
        {
            File.WriteAllText(Path.Combine(folder, "Scanner.flex"), grammar);
            Tool.JFlex.Run(folder, "Scanner.flex");
            Tool.Javac.Run(folder, "Scanner.java");
        });
        return text =>
        {
            var java = Tool.Java.Start("-XX:+UseSerialGC", "-cp", folder, "Scanner", $"{text.Length}");
            var input = java.StandardInput.BaseStream;
            input.Write(NativeScanner.Narrow(text), 0, text.Length);
            return () =>
            {
                input.WriteByte(0);
                input.Flush();
                return java.StandardOutput.ReadLine()?.Split(' ') is [var hash, var tokens]
                    ? new Checksum((ulong)long.Parse(hash, CultureInfo.InvariantCulture), long.Parse(tokens, CultureInfo.InvariantCulture))
                    : throw new BenchmarkException($"The JFlex scanner in {folder} stopped.");
            };
        };
    }

    private static string Grammar(RuleList rules) => $$"""
        %%
        %class Scanner
        %final
        %8bit
        %char
        %int
        {{string.Join('\n', rules.Modes.Skip(1).Select(mode => $"%state {mode}"))}}
        %{
        static final int UNMATCHED = -2;

        static String lex(char[] text) throws java.io.IOException {
            Scanner scanner = new Scanner(new java.io.CharArrayReader(text));
            long hash = 0, tokens = 0, hashBeforeRun = 0, runStart = 0, runEnd = -1;
            for (int kind; (kind = scanner.yylex()) != YYEOF; tokens++) {
                long start = scanner.yychar, length = scanner.yylength();
                if (kind == UNMATCHED) {
                    if (start == runEnd) {
                        hash = hashBeforeRun;
                        tokens--;
                    } else {
                        hashBeforeRun = hash;
                        runStart = start;
                    }
                    runEnd = start + 1;
                    kind = {{rules.UnmatchedKind}};
                    start = runStart;
                    length = runEnd - runStart;
                }
                hash = (hash ^ (kind + (length << 10) + (start << 32))) * 0x{{Checksum.Multiplier:X}}L;
            }
            return new StringBuilder().append(hash).append(' ').append(tokens).toString();
        }

        public static void main(String[] arguments) throws java.io.IOException {
            char[] text = new String(System.in.readNBytes(Integer.parseInt(arguments[0])), "ISO-8859-1").toCharArray();
            for (int pass = 0; pass < {{WarmUpPasses}}; pass++)
                lex(text);
            while (System.in.read() >= 0)
                System.out.println(lex(text));
        }
        %}
        %%
        {{string.Join('\n', rules.Rules.Select(Line))}}
        [^] { {{(rules.SkipsUnmatched ? "" : "return UNMATCHED;")}} }

        """;

    private static string Line(Rule rule)
    {
        var change = rule.Switch is null ? "" : $"yybegin({State(rule.Switch)}); ";
        var action = rule.Skip ? "" : $"return {rule.Kind};";
        return $"<{State(rule.Mode)}>{NativeScanner.Pattern(rule, "")} {{ {change}{action} }}";
    }

    private static string State(string mode) => mode == Rule.DefaultMode ? "YYINITIAL" : mode;
}
