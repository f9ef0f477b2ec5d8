using Lexing.Benchmarks.Rivals;
using Lexing.Benchmarks.Workloads;

namespace Lexing.Benchmarks.Runners;

/// <summary>Puts a text into the form that a lexer reads. This is not timed.</summary>
internal delegate Pass Loader(string text);

/// <summary>Lexes the loaded text once. This is timed.</summary>
internal delegate Checksum Pass();

/// <summary>A row of the table. <paramref name="Key"/> picks it on the command line.</summary>
internal sealed record Runner(string Key, string Name, Func<Workload, Loader> Build, params Tool[] Tools)
{
    public const string BaselineKey = "re2c";

    public static readonly IReadOnlyList<Runner> All =
    [
        new("movenext", "`MoveNext`", workload => workload.AutoEngine.MoveNext),
        new("fill", "`Fill`", workload => workload.AutoEngine.Fill),
        new("foreach", "`foreach`", workload => workload.AutoEngine.ForEach),
        new("foreach-lines", "`foreach` with `Line` and `Column`", workload => workload.AutoEngine.ForEachWithLines),
        new("cursor", "A cursor's `AtEnd` and `Next`", workload => workload.AutoEngine.Cursor),
        new("utf8", "`MoveNext` on UTF-8", workload => workload.Utf8) { InBytes = _ => true },
        new("stream", "`Open(Stream)`", workload => workload.AutoEngine.Stream),
        new("regex-engine", "`MoveNext`, `Engine = Regex`", workload => workload.RegexEngine.MoveNext),
        new("built", "`MoveNext`, built at run time", workload => BuiltLexer.Build(workload.Rules)),
        Re2c("-s"),
        Re2c("-b"),
        Re2c("-g"),
        new("flex", "flex `-Cf`", workload => FlexRival.Build(workload.PlainRules), Tool.Flex, Tool.Gcc),
        new("jflex", "JFlex", workload => JFlexRival.Build(workload.PlainRules), Tool.JFlex, Tool.Javac, Tool.Java),
        new("antlr", "ANTLR 4", workload => AntlrRival.Build(workload.PlainRules), Tool.Antlr) { TakesModes = false },
        new("superpower", "Superpower", workload => SuperpowerRival.Build(workload.Rules)) { TakesModes = false },
        new("regex-loop", "a `Regex` loop", workload => RegexLoopRival.Build(workload.Rules)) { TakesModes = false },
        new("json-reader", "`Utf8JsonReader`", _ => JsonReaderRival.Load) { OnlyFor = typeof(JsonToken), InBytes = JsonReaderRival.Yields },
    ];

    /// <summary>The one grammar that this runner knows, if it cannot be given rules.</summary>
    public Type? OnlyFor { get; init; }

    /// <summary>False for a rival that is given no modes here, and so sits out the workloads that have them.</summary>
    public bool TakesModes { get; init; } = true;

    /// <summary>For a runner whose offsets count UTF-8 bytes, which kinds it yields.</summary>
    public Func<int, bool>? InBytes { get; init; }

    public bool IsOurs =>
        Key is "movenext" or "fill" or "foreach" or "foreach-lines" or "cursor" or "utf8" or "stream" or "regex-engine" or "built";

    public bool IsManaged => !Tools.Contains(Tool.Gcc) && !Tools.Contains(Tool.Java);

    public IEnumerable<Tool> MissingTools => Tools.Where(tool => !tool.IsInstalled);

    public bool Takes(Workload workload) =>
        (OnlyFor is null || OnlyFor == workload.AutoEngine.Kinds) && (TakesModes || workload.Rules.Modes.Length == 1);

    private static Runner Re2c(string option) =>
        new(BaselineKey, $"re2c `{option}`", workload => Re2cRival.Build(workload.PlainRules, option), Tool.Re2c, Tool.Gcc);
}
