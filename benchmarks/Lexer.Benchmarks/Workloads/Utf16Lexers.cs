using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Workloads;

internal ref partial struct CTokenLexer : IGeneratedLexer<CTokenLexer, CToken>
{
    public static CTokenLexer Over(string text) => new(text);

    public static TokenReader<CToken> Over(Stream stream) => Open(stream);
}

internal ref partial struct JsonTokenLexer : IGeneratedLexer<JsonTokenLexer, JsonToken>
{
    public static JsonTokenLexer Over(string text) => new(text);

    public static TokenReader<JsonToken> Over(Stream stream) => Open(stream);
}

internal ref partial struct LogTokenLexer : IGeneratedLexer<LogTokenLexer, LogToken>
{
    public static LogTokenLexer Over(string text) => new(text);

    public static TokenReader<LogToken> Over(Stream stream) => Open(stream);
}

internal ref partial struct PythonTokenLexer : IGeneratedLexer<PythonTokenLexer, PythonToken>
{
    public static PythonTokenLexer Over(string text) => new(text);

    public static TokenReader<PythonToken> Over(Stream stream) => Open(stream);
}

internal ref partial struct SqlTokenLexer : IGeneratedLexer<SqlTokenLexer, SqlToken>
{
    public static SqlTokenLexer Over(string text) => new(text);

    public static TokenReader<SqlToken> Over(Stream stream) => Open(stream);
}

internal ref partial struct CasualTokenLexer : IGeneratedLexer<CasualTokenLexer, CasualToken>
{
    public static CasualTokenLexer Over(string text) => new(text);

    public static TokenReader<CasualToken> Over(Stream stream) => Open(stream);
}

internal ref partial struct CsvTokenLexer : IGeneratedLexer<CsvTokenLexer, CsvToken>
{
    public static CsvTokenLexer Over(string text) => new(text);

    public static TokenReader<CsvToken> Over(Stream stream) => Open(stream);
}

internal ref partial struct ProseTokenLexer : IGeneratedLexer<ProseTokenLexer, ProseToken>
{
    public static ProseTokenLexer Over(string text) => new(text);

    public static TokenReader<ProseToken> Over(Stream stream) => Open(stream);
}

internal ref partial struct SearchTokenLexer : IGeneratedLexer<SearchTokenLexer, SearchToken>
{
    public static SearchTokenLexer Over(string text) => new(text);

    public static TokenReader<SearchToken> Over(Stream stream) => Open(stream);
}

internal ref partial struct XmlTokenLexer : IGeneratedLexer<XmlTokenLexer, XmlToken>
{
    public static XmlTokenLexer Over(string text) => new(text);

    public static TokenReader<XmlToken> Over(Stream stream) => Open(stream);
}
