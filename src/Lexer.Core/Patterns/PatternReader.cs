using System.Globalization;
using System.Text.RegularExpressions;

namespace Lexing.Core.Patterns;

/// <summary>A position in a pattern, the options in force there, and the smallest pieces of the syntax.</summary>
internal sealed class PatternReader(string pattern, RegexOptions options, bool readsCodePoints = false)
{
    public int Position { get; set; }

    public RegexOptions Options { get; set; } = options;

    public bool ReadsCodePoints => readsCodePoints;

    public bool IsEcmaScript => Has(RegexOptions.ECMAScript);

    public bool AtEnd => Position >= pattern.Length;

    public bool Has(RegexOptions option) => (Options & option) != 0;

    /// <summary>The character at an offset from the position, or -1 past the end.</summary>
    public int Peek(int ahead = 0) => Position + ahead < pattern.Length ? pattern[Position + ahead] : -1;

    public char Next() => AtEnd ? throw Unsupported("an unfinished construct") : pattern[Position++];

    public bool Take(string text)
    {
        bool found = string.CompareOrdinal(pattern, Position, text, 0, text.Length) == 0;
        if (found)
            Position += text.Length;
        return found;
    }

    public void Expect(string text)
    {
        if (!Take(text))
            throw Unsupported("unusual syntax");
    }

    public string TakeWhile(Func<char, bool> predicate)
    {
        int start = Position;
        while (!AtEnd && predicate(pattern[Position]))
            Position++;
        return pattern[start..Position];
    }

    public string TakeDigits() => TakeWhile(c => c is >= '0' and <= '9');

    public string TakeName() => TakeWhile(c => CharClasses.BoundaryWord.Contains(c));

    /// <summary>Passes over comments, and over blanks where they are ignored.</summary>
    public void SkipTrivia()
    {
        while (true)
        {
            bool ignoresBlanks = Has(RegexOptions.IgnorePatternWhitespace);
            if (Take("(?#"))
            {
                TakeWhile(c => c != ')');
                Expect(")");
            }
            else if (ignoresBlanks && Peek() == '#')
                TakeWhile(c => c != '\n');
            else if (ignoresBlanks && Peek() is ' ' or '\t' or '\n' or '\f' or '\r')
                Position++;
            else if (ignoresBlanks && Peek() == '\v')
                throw Unsupported("a vertical tab among ignored blanks");
            else
                return;
        }
    }

    /// <summary>Reads one character, typed or escaped.</summary>
    /// <param name="endsRange">In <c>[\uD800-\uDBFF\uDC00-\uDFFF]</c>, the two surrogates between the dashes are no pair.</param>
    public int ReadCharacter(bool endsRange = false)
    {
        if (readsCodePoints && Take(@"\u{"))
            return ReadBracedCodePoint();

        char unit = ReadUnit();
        if (!readsCodePoints || !char.IsHighSurrogate(unit) || !MayBeAtSurrogate())
            return unit;

        int afterHigh = Position;
        char next = ReadUnit();
        bool startsRange = endsRange && Peek() == '-' && Peek(1) is not (']' or '[');
        if (char.IsLowSurrogate(next) && !startsRange)
            return char.ConvertToUtf32(unit, next);
        Position = afterHigh;
        return unit;
    }

    public UnsupportedSyntaxException Unsupported(string description) => new(description, Math.Min(Position, pattern.Length));

    private bool MayBeAtSurrogate() => Peek() >= 0xD800 || (Peek() == '\\' && Peek(1) == 'u' && Peek(2) is 'd' or 'D');

    private int ReadBracedCodePoint()
    {
        string digits = TakeWhile(Uri.IsHexDigit);
        bool isNumber = int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int value);
        return Take("}") && isNumber && CharSet.AnyCodePoint.Contains(value)
            ? value
            : throw Unsupported(@"an escape that is not from \u{0} to \u{10FFFF}");
    }

    private char ReadUnit() => Take(@"\") ? ReadEscapedUnit() : Next();

    private char ReadEscapedUnit() => Next() switch
    {
        'a' => '\a',
        'b' => '\b',
        'e' => '\u001B',
        'f' => '\f',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\v',
        'x' => ReadHex(2),
        'u' => ReadHex(4),
        'c' => (char)(Next() & 0x1F),
        >= '0' and <= '7' and var digit => ReadOctal(digit - '0'),
        var other => other,
    };

    private char ReadHex(int length)
    {
        string digits = new([.. Enumerable.Range(0, length).Select(_ => Next())]);
        return int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int value)
            ? (char)value
            : throw Unsupported("a bad escape");
    }

    private char ReadOctal(int value)
    {
        // ECMAScript takes no digit that would carry the value past 255.
        for (int digits = 1; digits < 3 && Peek() is >= '0' and <= '7' && !(IsEcmaScript && value >= 0x20); digits++)
            value = (value * 8) + (Next() - '0');
        return (char)(value & 0xFF);
    }
}

/// <summary>Stops the parser at syntax that it might read differently from <see cref="Regex"/>. The parser catches it.</summary>
internal sealed class UnsupportedSyntaxException(string description, int position) : Exception(description)
{
    public int Position => position;
}
