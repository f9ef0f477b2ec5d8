using Lexing;

namespace JsonFormat;

/// <summary>What can be wrong inside a string. The first token after the opening quote is the reason it did not match.</summary>
internal enum StringFault
{
    [TokenPattern(@"[^\\\x00-\x1F]+|\\[""\\/bfnrt]|\\u[0-9A-Fa-f]{4}", Skip = true)] None,
    [TokenLiteral(@"\")] Escape,
    [TokenPattern(@"[\r\n]")] LineEnd,
    [TokenPattern(@"[\x00-\x1F]")] Control,
    [TokenEnd] End,
}
