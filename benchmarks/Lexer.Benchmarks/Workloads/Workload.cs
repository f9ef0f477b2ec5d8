using Lexing.Benchmarks.Rules;
using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Workloads;

/// <summary>
/// Rules and a text. To add one, write its enum in Workloads/NameToken.cs, add its lexers to Utf16Lexers.cs and Utf8Lexers.cs,
/// and list it here.
/// The build makes the enum's twin in the RegexEngine namespace, and the rivals' grammars are translated from it.
/// A pattern that cannot be translated needs an equivalent in <see cref="PlainPatterns"/>.
/// </summary>
internal sealed record Workload(
    string Name, string Description, Func<string[]> ReadFiles, GeneratedLexer AutoEngine, GeneratedLexer RegexEngine, Loader Utf8)
{
    public static readonly Workload C = new(
        "c",
        "C tokens in libstdc++'s `bits/*.tcc` and `bits/stl_*.h`",
        Texts.C,
        new GeneratedLexer<CTokenLexer, CToken>(),
        new GeneratedLexer<RegexEngine.CTokenLexer, RegexEngine.CToken>(),
        Utf8Loop<CTokenUtf8Lexer, CToken>.Load);

    private static readonly Workload Json = new(
        "json",
        "the JSON files of the .NET SDK and of iso-codes",
        Texts.Json,
        new GeneratedLexer<JsonTokenLexer, JsonToken>(),
        new GeneratedLexer<RegexEngine.JsonTokenLexer, RegexEngine.JsonToken>(),
        Utf8Loop<JsonTokenUtf8Lexer, JsonToken>.Load);

    public static readonly IReadOnlyList<Workload> All =
    [
        C,
        Json,
        Json with { Name = "json-min", Description = Json.Description + ", minified", ReadFiles = Texts.MinifiedJson },
        new(
            "python",
            "Python's standard library, modules `a` to `l`",
            Texts.Python,
            new GeneratedLexer<PythonTokenLexer, PythonToken>(),
            new GeneratedLexer<RegexEngine.PythonTokenLexer, RegexEngine.PythonToken>(),
            Utf8Loop<PythonTokenUtf8Lexer, PythonToken>.Load),
        new(
            "sql",
            "case-insensitive keywords in the scripts of PostgreSQL and pgTAP",
            Texts.Sql,
            new GeneratedLexer<SqlTokenLexer, SqlToken>(),
            new GeneratedLexer<RegexEngine.SqlTokenLexer, RegexEngine.SqlToken>(),
            Utf8Loop<SqlTokenUtf8Lexer, SqlToken>.Load),
        new(
            "log",
            "`dpkg.log`, then the log of gdb's test suite",
            Texts.Log,
            new GeneratedLexer<LogTokenLexer, LogToken>(),
            new GeneratedLexer<RegexEngine.LogTokenLexer, RegexEngine.LogToken>(),
            Utf8Loop<LogTokenUtf8Lexer, LogToken>.Load),
        new(
            "xml",
            "markup with two modes, in the SDK's API documentation, iso-codes and xkb-data",
            Texts.Xml,
            new GeneratedLexer<XmlTokenLexer, XmlToken>(),
            new GeneratedLexer<RegexEngine.XmlTokenLexer, RegexEngine.XmlToken>(),
            Utf8Loop<XmlTokenUtf8Lexer, XmlToken>.Load),
        new(
            "csv",
            "the IEEE's lists of address blocks",
            Texts.Csv,
            new GeneratedLexer<CsvTokenLexer, CsvToken>(),
            new GeneratedLexer<RegexEngine.CsvTokenLexer, RegexEngine.CsvToken>(),
            Utf8Loop<CsvTokenUtf8Lexer, CsvToken>.Load),
        new(
            "prose",
            "English words in the fortune files `c` to `l`",
            Texts.Prose,
            new GeneratedLexer<ProseTokenLexer, ProseToken>(),
            new GeneratedLexer<RegexEngine.ProseTokenLexer, RegexEngine.ProseToken>(),
            Utf8Loop<ProseTokenUtf8Lexer, ProseToken>.Load),
        new(
            "search",
            "addresses, URLs, dates and versions in the change logs of gdb and bash; the rest is skipped",
            Texts.ChangeLogs,
            new GeneratedLexer<SearchTokenLexer, SearchToken>(),
            new GeneratedLexer<RegexEngine.SearchTokenLexer, RegexEngine.SearchToken>(),
            Utf8Loop<SearchTokenUtf8Lexer, SearchToken>.Load),
        new(
            "casual",
            "rules with `\\w`, `\\b` and lazy loops that keep blanks, on jQuery, jQuery UI and Lodash",
            Texts.JavaScript,
            new GeneratedLexer<CasualTokenLexer, CasualToken>(),
            new GeneratedLexer<RegexEngine.CasualTokenLexer, RegexEngine.CasualToken>(),
            Utf8Loop<CasualTokenUtf8Lexer, CasualToken>.Load),
    ];

    public RuleList Rules => RuleList.Of(AutoEngine.Kinds);

    /// <summary>The rules for the rivals whose grammars are translated.</summary>
    public RuleList PlainRules => Rules.WithPatterns(PlainPatterns.ByKind
        .Where(entry => entry.Key.GetType() == AutoEngine.Kinds)
        .ToDictionary(entry => (int)(object)entry.Key, entry => entry.Value));

    /// <summary>The enum's source, with the generator's default options.</summary>
    public string GrammarSource
    {
        get
        {
            using var reader = new StreamReader(typeof(Workload).Assembly.GetManifestResourceStream(AutoEngine.Kinds.Name)!);
            return reader.ReadToEnd().Replace("Utf8 = true", "", StringComparison.Ordinal);
        }
    }

    /// <summary>Where a new lexer can start: the inside of a comment, a string or a tag would be a different kind of text.</summary>
    public IEnumerable<int> DefaultModeStarts(string text)
    {
        var otherKinds = Rules.Rules.Where(rule => rule.Mode != Rule.DefaultMode).Select(rule => rule.Kind).ToHashSet();
        return AutoEngine.Tokens(text).Where(token => !otherKinds.Contains(token.Kind)).Select(token => token.Start);
    }
}
