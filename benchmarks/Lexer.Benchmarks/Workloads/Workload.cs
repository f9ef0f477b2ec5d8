using Lexing.Benchmarks.Rules;
using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Workloads;

/// <summary>
/// Rules and a text. To add one, write its enum in Workloads/NameToken.cs, shaped like <see cref="CToken"/>, and list it here.
/// The build makes the enum's twin in the RegexEngine namespace, and the rivals' grammars are translated from it.
/// </summary>
internal sealed record Workload(string Name, string Description, Func<string[]> ReadFiles, GeneratedLexer AutoEngine, GeneratedLexer RegexEngine)
{
    public static readonly IReadOnlyList<Workload> All =
    [
        new(
            "c",
            "C tokens in libstdc++'s `bits/*.tcc` and `bits/stl_*.h`",
            LibstdcxxHeaders.Read,
            new GeneratedLexer<CTokenLexer, CToken>(),
            new GeneratedLexer<RegexEngine.CTokenLexer, RegexEngine.CToken>()),
    ];

    public RuleList Rules => RuleList.Of(AutoEngine.Kinds);
}
