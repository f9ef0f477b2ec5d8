using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>The tokens of Lua 5.4. In a list of words, each stands before its prefixes.</summary>
[TokenFragment("name", "[A-Za-z_][A-Za-z0-9_]*")]
[TokenFragment("hex", "[0-9a-fA-F]")]
[TokenFragment("escape", @"\\(z[ \t\r\n\f\v]*|\r\n|\n\r|[\s\S])?")]
public enum Lua
{
    [TokenPattern(@"[ \t\r\n\f\v]+", Skip = true)] Space,
    [TokenPattern(@"\A#[^\r\n]*")] Shebang,

    // A long comment may end within its line, so the rule for short ones has to leave it alone.
    [TokenPattern(@"--((?!\[)[^\r\n]*|\[=*([^=\[\r\n][^\r\n]*)?)")]
    [TokenPattern(@"--\[=*\[", Action = "ReadLongBracket")]
    Comment,

    [TokenPattern("and|break|do|elseif|else|end|false|for|function|goto|if|in|local|nil|not|or|repeat|return|then|true|until|while")]
    Keyword,
    [TokenPattern("(?&name)")] Name,
    [TokenPattern(@"::[ \t]*(?&name)[ \t]*::")] Label,
    [TokenPattern(@"<[ \t]*(const|close)[ \t]*>")] Attribute,

    [TokenPattern(@"0[xX]((?&hex)+(\.(?&hex)*)?|\.(?&hex)+)([pP][+-]?[0-9]+)?")]
    [TokenPattern(@"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")]
    Number,

    [TokenPattern(@"'([^'\\\r\n]|(?&escape))*'?")]
    [TokenPattern(@"""([^""\\\r\n]|(?&escape))*""?")]
    [TokenPattern(@"\[=*\[", Action = "ReadLongBracket")]
    String,

    [TokenLiteral("("), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")")] CloseParen,
    [TokenLiteral("["), TokenPair(nameof(CloseBracket))] OpenBracket,
    [TokenLiteral("]")] CloseBracket,
    [TokenLiteral("{"), TokenPair(nameof(CloseBrace))] OpenBrace,
    [TokenLiteral("}")] CloseBrace,
    [TokenPattern(@"\.\.\.|::|[.,:;]")] Punctuation,
    [TokenPattern(@"\.\.|//|<<|>>|[=~<>]=?|[-+*/%^#&|]")] Operator,

    [TokenUnmatched] Unknown,
}

public ref partial struct LuaLexer : ILexer<Lua>;

internal static class LuaLanguage
{
    public static readonly Language Definition = new Language<Lua, LuaLexer>("lua", text => new(text), kind => kind switch
    {
        Lua.Shebang or Lua.Comment => Category.Comment,
        Lua.Keyword => Category.Keyword,
        Lua.Name => Category.Name,
        Lua.Label or Lua.Attribute => Category.Meta,
        Lua.Number => Category.Number,
        Lua.String => Category.String,
        >= Lua.OpenParen and <= Lua.Punctuation => Category.Punctuation,
        Lua.Operator => Category.Operator,
        _ => Category.Text,
    })
    {
        Extensions = [".lua", ".rockspec"],
        Interpreters = ["lua", "luajit", "texlua"],
        Pairs = LuaLexer.Pairs,
    };
}
