using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Workloads;

internal ref partial struct CTokenUtf8Lexer : IUtf8Lexer<CTokenUtf8Lexer, CToken>
{
    public static CTokenUtf8Lexer Over(byte[] text) => new(text);
}

internal ref partial struct JsonTokenUtf8Lexer : IUtf8Lexer<JsonTokenUtf8Lexer, JsonToken>
{
    public static JsonTokenUtf8Lexer Over(byte[] text) => new(text);
}

internal ref partial struct LogTokenUtf8Lexer : IUtf8Lexer<LogTokenUtf8Lexer, LogToken>
{
    public static LogTokenUtf8Lexer Over(byte[] text) => new(text);
}

internal ref partial struct PythonTokenUtf8Lexer : IUtf8Lexer<PythonTokenUtf8Lexer, PythonToken>
{
    public static PythonTokenUtf8Lexer Over(byte[] text) => new(text);
}

internal ref partial struct SqlTokenUtf8Lexer : IUtf8Lexer<SqlTokenUtf8Lexer, SqlToken>
{
    public static SqlTokenUtf8Lexer Over(byte[] text) => new(text);
}

internal ref partial struct CasualTokenUtf8Lexer : IUtf8Lexer<CasualTokenUtf8Lexer, CasualToken>
{
    public static CasualTokenUtf8Lexer Over(byte[] text) => new(text);
}

internal ref partial struct CsvTokenUtf8Lexer : IUtf8Lexer<CsvTokenUtf8Lexer, CsvToken>
{
    public static CsvTokenUtf8Lexer Over(byte[] text) => new(text);
}

internal ref partial struct ProseTokenUtf8Lexer : IUtf8Lexer<ProseTokenUtf8Lexer, ProseToken>
{
    public static ProseTokenUtf8Lexer Over(byte[] text) => new(text);
}

internal ref partial struct SearchTokenUtf8Lexer : IUtf8Lexer<SearchTokenUtf8Lexer, SearchToken>
{
    public static SearchTokenUtf8Lexer Over(byte[] text) => new(text);
}

internal ref partial struct XmlTokenUtf8Lexer : IUtf8Lexer<XmlTokenUtf8Lexer, XmlToken>
{
    public static XmlTokenUtf8Lexer Over(byte[] text) => new(text);
}
