using Languages.Highlighting;

namespace Lexing.LanguageTests.Highlighting;

internal static class Pieces
{
    /// <summary>All pieces but blanks, as <c>category(text)</c> with spaces between.</summary>
    public static string Of(string language, string text) => string.Join(" ",
        from piece in Catalog.All.Single(each => each.Name == language).Split(text)
        let shown = text.Substring(piece.Start, piece.Length)
        where piece.Style.Category != Category.Text || !string.IsNullOrWhiteSpace(shown)
        select $"{piece.Style.Category.ToString().ToLowerInvariant()}({shown})");
}
