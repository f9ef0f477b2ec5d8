namespace Languages.Highlighting;

/// <summary>What the kinds of all languages come down to.</summary>
public enum Category
{
    /// <summary>Blanks, prose, and whatever no rule matches.</summary>
    Text,
    Keyword,
    Name,

    /// <summary>A name that its spelling marks out, such as <c>$HOME</c>, <c>@field</c> or <c>:symbol</c>.</summary>
    Variable,
    Number,
    String,
    Comment,
    Operator,
    Punctuation,

    /// <summary>A directive, an annotation or a label.</summary>
    Meta,
    Tag,

    /// <summary>An attribute of a tag, or a key.</summary>
    Attribute,
}
