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
