using Lexing.Benchmarks.Runners;

namespace Languages;

public ref partial struct CSharpLexer : IUtf16Lexer<CSharpLexer, CSharp>
{
    public static CSharpLexer Over(string text) => new(text);
}

public ref partial struct JavaScriptLexer : IUtf16Lexer<JavaScriptLexer, JavaScript>
{
    public static JavaScriptLexer Over(string text) => new(text);
}

public ref partial struct PythonLexer : IUtf16Lexer<PythonLexer, Python>
{
    public static PythonLexer Over(string text) => new(text);
}
