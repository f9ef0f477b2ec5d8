using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>
/// The tokens of Ruby 3.4. The mode Literal is the inside of a string, regex or heredoc. In a list of words, each stands before its
/// prefixes.
/// </summary>
[TokenFragment("rest", @"[0-9A-Za-z_\u0080-\uFFFF]")]
[TokenFragment("name", @"[A-Za-z_\u0080-\uFFFF](?&rest)*")]
[TokenFragment("variable", @"(@@?|\$)(?&name)|\$([0-9]+|-(?&rest)|[~*$?!@/\\;,.=:<>""&`'+])")]
[TokenFragment("method", @"\[\]=?|\*\*|<=>|===?|[=!]~|!=|<<|>>|[<>]=?|[-+!~]@?|[*/%&|^`]")]
[TokenFragment("digits", "[0-9](_?[0-9])*")]
[TokenFragment("lineStart", @"(?<![^\r\n])")]
public enum Ruby
{
    [TokenPattern(@"[ \t\f\v]+", Skip = true)] Space,
    [TokenPattern(@"\\(\r\n?|\n)"), TokenTrivia] Continuation,
    [TokenPattern(@"\r\n?|\n", Mode = "Default, Literal", Guard = "AwaitsHeredoc", Action = "BeginHeredoc")]
    [TokenPattern(@"\r\n?|\n", Action = "SkipAfterDot")]
    Newline,

    [TokenPattern(@"#[^\r\n]*"), TokenTrivia]
    [TokenPattern(@"(?&lineStart)=begin(?!\S)[\s\S]*?([\r\n]=end(?!\S)[^\r\n]*|\z)")]
    Comment,
    [TokenPattern(@"(?&lineStart)__END__([\r\n][\s\S]*|\z)")] Data,

    // Keywords differ in what may follow them: a method's name, no heredoc, an operator, or a value.
    [TokenPattern("alias|def|undef", Action = "DemoteMethodName")] Definer,
    [TokenLiteral("class", Action = "DemoteMethodName")] Class,
    [TokenPattern("__ENCODING__|__FILE__|__LINE__|end|false|nil|redo|retry|self|true", Action = "DemoteMethodName")] ValueKeyword,
    [TokenPattern(@"defined\?|super|yield", Action = "DemoteMethodName")] CallKeyword,
    [TokenPattern("BEGIN|END|and|begin|break|case|do|else|elsif|ensure|for|if|in|module|next|not|or", Action = "DemoteMethodName")]
    [TokenPattern("rescue|return|then|unless|until|when|while", Action = "DemoteMethodName")]
    Keyword,

    [TokenPattern("(?&name)([?!](?![=@$]))?")]
    [TokenPattern("(?&method)", Guard = "ExpectsMethodName")]
    Name,
    [TokenPattern("(?&name)[?!]?:(?!:)")] Label,
    [TokenPattern("(?&variable)"), TokenPattern("#(?&variable)", Mode = "Literal", Guard = "Interpolates")] Variable,
    [TokenPattern(":((?&name)([?!]|=(?![>~=]))?|(?&variable)|(?&method))")] Symbol,

    [TokenPattern("0([xX][0-9a-fA-F](_?[0-9a-fA-F])*|[bB][01](_?[01])*|[oOdD](?&digits))r?i?")]
    [TokenPattern(@"(?&digits)(\.(?&digits))?([eE][+-]?(?&digits))?r?i?")]
    Number,

    [TokenPattern(@"\?(\\[CM]-|\\c)*(\\(u\{[0-9a-fA-F]*\}|[ux][0-9a-fA-F]+|[0-7]+|[\s\S])|[\uD800-\uDBFF].|\w(?!\w)|[^\s\w\\])",
        Guard = "StartsValue")]
    Character,
    [TokenPattern(@"<<[-~]?((?&name)|'[^'\r\n]*'|""[^""\r\n]*""|`[^`\r\n]*`)", Guard = "StartsHeredoc", Action = "AwaitHeredoc")]
    HeredocTag,
    [TokenPattern(@":?['""]|`", Action = "BeginLiteral")]
    [TokenPattern(@"/=?|%[qQwWiIrsx]?[!-/:-@\[-`{-~]", Guard = "StartsValue", Action = "BeginLiteral")]
    [TokenPattern(@"[\s\S]", Mode = "Literal", Action = "ReadLiteral")]
    String,

    [TokenLiteral("("), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")")] CloseParen,
    [TokenLiteral("["), TokenPair(nameof(CloseBracket))] OpenBracket,
    [TokenLiteral("]")] CloseBracket,
    [TokenLiteral("{", Push = "Default"), TokenPair(nameof(CloseBrace))] OpenBrace,
    [TokenLiteral("#{", Mode = "Literal", Guard = "Interpolates", Push = "Default"), TokenPair(nameof(CloseBrace))] OpenHole,
    [TokenLiteral("}", Pop = true)] CloseBrace,
    [TokenPattern(@"&?\.|::")] Dot,
    [TokenPattern("[,;]")] Punctuation,
    [TokenPattern(@"\.\.\.?|<=>|===|[=!]~|[-=]>|[?:~]|(\*\*|<<|>>|&&|\|\||[-+*/%&|^<>=!])=?")] Operator,

    [TokenUnmatched] Unknown,
}

public ref partial struct RubyLexer : ILexer<Ruby>;

internal static class RubyLanguage
{
    public static readonly Language Definition = new Language<Ruby, RubyLexer>("ruby", text => new(text), kind => kind switch
    {
        Ruby.Comment or Ruby.Data => Category.Comment,
        >= Ruby.Definer and <= Ruby.Keyword => Category.Keyword,
        Ruby.Name => Category.Name,
        Ruby.Label => Category.Attribute,
        Ruby.Variable or Ruby.Symbol => Category.Variable,
        Ruby.Number => Category.Number,
        >= Ruby.Character and <= Ruby.String => Category.String,
        Ruby.Continuation or (>= Ruby.OpenParen and <= Ruby.Punctuation) => Category.Punctuation,
        Ruby.Operator => Category.Operator,
        _ => Category.Text,
    })
    {
        Extensions = [".rb", ".rake", ".gemspec", ".ru"],
        Interpreters = ["ruby", "jruby"],
        Pairs = RubyLexer.Pairs,
    };
}
