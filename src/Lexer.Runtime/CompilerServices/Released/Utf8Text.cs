using System.ComponentModel;
using System.Runtime.CompilerServices;
using Lexing.Text;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: reads code points from UTF-8. Invalid bytes read as U+D800.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Utf8Text
{
    /// <summary>The code point that starts at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int At(ReadOnlySpan<byte> text, int position) => text[position] is < 0x80 and var ascii ? ascii : BeyondAscii(text[position..]);

    /// <summary>The code point that ends at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Before(ReadOnlySpan<byte> text, int position) => text[position - 1] is < 0x80 and var ascii ? ascii : Characters.ReadBefore(text, position);

    /// <summary>How many bytes a valid code point takes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Width(int codePoint) => codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;

    /// <summary>Most alphabets take two bytes, and most of the rest three. The leads that need range checks go the long way.</summary>
    private static int BeyondAscii(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [>= 0xC2 and <= 0xDF and var lead, >= 0x80 and <= 0xBF and var last, ..] => ((lead & 0x1F) << 6) | (last & 0x3F),
        [>= 0xE1 and <= 0xEC and var lead, >= 0x80 and <= 0xBF and var middle, >= 0x80 and <= 0xBF and var last, ..] => ((lead & 0x0F) << 12) | ((middle & 0x3F) << 6) | (last & 0x3F),
        _ => Characters.Read(bytes, 0).Value,
    };
}
