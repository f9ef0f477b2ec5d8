using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>The tokens of a file that <c>java.util.Properties</c> loads. A blank ends a key, as <c>=</c> and <c>:</c> do.</summary>
[TokenFragment("join", @"\\(\r\n?|\n)[ \t\f]*")]
[TokenFragment("escape", @"\\([^\r\n]|\z)")]
[TokenFragment("rest", @"([^\\\r\n]|(?&escape)|(?&join))*")]
public enum Properties
{
    [TokenPattern(@"[ \t\f]+", Mode = "Default, AfterKey, Value", Skip = true)]
    [TokenPattern(@"[\r\n]+", Mode = "Default, AfterKey, Value", Switch = "Default", Skip = true)]
    Space,
    [TokenPattern("(?&join)", Mode = "Default, AfterKey, Value")] Continuation,
    [TokenPattern(@"[#!][^\r\n]*")] Comment,

    [TokenPattern(@"([^#!=: \t\f\r\n\\]|(?&escape))([^=: \t\f\r\n\\]|(?&escape)|(?&join))*", Switch = "AfterKey")] Key,
    [TokenPattern("[=:]", Mode = "Default, AfterKey", Switch = "Value")] Separator,

    [TokenPattern(@"([^=: \t\f\r\n\\]|(?&escape))(?&rest)", Mode = "AfterKey, Value")]
    [TokenPattern("[=:](?&rest)", Mode = "Value")]
    Value,

    [TokenUnmatched] Unknown,
}

public ref partial struct PropertiesLexer : ILexer<Properties>;

internal static class PropertiesLanguage
{
    public static readonly Language Definition = new Language<Properties, PropertiesLexer>("properties", text => new(text), kind => kind switch
    {
        Properties.Continuation => Category.Punctuation,
        Properties.Comment => Category.Comment,
        Properties.Key => Category.Attribute,
        Properties.Separator => Category.Operator,
        Properties.Value => Category.String,
        _ => Category.Text,
    })
    {
        Extensions = [".properties"],
    };
}
