using System.Runtime.CompilerServices;

namespace Highlight;

/// <summary>The control characters of C0 and C1, and DEL, which a terminal would obey.</summary>
internal static class Controls
{
    public static string Show(char control) => $"<U+{(int)control:X4}>";

    public static string Show(string text) => string.Concat(text.Select(c => char.IsControl(c) ? Show(c) : $"{c}"));

    /// <summary>Whether a line's last character stands at an index: a LF, or a CR with no LF after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool EndsLine(string text, int index) =>
        text[index] == '\n' || (text[index] == '\r' && text.AsSpan(index + 1) is not ['\n', ..]);
}
