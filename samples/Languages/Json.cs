using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>The tokens of JSON (RFC 8259), and the comments that many configuration files add to it.</summary>
public enum Json
{
    [TokenPattern(@"[ \t\r\n]+", Skip = true)] Space,
    [TokenLiteral("{")] OpenBrace,
    [TokenLiteral("}")] CloseBrace,
    [TokenLiteral("[")] OpenBracket,
    [TokenLiteral("]")] CloseBracket,
    [TokenLiteral(":")] Colon,
    [TokenLiteral(",")] Comma,
    [TokenLiteral("true")] True,
    [TokenLiteral("false")] False,
    [TokenLiteral("null")] Null,
    [TokenPattern(@"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")] Number,
    [TokenPattern("""
        "([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9A-Fa-f]{4})*"
        """)]
    String,
    [TokenPattern(@"//[^\r\n]*"), TokenPattern(@"(?s)/\*.*?\*/")] Comment,
    [TokenEnd] End,
}

/// <summary>JSON as it stands in an editor. Where <see cref="Json"/> refuses a string, a number or a comment, this takes it.</summary>
public enum LooseJson
{
    [TokenPattern(@"[ \t\r\n]+", Skip = true)] Space,
    [TokenPattern(@"//[^\r\n]*"), TokenPattern(@"/\*([^*]|\*+[^*/])*(\*+/?)?")] Comment,
    [TokenPattern("true|false|null")] Keyword,
    [TokenPattern(@"[\p{L}_$][\w$]*")] Word,
    [TokenPattern(@"-?[0-9]+(\.[0-9]*)?([eE][+-]?[0-9]*)?")] Number,
    [TokenPattern(@"""([^""\\\r\n]|\\[^\r\n]?)*""?", Action = "MarkKey")] String,

    /// <summary>A string before a colon.</summary>
    Key,

    [TokenLiteral("{"), TokenPair(nameof(CloseBrace))] OpenBrace,
    [TokenLiteral("}")] CloseBrace,
    [TokenLiteral("["), TokenPair(nameof(CloseBracket))] OpenBracket,
    [TokenLiteral("]")] CloseBracket,
    [TokenLiteral(":")] Colon,
    [TokenLiteral(",")] Comma,

    [TokenUnmatched] Unknown,
}

public ref partial struct LooseJsonLexer : ILexer<LooseJson>;

internal static class JsonLanguage
{
    public static readonly Language Definition = new Language<LooseJson, LooseJsonLexer>("json", text => new(text), kind => kind switch
    {
        LooseJson.Comment => Category.Comment,
        LooseJson.Keyword => Category.Keyword,
        LooseJson.Number => Category.Number,
        LooseJson.String => Category.String,
        LooseJson.Key => Category.Attribute,
        >= LooseJson.OpenBrace and <= LooseJson.Comma => Category.Punctuation,
        _ => Category.Text,
    })
    {
        Extensions = [".json", ".jsonc", ".jsonl"],
        Pairs = LooseJsonLexer.Pairs,
    };
}
