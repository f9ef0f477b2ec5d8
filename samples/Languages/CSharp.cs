using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>The tokens of C# 14. In a list of words, each stands before its prefixes.</summary>
[TokenFragment("letter", @"[\p{L}\p{Nl}_]|\\u[0-9a-fA-F]{4}|\\U[0-9a-fA-F]{8}")]
[TokenFragment("digits", "[0-9](_*[0-9])*")]
[TokenFragment("integerSuffix", "[uU][lL]?|[lL][uU]?")]
[TokenFragment("inLine", @"[^\r\n\u0085\u2028\u2029]")]
public enum CSharp
{
    [TokenPattern(@"[\s\uFEFF]+", Skip = true)] Space,
    [TokenPattern("//(?&inLine)*"), TokenLiteral("/*", Action = "ReadComment"), TokenTrivia] Comment,
    [TokenPattern("#(?&inLine)*"), TokenTrivia] Directive,

    [TokenPattern("abstract|as|base|bool|break|byte|case|catch|char|checked|class|const|continue|decimal|default|delegate")]
    [TokenPattern("double|do|else|enum|event|explicit|extern|false|finally|fixed|float|foreach|for|goto|if|implicit")]
    [TokenPattern("interface|internal|int|in|is|lock|long|namespace|new|null|object|operator|out|override|params|private")]
    [TokenPattern("protected|public|readonly|ref|return|sbyte|sealed|short|sizeof|stackalloc|static|string|struct|switch")]
    [TokenPattern("this|throw|true|try|typeof|uint|ulong|unchecked|unsafe|ushort|using|virtual|void|volatile|while")]
    [TokenPattern("__arglist|__makeref|__reftype|__refvalue")]
    Keyword,

    /// <summary>A word that is a keyword in some places and a name in others.</summary>
    [TokenPattern("add|alias|allows|and|ascending|async|await|by|descending|dynamic|equals|extension|field|file|from|get")]
    [TokenPattern("global|group|init|into|join|let|managed|nameof|nint|notnull|not|nuint|on|orderby|or|partial|record")]
    [TokenPattern("remove|required|scoped|select|set|unmanaged|value|var|when|where|with|yield")]
    ContextualKeyword,
    [TokenPattern(@"@?(?&letter)((?&letter)|[\p{Nd}\p{Mn}\p{Mc}\p{Pc}\p{Cf}])*")] Name,

    [TokenPattern("(0[xX](_*[0-9a-fA-F])+|0[bB](_*[01])+|(?&digits))(?&integerSuffix)?")]
    [TokenPattern(@"((?&digits)?\.)?(?&digits)([eE][+-]?(?&digits))?[fFdDmM]?")]
    Number,

    [TokenPattern(@"'([^'\\\r\n]|\\(?&inLine)?)*'?")] Character,
    [TokenPattern(@"""([^""\\\r\n]|\\(?&inLine)?)*(""([uU]8)?)?")]
    [TokenPattern(@"@""([^""]|"""")*(""([uU]8)?)?")]
    [TokenPattern(@"""{3,}", Action = "ReadRawString")]
    String,

    [TokenPattern(@"\$+""{3,}([ \t]*(\r\n?|\n))?|(\$@?|@\$)""", Switch = "Text", Action = "EnterString"),
        TokenPair(nameof(InterpolationEnd))]
    InterpolationStart,
    [TokenPattern(@"[""\r\n]", Mode = "Text", Guard = "IsAtEnd", Switch = "Default", Action = "LeaveString")] InterpolationEnd,
    [TokenLiteral("{", Mode = "Text", Guard = "IsAtHole", Switch = "Default", Action = "EnterHole"), TokenPair(nameof(CloseHole))]
    OpenHole,
    [TokenLiteral(":", Guard = "IsInHole", Switch = "Text", Action = "EnterFormat")] FormatColon,
    [TokenLiteral("}", Guard = "IsInHole", Switch = "Text", Action = "LeaveHole")]
    [TokenLiteral("}", Mode = "Text", Guard = "IsInFormat", Action = "LeaveHole")]
    CloseHole,
    [TokenPattern(@"[\s\S]", Mode = "Text", Action = "ReadText")] InterpolationText,

    [TokenLiteral("(", Action = "EnterBracket"), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")", Action = "LeaveBracket")] CloseParen,
    [TokenLiteral("[", Action = "EnterBracket"), TokenPair(nameof(CloseBracket))] OpenBracket,
    [TokenLiteral("]", Action = "LeaveBracket")] CloseBracket,
    [TokenLiteral("{", Action = "EnterBracket"), TokenPair(nameof(CloseBrace))] OpenBrace,
    [TokenLiteral("}", Action = "LeaveBracket")] CloseBrace,
    [TokenPattern("::|[.,:;]")] Punctuation,

    /// <summary>As in the specification, a right shift is two tokens, since it may close two lists of type arguments.</summary>
    [TokenPattern(@"\+\+|--|&&|\|\||->|=>|\.\.|(<<|\?\?|[-+*/%&|^<>=!])=?|[~?]")] Operator,

    [TokenUnmatched] Unknown,
}

public ref partial struct CSharpLexer : ILexer<CSharp>;

internal static class CSharpLanguage
{
    public static readonly Language Definition = new Language<CSharp, CSharpLexer>("csharp", text => new(text), kind => kind switch
    {
        CSharp.Comment => Category.Comment,
        CSharp.Directive => Category.Meta,
        CSharp.Keyword or CSharp.ContextualKeyword => Category.Keyword,
        CSharp.Name => Category.Name,
        CSharp.Number => Category.Number,
        CSharp.Character or CSharp.String or CSharp.InterpolationStart or CSharp.InterpolationText or CSharp.InterpolationEnd =>
            Category.String,
        CSharp.OpenHole or CSharp.FormatColon or CSharp.CloseHole or (>= CSharp.OpenParen and <= CSharp.Punctuation) =>
            Category.Punctuation,
        CSharp.Operator => Category.Operator,
        _ => Category.Text,
    })
    {
        Extensions = [".cs", ".csx"],
        Interpreters = ["dotnet"],
        Pairs = CSharpLexer.Pairs,
    };
}
