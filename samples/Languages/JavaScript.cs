using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>The tokens of ECMAScript 2025. In a list of words, each stands before its prefixes.</summary>
[TokenFragment("letter", @"[\p{L}\p{Nl}$_\uD800-\uDFFF]|\\u([0-9a-fA-F]{4}|\{[0-9a-fA-F]+\})")]
[TokenFragment("name", @"(?&letter)((?&letter)|[\p{Nd}\p{Mn}\p{Mc}\p{Pc}\u00B7\u200C\u200D])*")]
[TokenFragment("digits", "[0-9](_?[0-9])*")]
[TokenFragment("escape", @"\\(\r\n|[\s\S])?")]
[TokenFragment("inLine", @"[^\r\n\u2028\u2029]")]
[GenerateLexer(Utf8 = true)]
public enum JavaScript
{
    [TokenPattern(@"[\t\v\f\r\n\p{Zs}\u2028\u2029\uFEFF]+", Skip = true)] Space,
    [TokenPattern("(//|#!)(?&inLine)*"), TokenLiteral("/*", Action = "ReadComment"), TokenTrivia] Comment,

    /// <summary>Any word after a dot, where even a keyword is a name.</summary>
    [TokenPattern("(?&name)", Guard = "FollowsDot")] Property,

    /// <summary>A keyword whose parentheses are followed by a statement.</summary>
    [TokenPattern("for|if|while|with")] ControlKeyword,
    [TokenPattern("false|null|super|this|true")] ValueKeyword,
    [TokenPattern("break|case|catch|class|const|continue|debugger|default|delete|do|else|export|extends|finally")]
    [TokenPattern("function|import|instanceof|in|new|return|switch|throw|try|typeof|var|void")]
    Keyword,

    /// <summary>A word that may be a name, and is otherwise followed by an expression.</summary>
    [TokenPattern("await|of|yield", Action = "ReadContextualOperator")] ContextualOperator,
    [TokenPattern("async|as|enum|from|get|let|set|static")] ContextualKeyword,
    [TokenPattern("#?(?&name)")] Name,

    [TokenPattern("0([xX][0-9a-fA-F](_?[0-9a-fA-F])*|[oO][0-7](_?[0-7])*|[bB][01](_?[01])*)n?")]
    [TokenPattern(@"(?&digits)n|((?&digits)(\.(?&digits)?)?|\.(?&digits))([eE][+-]?(?&digits))?")]
    Number,

    [TokenPattern(@"'([^'\\\r\n]|(?&escape))*'?"), TokenPattern(@"""([^""\\\r\n]|(?&escape))*""?")] String,

    [TokenLiteral("`", Switch = "Template"), TokenPair(nameof(TemplateEnd))] TemplateStart,
    [TokenPattern(@"([^`$\\]|(?&escape))+|\$", Mode = "Template", Action = "ReadTemplateText")] TemplateText,
    [TokenLiteral("${", Mode = "Template", Switch = "Default", Action = "Enter"), TokenPair(nameof(CloseHole))] OpenHole,
    [TokenLiteral("}", Guard = "IsInHole", Switch = "Template", Action = "LeaveBrace")] CloseHole,
    [TokenLiteral("`", Mode = "Template", Switch = "Default")] TemplateEnd,

    [TokenLiteral("(", Action = "Enter"), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")", Action = "LeaveParen")] CloseParen,
    [TokenLiteral("["), TokenPair(nameof(CloseBracket))] OpenBracket,
    [TokenLiteral("]")] CloseBracket,
    [TokenLiteral("{", Action = "Enter"), TokenPair(nameof(CloseBrace))] OpenBrace,
    [TokenLiteral("}", Action = "LeaveBrace")] CloseBrace,

    [TokenPattern(@"/(?![*/])([^/\\\[\r\n]|\\(?&inLine)|\[([^\]\\\r\n]|\\(?&inLine))*\]?)+(/[a-z]*)?", Guard = "ExpectsValue")] Regex,

    [TokenLiteral("."), TokenPattern(@"\?\.(?![0-9])")] Dot,
    [TokenPattern("[,:;]")] Punctuation,
    [TokenLiteral("=>")] Arrow,
    [TokenPattern(@"\+\+|--")] Increment,
    [TokenPattern(@"\.\.\.|[=!]==|(\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>=!])=?|[~?@]")] Operator,

    [TokenUnmatched] Unknown,
}

public ref partial struct JavaScriptLexer : ILexer<JavaScript>;

internal static class JavaScriptLanguage
{
    public static readonly Language Definition = new Language<JavaScript, JavaScriptLexer>("javascript", text => new(text), kind => kind switch
    {
        JavaScript.Comment => Category.Comment,
        >= JavaScript.ControlKeyword and <= JavaScript.ContextualKeyword => Category.Keyword,
        JavaScript.Name or JavaScript.Property => Category.Name,
        JavaScript.Number => Category.Number,
        JavaScript.String or JavaScript.Regex or JavaScript.TemplateStart or JavaScript.TemplateText or JavaScript.TemplateEnd =>
            Category.String,
        JavaScript.OpenHole or JavaScript.CloseHole or (>= JavaScript.OpenParen and <= JavaScript.CloseBrace) => Category.Punctuation,
        JavaScript.Dot or JavaScript.Punctuation => Category.Punctuation,
        JavaScript.Arrow or JavaScript.Increment or JavaScript.Operator => Category.Operator,
        _ => Category.Text,
    })
    {
        Extensions = [".js", ".mjs", ".cjs"],
        Interpreters = ["node", "nodejs"],
        Pairs = JavaScriptLexer.Pairs,
    };
}
