using System.Globalization;
using Lexing.Import.Patterns;

namespace Lexing.Import.Flex;

[GenerateLexer(CodePoints = true)]
internal enum FlexPatternToken
{
    [TokenPattern(@"[ \t\n]")] Blank,
    [TokenPattern(@"/\*[\s\S]*?(?:\*/|\z)")] Comment,
    [TokenPattern(@"\(\?#[^)]*(?:\)|\z)", Skip = true)] GroupComment,
    [TokenPattern(@"\((?:\?[isx]*(?:-[isx]*)?:)?")] Open,
    [TokenPattern(@"\{[0-9]+(?:,[0-9]*)?\}|\{[-+]\}|[|*+?/){}]")] Operator,
    [TokenPattern(@"\{[A-Za-z_][A-Za-z0-9_-]*\}")] Use,
    [TokenLiteral(".")] Dot,
    [TokenLiteral("\"", Push = "Quoted")] OpenQuote,
    [TokenLiteral("\"", Mode = "Quoted", Pop = true)] CloseQuote,

    // A ']' that comes first in a class is a member.
    [TokenPattern(@"\[\^?\]?", Push = "Class")] OpenClass,
    [TokenLiteral("]", Mode = "Class", Pop = true)] CloseClass,
    [TokenPattern(@"\[:\^?[A-Za-z]+:\]", Mode = "Class")] PosixClass,

    [TokenPattern(@"\\(?:[0-7]{1,3}|x[0-9A-Fa-f]{1,2}|.)", Mode = "Default, Quoted, Class")] Escape,
    [TokenPattern(".", Mode = "Default, Quoted, Class")] Character,
    [TokenUnmatched] LineEnd,
    [TokenEnd] End,
}

/// <summary>The flags of a group such as <c>(?i-s:...)</c>.</summary>
internal readonly record struct FlexFlags(bool IgnoresCase, bool DotTakesAll = false, bool IgnoresBlanks = false);

/// <summary>Reads flex's patterns.</summary>
/// <param name="file">The file.</param>
/// <param name="definitions">Its definitions.</param>
/// <param name="options">Its options.</param>
internal sealed class FlexPatternReader(SourceFile file, Definitions definitions, FlexOptions options)
{
    private const int MaxSplices = 100_000;

    private static readonly Literal LineEnd = new("\n");

    private static readonly Dictionary<string, CharacterSet> PosixClasses = new(StringComparer.OrdinalIgnoreCase)
    {
        ["alnum"] = Sets.Between("azAZ09"),
        ["alpha"] = Sets.Between("azAZ"),
        ["blank"] = Sets.Between("  \t\t"),
        ["cntrl"] = Sets.Between("\0\x1F\x7F\x7F"),
        ["digit"] = Sets.Between("09"),
        ["graph"] = Sets.Between("!~"),
        ["lower"] = Sets.Between("az"),
        ["print"] = Sets.Between(" ~"),
        ["punct"] = Sets.Between("!/:@[`{~"),
        ["space"] = Sets.Between("  \t\r"),
        ["upper"] = Sets.Between("AZ"),
        ["xdigit"] = Sets.Between("09afAF"),
    };

    private int _splicedLength;

    /// <summary>Reads a rule's pattern, and leaves the position at the blank that ends it.</summary>
    public RulePattern ReadRule(ref int position)
    {
        var pieces = new List<Piece>();
        position = ReadPieces(position, file.Text.Length, new(options.IgnoresCase), pieces);

        // Elsewhere these two are ordinary characters.
        if (pieces is [{ Operator: "^" } first, ..])
            pieces[0] = first with { Atom = null };
        if (pieces is [_, .., { Operator: "$" } last])
            pieces[^1] = last with { Atom = null };
        return ParserOf(pieces, position).ParseRule(LineEnd);
    }

    public Reference Use(Definition definition, SourcePlace place, FlexFlags flags)
    {
        return definitions.Use(definition, place, Parse, flags);

        Element Parse()
        {
            var pieces = new List<Piece>();
            ReadDefinition(definition, flags, pieces);
            return ParserOf(pieces, definition.End).ParseDefinition();
        }
    }

    /// <summary>Whether flex puts the definition's text in with no parentheses, so that its anchor stays one.</summary>
    public bool IsSpliced(Definition definition) =>
        options.SplicesDefinitions || file.Text[definition.Start] == '^' || file.Text[definition.End - 1] == '$';

    private PieceParser ParserOf(List<Piece> pieces, int end) =>
        new(pieces.ConvertAll(piece => piece.Atom is null ? piece : piece with { Operator = "" }), file.PlaceOf(end), definitions)
        {
            CountsSequences = options.CountsSequences,
        };

    private void ReadDefinition(Definition definition, FlexFlags flags, List<Piece> pieces)
    {
        int end = ReadPieces(definition.Start, definition.End, flags, pieces);
        if (file.Text.AsSpan(end..definition.End).TrimStart() is not ([] or ['/', '*', ..]))
            throw new ImportException(file.PlaceOf(end), "A blank ends the pattern. To match one, put it in quotes.");
    }

    /// <summary>Returns where the pattern ends.</summary>
    private int ReadPieces(int start, int limit, FlexFlags flags, List<Piece> pieces)
    {
        var outerFlags = new Stack<FlexFlags>();
        var lexer = new FlexPatternTokenLexer(file.Text.AsSpan(..limit), start);
        while (lexer.MoveNext() && lexer.Kind != FlexPatternToken.End)
        {
            var (place, text) = (file.PlaceOf(lexer.Start), lexer.Text.ToString());
            switch (lexer.Kind)
            {
                case FlexPatternToken.Blank or FlexPatternToken.Comment when flags.IgnoresBlanks:
                    break;
                case FlexPatternToken.Blank or FlexPatternToken.Comment:
                    return lexer.Start;
                case FlexPatternToken.Open:
                    outerFlags.Push(flags);
                    flags = Apply(text, flags);
                    pieces.Add(new(place, "("));
                    break;
                case FlexPatternToken.Operator:
                    flags = text == ")" && outerFlags.TryPop(out var outer) ? outer : flags;
                    pieces.Add(new(place, text));
                    break;
                case FlexPatternToken.Use:
                    bool isLast = file.Text.AsSpan(lexer.Start + lexer.Length) is [' ' or '\t' or '\n', ..] && !flags.IgnoresBlanks;
                    AddUse(definitions.Find(text[1..^1], place), place, flags, pieces, isLast);
                    break;
                default:
                    pieces.Add(new(place, text is "^" or "$" ? text : "", ReadAtom(ref lexer, place, flags)));
                    break;
            }
        }

        return limit;
    }

    private static FlexFlags Apply(string opener, FlexFlags flags)
    {
        string[] onAndOff = opener.Split('-');
        return new(IsOn('i', flags.IgnoresCase), IsOn('s', flags.DotTakesAll), IsOn('x', flags.IgnoresBlanks));

        bool IsOn(char flag, bool was) => (was || onAndOff[0].Contains(flag)) && !(onAndOff is [_, var off] && off.Contains(flag));
    }

    private void AddUse(Definition definition, SourcePlace place, FlexFlags flags, List<Piece> pieces, bool isLast)
    {
        // flex also leaves the parentheses out at the end of a trailing context. That changes nothing where it is the whole context.
        bool endsContext = isLast && pieces is [.., { Operator: not "/" }] && pieces.Exists(piece => piece.Operator == "/");
        if (!IsSpliced(definition) && !endsContext)
        {
            pieces.Add(Piece.Of(place, Use(definition, place, flags)));
            return;
        }

        if ((_splicedLength += definition.End - definition.Start) > MaxSplices)
            throw new ImportException(place, $"Definitions that take no parentheses may add at most {MaxSplices} characters.");
        definitions.Within(definition, place, () =>
        {
            ReadDefinition(definition, flags, pieces);
            return pieces;
        });
    }

    private static Element ReadAtom(ref FlexPatternTokenLexer lexer, SourcePlace place, FlexFlags flags)
    {
        if (lexer.Kind == FlexPatternToken.Dot)
            return flags.DotTakesAll ? new AnyCharacter() : Sets.Negate(Sets.Between("\n\n"));
        if (lexer.Kind == FlexPatternToken.OpenClass)
            return ReadClass(ref lexer, place, flags);
        if (lexer.Kind != FlexPatternToken.OpenQuote)
            return CharacterOf(lexer.Text).ToElement(flags);

        var characters = new List<Element>();
        while (lexer.MoveNext() && lexer.Kind is FlexPatternToken.Character or FlexPatternToken.Escape)
            characters.Add(CharacterOf(lexer.Text).ToElement(flags));
        return lexer.Kind == FlexPatternToken.CloseQuote
            ? Literals.Join(characters)
            : throw new ImportException(place, "This quote is not closed before the end of its line.");
    }

    private static Element ReadClass(ref FlexPatternTokenLexer lexer, SourcePlace place, FlexFlags flags)
    {
        bool isNegated = lexer.Text.Contains('^');
        List<string> members = lexer.Text[^1] == ']' ? ["]"] : [];
        while (lexer.MoveNext() && lexer.Kind is FlexPatternToken.Character or FlexPatternToken.Escape or FlexPatternToken.PosixClass)
            members.Add(lexer.Text.ToString());
        if (lexer.Kind != FlexPatternToken.CloseClass)
            throw new ImportException(place, "This class is not closed before the end of its line.");

        var sets = new List<CharacterSet>();
        for (int i = 0; i < members.Count; i++)
        {
            if (members[i] is ['[', ':', .. var name, ':', ']'])
            {
                sets.Add(PosixClass(name, flags) ?? throw new ImportException(place, $"There is no class {members[i]}."));
                continue;
            }

            var first = CharacterOf(members[i]);
            bool isRange = i + 2 < members.Count && members[i + 1] == "-" && members[i + 2] is not ['[', ':', ..];
            var last = isRange ? CharacterOf(members[i += 2]) : first;
            if (last.Code < first.Code)
                throw new ImportException(place, $"In this class, the range {members[i - 2]}-{members[i]} runs backwards.");
            sets.Add(first.RangeTo(last, flags));
        }

        var set = Sets.Union(sets);
        set = set.IsNegated ? set : Utf8Bytes.Widen(set);
        return Sets.ToElement(isNegated ? Sets.Negate(set) : set);
    }

    private static CharacterSet? PosixClass(string name, FlexFlags flags)
    {
        if (name is ['^', .. var positive])
            return PosixClass(positive, flags) is { } set ? Sets.Negate(set) : null;
        return PosixClasses.GetValueOrDefault(flags.IgnoresCase && name.ToUpperInvariant() is "LOWER" or "UPPER" ? "alpha" : name);
    }

    private static FlexCharacter CharacterOf(ReadOnlySpan<char> text) => text switch
    {
        ['\\', >= '0' and <= '7', ..] => FlexCharacter.OfByte(Convert.ToInt32(text[1..].ToString(), 8) & 0xFF),
        ['\\', 'x', _, ..] => FlexCharacter.OfByte(int.Parse(text[2..], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture)),
        ['\\', var letter] when "abfnrtv".IndexOf(letter) is >= 0 and int index => new("\a\b\f\n\r\t\v"[index]),
        ['\\', _, ..] => new(CharacterSet.CodePointsOf(text[1..].ToString()).First()),
        _ => new(CharacterSet.CodePointsOf(text.ToString()).First()),
    };

    /// <summary>A character as it was written, or a byte beyond ASCII from an escape.</summary>
    private readonly record struct FlexCharacter(int Code, bool IsByte = false)
    {
        public static FlexCharacter OfByte(int value) => new(value, value >= 0x80);

        public Element ToElement(FlexFlags flags) => IsByte ? Utf8Bytes.SetOf(Code, Code) : Literals.Of(Code, IgnoresCase(flags));

        public CharacterSet RangeTo(FlexCharacter last, FlexFlags flags) =>
            last.IsByte ? Utf8Bytes.SetOf(Code, last.Code) : CharacterSet.OfRange(Code, last.Code, last.IgnoresCase(flags));

        /// <summary>flex knows the cases of ASCII alone.</summary>
        private bool IgnoresCase(FlexFlags flags) => flags.IgnoresCase && Code < 0x80;
    }
}
