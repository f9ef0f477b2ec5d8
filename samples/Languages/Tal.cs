using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>The tokens of Tandem's Transaction Application Language, which ignores case.</summary>
[TokenFragment("name", "[A-Za-z_^][A-Za-z0-9_^]*")]
public enum Tal
{
    [TokenPattern(@"\s+", Skip = true)] Space,
    [TokenPattern(@"![^!\r\n]*!?|--[^\r\n]*")] Comment,

    // From a question mark in the first column up to a comment or the end of the line.
    [TokenPattern(@"(?<![^\r\n])\?([^-!""\r\n]|-(?!-)|""[^""\r\n]*""?)*")] Directive,

    [TokenLiteral("begin", IgnoreCase = true), TokenPair(nameof(End))] Begin,
    [TokenLiteral("end", IgnoreCase = true)] End,
    [TokenPattern("(?i)and|assert|by|callable|call|case|code|define|downto|do|drop|else|entry|external|fixed|forward|for|goto|if")]
    [TokenPattern("(?i)interrupt|int|label|land|literal|lor|main|not|of|or|otherwise|priv|proc|real|resident|return|rscan|scan")]
    [TokenPattern("(?i)stack|store|string|struct|subproc|then|to|unsigned|until|use|variable|while|xor")]
    Keyword,

    // Not reserved, but seldom used as names. C and NAME often are, so they are left out.
    [TokenPattern("(?i)at|below|bit_filler|block|bytes|cobol|elements|extensible|filler|fortran|language|pascal|private|unspecified")]
    [TokenPattern("(?i)words")]
    SoftKeyword,
    [TokenPattern(@"(?i)'([glps]|sg)'|\.(ext|sg)(?![a-z0-9_^])")] AddressBase,
    [TokenPattern("(?&name)")] Name,
    [TokenPattern(@"\$(?&name)")] StandardFunction,

    // The suffix D marks an INT(32), F a FIXED, and the exponent L a REAL(64). A bare % means octal.
    [TokenPattern(@"(?i)[0-9]+(\.[0-9]+)?([el][+-]?[0-9]+|[df])?")]
    [TokenPattern("(?i)%([0-7]+|b[01]+)[df]?|%h[0-9a-f]+(%[df])?")]
    Number,
    [TokenPattern(@"""([^""\r\n]|"""")*""?")] String,

    [TokenLiteral("("), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")")] CloseParen,
    [TokenLiteral("["), TokenPair(nameof(CloseBracket))] OpenBracket,
    [TokenLiteral("]")] CloseBracket,
    [TokenPattern("[.,:;#]")] Punctuation,

    // In apostrophes stand the moves and the unsigned operators.
    [TokenPattern(@":=|->|\.\.|<[<=>]?|>[=>]?|[-+*/=@&]")]
    [TokenPattern(@"'(:=|=:?|<[<=>]?|>[=>]?|[-+*/\\])'")]
    Operator,

    [TokenUnmatched] Unknown,
}

public ref partial struct TalLexer : ILexer<Tal>;

internal static class TalLanguage
{
    public static readonly Language Definition = new Language<Tal, TalLexer>("tal", text => new(text), kind => kind switch
    {
        Tal.Comment => Category.Comment,
        Tal.Directive => Category.Meta,
        >= Tal.Begin and <= Tal.AddressBase => Category.Keyword,
        Tal.Name => Category.Name,
        Tal.StandardFunction => Category.Variable,
        Tal.Number => Category.Number,
        Tal.String => Category.String,
        >= Tal.OpenParen and <= Tal.Punctuation => Category.Punctuation,
        Tal.Operator => Category.Operator,
        _ => Category.Text,
    })
    {
        Extensions = [".tal"],
        Pairs = TalLexer.Pairs,
    };
}
