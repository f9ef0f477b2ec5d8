using System.Globalization;
using System.Text;
using static System.Globalization.UnicodeCategory;

namespace Lexing.Core;

/// <summary>Shows users' text in messages, so that all of it is visible and none of it can steer a terminal.</summary>
internal static class Display
{
    private const int MaxLength = 60;

    /// <summary>The first code point of a text, as <c>'$'</c> or <c>U+00A0</c>.</summary>
    public static string Character(string text)
    {
        bool isPair = char.IsSurrogatePair(text, 0);
        int codePoint = isPair ? char.ConvertToUtf32(text, 0) : text[0];
        return IsVisible(text, 0) ? $"'{text[..(isPair ? 2 : 1)]}'" : "U+" + codePoint.ToString("X4", CultureInfo.InvariantCulture);
    }

    /// <summary>A text in quotes with C#'s escapes, cut short if it is long.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        string shown = text[..Math.Min(text.Length, MaxLength)].ToString().Replace("\\", @"\\").Replace("\"", "\\\"");
        return $"\"{Escape(shown)}\"{Ellipsis(text.Length)}";
    }

    /// <summary>A part of a pattern in quotes, with its backslashes as they are.</summary>
    public static string Pattern(string text)
    {
        string shown = text[..Math.Min(text.Length, MaxLength)];
        return $"'{Escape(shown)}'{Ellipsis(text.Length)}";
    }

    /// <summary>A text with an escape for each invisible character but the space.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] != ' ' && !IsVisible(text, i))
                escaped.Append(Escape(text[i]));
            else if (char.IsSurrogatePair(text, i))
                escaped.Append(text, i++, 2);
            else
                escaped.Append(text[i]);
        }

        return escaped.ToString();
    }

    /// <summary>An escape that means the same in C# and in a regex.</summary>
    public static string Escape(char c) => c switch
    {
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        _ => @"\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture),
    };

    private static string Ellipsis(int length) => length > MaxLength ? "..." : "";

    private static bool IsVisible(string text, int index) =>
        text[index] is not ('\u115F' or '\u1160' or '\u2800' or '\u3164' or '\uFFA0') // Letters and symbols that are blank.
        && CharUnicodeInfo.GetUnicodeCategory(text, index) is not (Control or Format or Surrogate or PrivateUse or OtherNotAssigned
            or SpaceSeparator or LineSeparator or ParagraphSeparator or NonSpacingMark or EnclosingMark);
}
