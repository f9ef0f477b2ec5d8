namespace Lexing.Import;

internal static class CommentText
{
    /// <summary>The lines of a <c>//</c> or <c>/* */</c> comment, without their markers.</summary>
    public static string[] LinesOf(string comment)
    {
        if (comment[1] == '/')
            return [WithoutMarker(comment, '/')];

        string inner = comment.Length >= 4 && comment.EndsWith("*/", StringComparison.Ordinal) ? comment[2..^2] : comment[2..];
        var lines = inner.TrimEnd('*').Split('\n').Select(line => WithoutMarker(line.TrimStart(), '*'));
        return string.Join('\n', lines).Trim('\n').Split('\n');
    }

    private static string WithoutMarker(string line, char marker)
    {
        string text = line.TrimStart(marker).TrimEnd();
        return text.StartsWith(' ') ? text[1..] : text;
    }
}
