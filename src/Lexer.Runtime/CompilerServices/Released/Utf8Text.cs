using System.ComponentModel;
using System.Runtime.CompilerServices;
using Lexing.Text;

namespace Lexing.CompilerServices;

/// <summary>For lexers of release 0.1 only: reads code points from UTF-8. Invalid bytes read as U+D800.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Utf8Text
{
    /// <summary>The code point that starts at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int At(ReadOnlySpan<byte> text, int position) => Characters.Read(text, position, out _);

    /// <summary>The code point that ends at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Before(ReadOnlySpan<byte> text, int position) => Characters.ReadBefore(text, position);

    /// <summary>How many bytes a valid code point takes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Width(int codePoint) => codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}
