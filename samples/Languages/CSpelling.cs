namespace Languages;

/// <summary>The patterns that C and C++ share. A splice, which is a backslash at the end of a line, may stand inside a token.</summary>
internal static class CSpelling
{
    public const string Splice = @"\\(\r\n?|\n)";
    public const string LineComment = $@"/({Splice})*/({Splice}|[^\r\n])*";
    public const string BlockComment = $@"/({Splice})*\*[\s\S]*?(\*({Splice})*/|\z)";

    public const string Hash = @"(#|%:)[ \t]*";
    public const string Header = @"<[^>\r\n]*>?|""[^""\r\n]*""?";

    public const string Name = $@"({Letter})(({Splice})*({Letter}|[\p{{Nd}}\p{{Mn}}\p{{Mc}}\p{{Pc}}]))*";

    /// <summary>A preprocessing number, which takes in every radix, separator and suffix.</summary>
    public const string Number = @"\.?[0-9]([eEpP][+-]|'?[0-9A-Za-z_]|\.)*";

    public const string Encoding = "(u8|[uUL])?";
    public const string String = $@"{Encoding}""([^""\\\r\n]|{Escape})*""?";
    public const string Character = $@"{Encoding}'([^'\\\r\n]|{Escape})*'?";

    public const string Operator = @"->|\+\+|--|&&|\|\||##?|%:(%:)?|[~?]|(<<|>>|[-+*/%&|^<>=!])=?";

    private const string Letter = @"[\p{L}\p{Nl}$_\uD800-\uDFFF]|\\u[0-9a-fA-F]{4}|\\U[0-9a-fA-F]{8}";
    private const string Escape = $@"{Splice}|\\({Splice})*[^\r\n]?";
}
