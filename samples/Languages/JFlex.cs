using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>
/// The tokens of a JFlex specification. Its three sections are the modes <c>Default</c>, <c>Declarations</c> and
/// <c>Rules</c>. Each stretch of Java is one token.
/// </summary>
[TokenFragment("name", @"[\p{L}_$][\w$]*")]
[TokenFragment("lineStart", @"(?<![^\r\n])")]
[TokenFragment("block", "(init|initthrow|eof|eofthrow|eofval|yylexthrow)?")]
public enum JFlex
{
    [TokenPattern(@"[^\S\r\n]+", Mode = "Declarations, Option", Skip = true), TokenPattern(@"\s+", Mode = "Rules", Skip = true)] Space,
    [TokenPattern(@"[\r\n]+", Mode = "Declarations, Option", Switch = "Declarations")] LineEnd,

    [TokenPattern(@"//[^\r\n]*", Mode = "Declarations, Option, Rules")]
    [TokenLiteral("/*", Mode = "Declarations, Option, Rules", Action = "ReadNestedComment")]
    [TokenTrivia]
    Comment,

    [TokenPattern("(?&lineStart)%%", Switch = "Declarations")]
    [TokenLiteral("%%", Mode = "Declarations", Guard = "StartsLine", Switch = "Rules")]
    Separator,
    [TokenPattern(@"%(?&block)\{", Mode = "Declarations", Guard = "StartsLine", Switch = "Block"), TokenPair(nameof(CloseBlock))] OpenBlock,
    [TokenPattern(@"%(?&block)\}", Mode = "Block", Switch = "Declarations")] CloseBlock,
    [TokenPattern("%[a-z0-9]+", Mode = "Declarations", Guard = "StartsLine", Switch = "Option")]
    [TokenPattern(@"(?&lineStart)%include[ \t][^\r\n]*", Mode = "Rules")]
    Directive,
    [TokenPattern("(?&name)", Mode = "Option")] Name,
    [TokenPattern(@"[0-9]+(\.[0-9]+)*", Mode = "Option")] Number,
    [TokenPattern(@"[.,<>\[\]]", Mode = "Option")] Punctuation,

    [TokenPattern(@"(?&name)[ \t]*=", Mode = "Declarations", Guard = "StartsLine", Action = "KeepName")] MacroName,
    [TokenPattern(@"\{[ \t]*(?&name)[ \t]*\}", Mode = "Declarations, Rules")] MacroUse,
    [TokenPattern(@"<\s*(?&name)(\s*,\s*(?&name))*\s*>", Mode = "Rules")] States,
    [TokenLiteral("<<EOF>>", Mode = "Rules")] EndOfFile,

    [TokenLiteral("{", Mode = "Rules", Guard = "FollowsStates"), TokenPair(nameof(CloseGroup))] OpenGroup,
    [TokenLiteral("}", Mode = "Rules")] CloseGroup,
    [TokenLiteral("(", Mode = "Declarations, Rules"), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")", Mode = "Declarations, Rules")] CloseParen,

    [TokenPattern(@"[|*+?!~^$/.]|\{[ \t]*[0-9]+[ \t]*(,[ \t]*[0-9]+[ \t]*)?\}", Mode = "Declarations, Rules")]
    [TokenLiteral("=", Mode = "Declarations", Guard = "FollowsMacroName")]
    Operator,

    [TokenPattern(@"""([^""\\\r\n]|\\[^\r\n]?)*""?", Mode = "Declarations, Option, Rules")] String,
    [TokenLiteral("[", Mode = "Declarations, Rules", Action = "ReadClass")] Class,
    [TokenPattern(@"\\([pPu]\{[\w =:.&-]*\}|x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{6}|[0-7]{1,3}|[^\r\n])",
        Mode = "Declarations, Rules")]
    Escape,
    [TokenPattern(@"[^\s|*+?!~^$/.(){}\[""\\<=%]+|[<=%]", Mode = "Declarations, Rules")] Chars,

    // Only a percent sign in the first column can end the user's code or a block.
    [TokenPattern(@"([^%]|(?<=[^\r\n])%|%(?!%))+")]
    [TokenPattern(@"([^%]|(?<![\r\n])%|%(?![a-z}]))+", Mode = "Block")]
    [TokenPattern(@"\{", Mode = "Rules", Action = "ReadAction")]
    Java,

    [TokenUnmatched] Unknown,
}

public ref partial struct JFlexLexer : ILexer<JFlex>;

internal static class JFlexLanguage
{
    public static readonly Language Definition = new Language<JFlex, JFlexLexer>("jflex", text => new(text), kind => kind switch
    {
        JFlex.Comment => Category.Comment,
        >= JFlex.Separator and <= JFlex.Directive => Category.Meta,
        JFlex.Name => Category.Name,
        JFlex.Number => Category.Number,
        JFlex.MacroName or JFlex.MacroUse => Category.Variable,
        JFlex.States => Category.Tag,
        JFlex.EndOfFile => Category.Keyword,
        JFlex.Punctuation or (>= JFlex.OpenGroup and <= JFlex.CloseParen) => Category.Punctuation,
        JFlex.Operator => Category.Operator,
        >= JFlex.String and <= JFlex.Chars => Category.String,
        _ => Category.Text,
    })
    {
        Extensions = [".flex", ".jflex"],
        Pairs = JFlexLexer.Pairs,
        Nested = (JFlex.Java, JavaLanguage.Definition),
    };
}
