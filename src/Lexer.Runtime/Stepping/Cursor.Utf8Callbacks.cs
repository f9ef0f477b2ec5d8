using System.Text;
using Lexing.Core.Automata;
using Lexing.Text;

namespace Lexing.CompilerServices;

// What guards and actions can do with UTF-8. Such a text is always whole, so nothing here waits or notes how far it looked.
// Offsets and counts are in bytes, as Length is, but a token never ends within a character.
public ref partial struct Cursor<TUnit>
{
    private readonly ReadOnlySpan<byte> Bytes => Characters.AsBytes(Source);

    /// <inheritdoc cref="IsNext(ReadOnlySpan{char}, int, bool)"/>
    public readonly bool IsNext(scoped Utf8Argument text, int offset, bool ignoreCase)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(offset, Start - End - 1);
        if (offset < Origin - End)
            return false;

        var wanted = text.Encode(stackalloc byte[Utf8Argument.BufferSize]);
        var next = Bytes[(End + Math.Min(offset, Source.Length - End))..];
        return next.StartsWith(wanted) || (ignoreCase && StartsWithIgnoringCase(next, wanted));
    }

    /// <inheritdoc cref="ConsumeThrough(ReadOnlySpan{char})"/>
    public bool ConsumeThrough(scoped Utf8Argument text)
    {
        var wanted = text.Encode(stackalloc byte[Utf8Argument.BufferSize]);
        return ConsumeUpTo(Bytes[End..].IndexOf(wanted), wanted.Length);
    }

    /// <inheritdoc cref="ConsumeUntilAny(ReadOnlySpan{char})"/>
    public bool ConsumeUntilAny(scoped Utf8Argument characters) =>
        ConsumeUpTo(IndexOfAnyCharacter(Bytes[End..], characters.Encode(stackalloc byte[Utf8Argument.BufferSize])), 0);

    /// <inheritdoc cref="ConsumeNested(ReadOnlySpan{char}, ReadOnlySpan{char})"/>
    public bool ConsumeNested(scoped Utf8Argument open, scoped Utf8Argument close)
    {
        var opener = open.Encode(stackalloc byte[Utf8Argument.BufferSize]);
        var closer = close.Encode(stackalloc byte[Utf8Argument.BufferSize]);
        int position = End, depth = 1;
        bool isClosed = Stepping.Nesting.TryClose(Bytes, opener, closer, isPartial: false, ref position, ref depth);
        MoveEnd(position);
        return isClosed;
    }

    private static bool StartsWithIgnoringCase(ReadOnlySpan<byte> text, ReadOnlySpan<byte> start)
    {
        // The other case of a letter can have more bytes, but never twice as many.
        using var decodedText = new DecodedText(text[..(int)Math.Min(text.Length, 2L * start.Length)]);
        using var decodedStart = new DecodedText(start);
        return decodedText.Chars.StartsWith(decodedStart.Chars, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>A search for the bytes alone would also stop at other characters that share one of them.</summary>
    private static int IndexOfAnyCharacter(ReadOnlySpan<byte> text, ReadOnlySpan<byte> characters)
    {
        int position = 0;
        while (text[position..].IndexOfAny(characters) is >= 0 and int found)
        {
            position += found;
            int character = Characters.Read(text, position, out int width);
            if (character != Utf8Automaton.Invalid && characters.IndexOf(text.Slice(position, width)) >= 0)
                return position;
            position += width;
        }

        return -1;
    }

    /// <summary>
    /// The UTF-16 unit for a byte, so that a callback can test it as it would in the decoded text. Of a character beyond U+FFFF,
    /// the first byte gives the high surrogate and the others the low one.
    /// </summary>
    private readonly int Utf16UnitAt(int position)
    {
        int start = Characters.StartOfCharacter(Bytes, position);
        int character = Characters.Read(Bytes, start, out _);
        Span<char> units = stackalloc char[2];
        int count = (character == Utf8Automaton.Invalid ? Rune.ReplacementChar : new(character)).EncodeToUtf16(units);
        return units[position == start ? 0 : count - 1];
    }

    /// <summary>Moves a new end of the token out of a character, away from the old end.</summary>
    private readonly int OutsideCharacter(int end)
    {
        int start = Characters.StartOfCharacter(Bytes, end);
        if (start == end)
            return end;
        return end < End ? Math.Max(start, Start) : start + Characters.WidthAt(Bytes, start);
    }
}
