using System.Text;
using System.Text.RegularExpressions;

namespace Lexing.Generator.Hosting;

/// <summary>
/// The last step of <see cref="RegexCompactor"/>. The regex generator writes three classes for each regex, and the compiler pays
/// more for those than for the code in them. So the regexes with no group and no timeout, which most keywords are, share their
/// classes. Each keeps its own matching method, and is known by a number.
/// </summary>
internal static class RegexMerger
{
    /// <summary>The compiler takes quadratic time over a switch, and gives each class only one thread.</summary>
    private const int RegexesPerClass = 32;

    private const string OptionsType = "global::System.Text.RegularExpressions.RegexOptions";

    private const string SimpleRegex =
        @" file sealed class (?<name>\w+) : Regex\n {\n internal static readonly \w+ Instance = new\(\);\n private \w+\(\)\n {\n"
        + @" base\.pattern = (?<pattern>.*);\n base\.roptions = (?<options>.*);\n"
        + @" base\.internalMatchTimeout = Regex\.InfiniteMatchTimeout;\n base\.factory = new RunnerFactory\(\);\n base\.capsize = 1;\n }\n"
        + @" private sealed class RunnerFactory .*\n {\n.*\n private sealed class Runner : AnchoredRunner\n {\n"
        + @" protected override bool TryMatchAtCurrentPosition(?<method>.*\n(?: (?!file ).*\n)*?) }\n }\n }\n(?= file )";

    private const string Accessor = @"(?m)^(?<head> public static partial .* => [\w:.]+\.Generated\.)(?<name>\w+)\.Instance;$";

    public static string Apply(string code)
    {
        var merged = new List<Match>();
        code = Regex.Replace(code, SimpleRegex, regex =>
        {
            merged.Add(regex);
            return "";
        });
        if (merged.Count == 0)
            return code;

        var classes = new StringBuilder();
        var calls = new Dictionary<string, string>();
        for (int first = 0; first < merged.Count; first += RegexesPerClass)
        {
            string name = $"SharedRegex{first / RegexesPerClass}";
            var batch = merged.GetRange(first, Math.Min(RegexesPerClass, merged.Count - first));
            classes.Append(SharedClass(name, batch));
            for (int number = 0; number < batch.Count; number++)
                calls[batch[number].Groups["name"].Value] = $"{name}.Get({number}, {ArgumentsOf(batch[number])});";
        }

        // The shared classes stand where the first regex stood, among the using directives that its code needs.
        return Regex.Replace(code.Insert(merged[0].Index, classes.ToString()), Accessor, accessor =>
            calls.TryGetValue(accessor.Groups["name"].Value, out string? call) ? accessor.Groups["head"].Value + call : accessor.Value);
    }

    private static string ArgumentsOf(Match regex) =>
        $"{regex.Groups["pattern"].Value}, {regex.Groups["options"].Value.Replace("RegexOptions", OptionsType)}";

    private static string SharedClass(string name, List<Match> batch) => $$"""
        file sealed class {{name}} : Regex
        {
            [global::System.ThreadStatic] private static Regex[]? t_instances;

            private {{name}}(int number, string pattern, RegexOptions options)
            {
                base.pattern = pattern;
                base.roptions = options;
                base.internalMatchTimeout = InfiniteMatchTimeout;
                base.factory = new RunnerFactory { Number = number };
                base.capsize = 1;
            }

            public static Regex Get(int number, string pattern, RegexOptions options) =>
                (t_instances ??= new Regex[{{batch.Count}}])[number] ??= new {{name}}(number, pattern, options);

            private sealed class RunnerFactory : RegexRunnerFactory
            {
                public int Number;

                protected override RegexRunner CreateInstance() => new Runner { Number = Number };
            }

            private sealed class Runner : AnchoredRunner
            {
                public int Number;

                protected override bool TryMatchAtCurrentPosition(ReadOnlySpan<char> inputSpan)
                {
                    switch (Number)
                    {
        {{string.Concat(batch.Select((_, number) => $" case {number}: return Match{number}(inputSpan);\n"))}}
                        default: return false;
                    }
                }

        {{string.Concat(batch.Select((regex, number) => $" private bool Match{number}{regex.Groups["method"].Value}"))}}
            }
        }

        """;
}
