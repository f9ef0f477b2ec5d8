using System.Text;
using Lexing.CompilerServices;
using Lexing.Text;

namespace Lexing.Matching;

/// <summary>Finds a named group within a token of UTF-8, by decoding the token and the text around it that its rule can see.</summary>
internal static class Utf8Captures
{
    /// <summary>The most bytes that one character can have.</summary>
    private const int Margin = 4;

    public static ReadOnlySpan<byte> Find(RuleRow rule, string name, ReadOnlySpan<byte> text, int start, int end)
    {
        int first = Characters.StartOfCharacter(text, Math.Max(start - Margin, Characters.Origin(text)));
        int last = rule.Captures.LooksFarAhead ? Math.Max(end, rule.LastSeenAlone(text, Characters.Origin(text), start)) : end;
        var around = text[first..(last + Math.Min(text.Length - last, Margin))];
        using var decoded = new DecodedText(around);
        int charStart = Encoding.UTF8.GetCharCount(text[first..start]);
        int charEnd = charStart + Encoding.UTF8.GetCharCount(text[start..end]);

        var group = rule.Captures.Find(name, decoded.Chars, origin: 0, charStart, charEnd);
        return decoded.Chars.Overlaps(group, out int index) ? around[decoded.OffsetOf(index)..decoded.OffsetOf(index + group.Length)] : [];
    }
}
