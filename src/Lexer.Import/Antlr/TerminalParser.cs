using System.Globalization;
using System.Text;
using Lexing.Core;
using Lexing.Import.Patterns;

namespace Lexing.Import.Antlr;

/// <summary>Reads the inside of one literal, such as <c>'\n'</c>, or of one set, such as <c>[a-z\p{Nd}]</c>.</summary>
/// <param name="source">The token, with its quotes or brackets.</param>
/// <param name="place">Where it starts.</param>
/// <param name="ignoresCase">Whether <c>caseInsensitive</c> is in force.</param>
internal sealed class TerminalParser(string source, SourcePlace place, bool ignoresCase)
{
    private int _index = 1;

    private bool AtEnd => _index >= source.Length - 1;

    public string ReadText()
    {
        var text = new StringBuilder();
        while (!AtEnd)
            text.Append(CharacterSet.TextOf(ReadCodePoint()));
        return text.Length > 0 ? text.ToString() : throw Error(0, "A literal cannot be empty.");
    }

    public int ReadEndOfRange() => CharacterSet.CodePointsOf(ReadText()).ToList() is [int only]
        ? only
        : throw Error(0, "Each end of a range must be one character.");

    /// <summary>Beyond ASCII, <c>Regex</c> and ANTLR pair the cases differently, so there each letter becomes a set.</summary>
    public Element ReadLiteral()
    {
        string text = ReadText();
        if (!ignoresCase)
            return new Literal(text);

        var sets = CharacterSet.CodePointsOf(text).Select(c => (CodePoint: c, Set: CharacterSet.OfRange(c, c, ignoresCase))).ToList();
        if (sets.TrueForAll(each => each.CodePoint < 0x80 || each.Set.Ranges.Length == 1))
            return new Literal(text, IgnoresCase: text.Any(char.IsAsciiLetter));
        return Element.SequenceOf(
            sets.Select(each => each.Set.Ranges.Length > 1 ? each.Set : (Element)new Literal(CharacterSet.TextOf(each.CodePoint))));
    }

    public CharacterSet ReadSet()
    {
        var sets = new List<CharacterSet>();
        while (!AtEnd)
            sets.Add(source.AsSpan(_index) is ['\\', 'p' or 'P', ..] ? ReadProperty() : ReadRange());
        return sets.Count > 0 ? CharacterSet.UnionOf(sets) : throw Error(0, "A set cannot be empty.");
    }

    private CharacterSet ReadRange()
    {
        int start = _index, first = ReadCodePoint(), last = first;
        if (source[_index] == '-' && _index < source.Length - 2)
        {
            _index++;
            last = ReadCodePoint();
        }

        return first <= last ? CharacterSet.OfRange(first, last, ignoresCase) : throw Error(start, "This range ends before it starts.");
    }

    private CharacterSet ReadProperty()
    {
        int start = _index;
        _index += 2;
        string name = ReadBraced() ?? throw Error(start, @"A property is written as \p{Name}.");
        return UnicodeProperties.Find(name, isNegated: source[start + 1] == 'P')
            ?? throw Error(start, $"The Unicode property {Display.Quote(name)} is not known here. Write out its ranges.");
    }

    private int ReadCodePoint()
    {
        int start = _index++;
        if (char.IsSurrogatePair(source, start))
            return char.ConvertToUtf32(source[start], source[_index++]);
        if (source[start] != '\\')
            return source[start];

        return source[_index++] switch
        {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'b' => '\b',
            'f' => '\f',
            'u' => ReadHexadecimal(start),
            var c when char.IsAscii(c) && !char.IsLetterOrDigit(c) => c,
            _ => throw Error(start, $"ANTLR has no escape {Display.Pattern(source[start.._index])}."),
        };
    }

    private int ReadHexadecimal(int start)
    {
        string? digits = ReadBraced();
        if (digits is null && _index + 4 < source.Length)
            digits = source[_index..(_index += 4)];
        return uint.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out uint value) && value <= CharacterSet.MaxCodePoint
            ? (int)value
            : throw Error(start, @"A code point is written as \u00E9 or \u{1F600}, and is at most \u{10FFFF}.");
    }

    private string? ReadBraced()
    {
        if (source[_index] != '{' || source.IndexOf('}', _index) is not (> 0 and int close))
            return null;
        string inner = source[(_index + 1)..close];
        _index = close + 1;
        return inner;
    }

    private ImportException Error(int offset, string reason) => new(place with { Column = place.Column + offset }, reason);
}
