namespace Lexing.RuleFiles;

/// <summary>Orders names as jsyntaxpane's enum TokenType does, in any case. Names that it lacks come last.</summary>
internal sealed class JSyntaxPaneOrder : IComparer<string>
{
    private static readonly string[] TokenTypes =
    [
        "OPERATOR", "DELIMITER", "KEYWORD", "KEYWORD2", "IDENTIFIER", "NUMBER", "STRING", "STRING2", "COMMENT", "COMMENT2",
        "REGEX", "REGEX2", "TYPE", "TYPE2", "TYPE3", "DEFAULT", "WARNING", "ERROR",
    ];

    public int Compare(string? x, string? y) => RankOf(x) - RankOf(y);

    private static int RankOf(string? name)
    {
        int index = Array.IndexOf(TokenTypes, name?.ToUpperInvariant());
        return index < 0 ? TokenTypes.Length : index;
    }
}
