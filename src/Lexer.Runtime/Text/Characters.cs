using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Lexing.Core.Automata;

namespace Lexing.Text;

/// <summary>
/// Reads text whose units are <see cref="char"/> or, for UTF-8, <see cref="byte"/>. The JIT keeps one side of each test of the type.
/// A character is what the automaton reads in one step: a UTF-16 unit, or a whole code point of UTF-8.
/// </summary>
internal static class Characters
{
    /// <summary>Where the text begins: after a byte-order mark, if there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Origin<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : struct
    {
        if (typeof(TUnit) == typeof(char))
            return AsChars(text) is ['\uFEFF', ..] ? 1 : 0;
        return AsBytes(text) is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;
    }

    /// <summary>The length of the code point at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WidthAt<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : struct
    {
        if (typeof(TUnit) == typeof(char))
            return AsChars(text)[position..] is [var high, var low, ..] && char.IsSurrogatePair(high, low) ? 2 : 1;
        Read(text, position, out int width);
        return width;
    }

    /// <summary>The character at a position. Invalid bytes read as <see cref="Utf8Automaton.Invalid"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read<TUnit>(ReadOnlySpan<TUnit> text, int position, out int width)
        where TUnit : struct
    {
        int character = UnitAt(text, position);
        width = 1;
        if (typeof(TUnit) == typeof(byte) && character >= 0x80)
            (character, width) = Decode(AsBytes(text)[position..]);
        return character;
    }

    /// <summary>The character that ends at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ReadBefore<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : struct
    {
        int unit = UnitAt(text, position - 1);
        return typeof(TUnit) == typeof(char) || unit < 0x80 ? unit : DecodeLast(AsBytes(text)[..position]);
    }

    /// <summary>Where the UTF-8 character that has a byte at a position starts. At the end of the text it is that position.</summary>
    public static int StartOfCharacter(ReadOnlySpan<byte> text, int position)
    {
        const int MaxWidth = 4;
        int start = position;
        while (start > 0 && start < text.Length && position - start < MaxWidth - 1 && (text[start] & 0xC0) == 0x80)
            start--;
        return start < position && start + WidthAt(text, start) > position ? start : position;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int UnitAt<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : struct
    {
        ref var unit = ref Unsafe.AsRef(in text[position]);
        return typeof(TUnit) == typeof(char) ? Unsafe.As<TUnit, char>(ref unit) : Unsafe.As<TUnit, byte>(ref unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> AsChars<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : struct => MemoryMarshal.Cast<TUnit, char>(text);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> AsBytes<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : struct => MemoryMarshal.Cast<TUnit, byte>(text);

    public static string ToString<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : struct => typeof(TUnit) == typeof(char) ? AsChars(text).ToString() : Encoding.UTF8.GetString(AsBytes(text));

    private static (int Character, int Width) Decode(ReadOnlySpan<byte> bytes) =>
        (Rune.DecodeFromUtf8(bytes, out var rune, out int width) == OperationStatus.Done ? rune.Value : Utf8Automaton.Invalid, width);

    private static int DecodeLast(ReadOnlySpan<byte> bytes) =>
        Rune.DecodeLastFromUtf8(bytes, out var rune, out _) == OperationStatus.Done ? rune.Value : Utf8Automaton.Invalid;
}
