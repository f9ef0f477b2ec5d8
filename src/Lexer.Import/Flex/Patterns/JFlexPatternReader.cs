using System.Globalization;
using Lexing.Import.Patterns;

namespace Lexing.Import.Flex;

[GenerateLexer(CodePoints = true)]
[TokenFragment("hex", "[0-9A-Fa-f]")]
[TokenFragment("number", @"x(?&hex){2}|u(?&hex){4}|U(?&hex){6}|[0-3]?[0-7]{1,2}")]
internal enum JFlexPatternToken
{
    [TokenPattern(@"[ \t\f\x08]+", Skip = true)] Space,
    [TokenLiteral("\n")] Newline,

    [TokenPattern(@"//[^\r\n]*")]
    [TokenLiteral("/*", Action = nameof(JFlexPatternTokenLexer.ReadComment))]
    Comment,

    [TokenPattern(@"[|*+?/()!~^$]|\{[ \t]*[0-9]+[ \t]*(?:,[ \t]*[0-9]+[ \t]*)?\}")] Operator,
    [TokenPattern(@"\{[ \t]*[\p{L}_$][\w$]*[ \t]*\}", Mode = "Default, Class")] Use,
    [TokenLiteral("{")] OpenAction,
    [TokenLiteral("."), TokenLiteral(@"\R")] AnyOrLineEnd,

    [TokenPattern(@"\[:(?:jletterdigit|jletter|letter|digit|uppercase|lowercase):\]", Mode = "Default, Class")]
    [TokenPattern(@"\\[dDsSwW]|\\[pP]\{[^{}\n]*\}", Mode = "Default, Class")]
    NamedClass,

    [TokenPattern(@"\[\^?", Mode = "Default, Class", Push = "Class")] OpenClass,
    [TokenLiteral("]", Mode = "Class", Pop = true)] CloseClass,
    [TokenPattern(@"--|&&|~~|\|\|", Mode = "Class")] ClassOperator,

    [TokenLiteral("\"", Mode = "Default, Class", Push = "Quoted")] OpenQuote,
    [TokenLiteral("\"", Mode = "Quoted", Pop = true)] CloseQuote,

    [TokenPattern(@"\\u\{[ \t0-9A-Fa-f]+\}|\\(?:(?&number)|.)", Mode = "Default, Class, Quoted")] Escape,
    [TokenPattern(".", Mode = "Default, Class, Quoted")] Character,
    [TokenUnmatched] LineEnd,
    [TokenEnd] End,
}

internal ref partial struct JFlexPatternTokenLexer
{
    internal void ReadComment() => ConsumeNested("/*", "*/");
}

/// <summary>Reads JFlex's patterns, in which blanks mean nothing and a pattern may go on over several lines.</summary>
/// <param name="definitions">The macros.</param>
/// <param name="ignoresCase">Whether characters, strings and properties, but not ranges, match in either case.</param>
internal sealed class JFlexPatternReader(Definitions definitions, bool ignoresCase)
{
    private const int MaxClassDepth = 50;
    private const int MaxRanges = 1_000_000;
    private const string NoClass = "A macro in a class must be a class.";

    /// <summary>A few characters of source, such as a property's name, can stand for hundreds of ranges.</summary>
    private int _ranges;

    /// <summary>Finds where a macro's pattern ends, without reading the macros that it uses.</summary>
    public static int EndOfMacro(SourceFile file, int start, List<string> comments)
    {
        int end = start;
        bool needsMore = true, isOnNewLine = false;
        var pending = new List<string>();
        for (var lexer = new JFlexPatternTokenLexer(file.Text, start); MoveNext(ref lexer, file);)
        {
            // A line that starts with a plain character starts the next macro, or a directive.
            if (isOnNewLine && !needsMore && lexer.Kind == JFlexPatternToken.Character)
                break;
            if (isOnNewLine && lexer.Text is "%")
                break;

            if (lexer.Kind == JFlexPatternToken.Newline)
            {
                isOnNewLine = true;
            }
            else if (lexer.Kind == JFlexPatternToken.Comment)
            {
                pending.AddRange(CommentText.LinesOf(lexer.Text.ToString()));
            }
            else if (lexer.Kind == JFlexPatternToken.LineEnd)
            {
                return lexer.Start;
            }
            else
            {
                (end, isOnNewLine) = (lexer.Start + lexer.Length, false);
                needsMore = lexer.Kind == JFlexPatternToken.Operator && lexer.Text is "|" or "(";
                comments.AddRange(pending);
                pending.Clear();
            }
        }

        return end;
    }

    /// <summary>Reads a rule's pattern, and leaves the position at its action: a <c>{</c>, or a <c>|</c> that ends a line.</summary>
    public RulePattern ReadRule(SourceFile file, ref int position, List<string> comments)
    {
        var pieces = new List<Piece>();
        position = ReadPieces(file, position, file.Text.Length, pieces, comments);
        return new PieceParser(pieces, file.PlaceOf(position), definitions).ParseRule(JFlexClasses.LineEnd);
    }

    public Reference Use(Definition macro, SourcePlace place) => definitions.Use(macro, place, () =>
    {
        var pieces = new List<Piece>();
        int end = ReadPieces(macro.File, macro.Start, macro.End, pieces, comments: null);
        if (end < macro.End)
            throw new ImportException(macro.File.PlaceOf(end), "A macro takes no action. For the character, write \"{\".");
        return new PieceParser(pieces, macro.File.PlaceOf(end), definitions).ParseDefinition();
    });

    /// <summary>Returns where the pattern ends. <paramref name="comments"/> is null for a macro.</summary>
    private int ReadPieces(SourceFile file, int start, int limit, List<Piece> pieces, List<string>? comments)
    {
        int depth = 0;
        for (var lexer = new JFlexPatternTokenLexer(file.Text.AsSpan(..limit), start); MoveNext(ref lexer, file);)
        {
            var (place, text) = (file.PlaceOf(lexer.Start), lexer.Text.ToString());
            switch (lexer.Kind)
            {
                case JFlexPatternToken.Newline:
                    break;
                case JFlexPatternToken.Comment:
                    comments?.AddRange(CommentText.LinesOf(text));
                    break;
                case JFlexPatternToken.OpenAction:
                case JFlexPatternToken.Operator when text == "|" && comments is not null && depth == 0 && EndsLine(lexer, file):
                    return lexer.Start;
                case JFlexPatternToken.Operator:
                    depth += text switch { "(" => 1, ")" => -1, _ => 0 };
                    pieces.Add(new(place, text));
                    break;
                default:
                    pieces.Add(Piece.Of(place, ReadAtom(ref lexer, file)));
                    break;
            }
        }

        return limit;
    }

    private static bool EndsLine(JFlexPatternTokenLexer lexer, SourceFile file) =>
        file.Text.AsSpan(lexer.Start + lexer.Length).TrimStart(" \t") is [] or ['\n', ..];

    private Element ReadAtom(ref JFlexPatternTokenLexer lexer, SourceFile file)
    {
        var place = file.PlaceOf(lexer.Start);
        var atom = lexer.Kind switch
        {
            JFlexPatternToken.Use => Use(definitions.Find(lexer.Text[1..^1].Trim().ToString(), place), place),
            JFlexPatternToken.AnyOrLineEnd => lexer.Text is "." ? JFlexClasses.Dot : JFlexClasses.LineEnd,
            JFlexPatternToken.NamedClass => Sets.ToElement(JFlexClasses.Named(lexer.Text.ToString(), place, ignoresCase)),
            JFlexPatternToken.OpenClass => Sets.ToElement(ReadClass(ref lexer, file, depth: 1)),
            _ => Literals.Join(ReadCharacters(ref lexer, file).Select(character => Literals.Of(character, ignoresCase))),
        };
        _ranges += definitions.SetOf(atom)?.Ranges.Length ?? 0;
        return _ranges <= MaxRanges ? atom : throw new ImportException(place, $"A grammar's classes may have at most {MaxRanges} ranges.");
    }

    /// <summary>Reads up to the class's <c>]</c>. Its operators group from the left, and its <c>^</c> applies last.</summary>
    private CharacterSet ReadClass(ref JFlexPatternTokenLexer lexer, SourceFile file, int depth)
    {
        var (place, isNegated) = (file.PlaceOf(lexer.Start), lexer.Length == 2);
        if (depth > MaxClassDepth)
            throw TooDeep(place);

        var set = ReadMembers(ref lexer, file, depth);
        while (lexer.Kind == JFlexPatternToken.ClassOperator)
        {
            if (++depth > MaxClassDepth)
                throw TooDeep(place);
            char operation = lexer.Text[0];
            var right = ReadMembers(ref lexer, file, depth);
            set = operation switch
            {
                '-' => Sets.Except(set, right),
                '&' => Sets.Intersect(set, right),
                _ => Sets.Union([Sets.Except(set, right), Sets.Except(right, set)]),
            };
        }

        if (lexer.Kind != JFlexPatternToken.CloseClass)
            throw new ImportException(place, "This class is not closed before the end of its line.");
        return isNegated ? Sets.Negate(set) : set;
    }

    /// <summary>Reads the members of a class up to its next operator, or its end.</summary>
    private CharacterSet ReadMembers(ref JFlexPatternTokenLexer lexer, SourceFile file, int depth)
    {
        var members = new List<CharacterSet>();
        while (MoveNext(ref lexer, file) && lexer.Kind is not (JFlexPatternToken.CloseClass or JFlexPatternToken.LineEnd))
        {
            var place = file.PlaceOf(lexer.Start);
            if (lexer.Kind == JFlexPatternToken.ClassOperator && lexer.Text is not "||")
                break;

            if (lexer.Kind == JFlexPatternToken.OpenClass)
                members.Add(ReadClass(ref lexer, file, depth + 1));
            else if (lexer.Kind is JFlexPatternToken.Use or JFlexPatternToken.NamedClass)
                members.Add(definitions.SetOf(ReadAtom(ref lexer, file)) ?? throw new ImportException(place, NoClass));
            else if (lexer.Kind != JFlexPatternToken.ClassOperator)
                members.Add(ReadRange(ref lexer, file));
        }

        return Sets.Union(members);
    }

    private static CharacterSet ReadRange(ref JFlexPatternTokenLexer lexer, SourceFile file)
    {
        var place = file.PlaceOf(lexer.Start);
        var characters = ReadCharacters(ref lexer, file);
        var ahead = lexer;
        bool hasDash = characters is [_] && MoveNext(ref ahead, file) && ahead.Text is "-";
        if (!hasDash || !MoveNext(ref ahead, file) || ahead.Kind is not (JFlexPatternToken.Character or JFlexPatternToken.Escape))
            return new([.. characters.Select(character => new CodePointRange(character, character))], []);

        lexer = ahead;
        int last = ReadCharacters(ref lexer, file).LastOrDefault();
        return last >= characters[0] ? new([new(characters[0], last)], []) : throw new ImportException(place, "This range runs backwards.");
    }

    /// <summary>The code points of a character, an escape or a quoted text.</summary>
    private static List<int> ReadCharacters(ref JFlexPatternTokenLexer lexer, SourceFile file)
    {
        var place = file.PlaceOf(lexer.Start);
        if (lexer.Kind != JFlexPatternToken.OpenQuote)
            return [.. CodePointsOf(lexer.Text.ToString(), place)];

        var characters = new List<int>();
        while (MoveNext(ref lexer, file) && lexer.Kind is JFlexPatternToken.Character or JFlexPatternToken.Escape)
            characters.AddRange(CodePointsOf(lexer.Text.ToString(), place));
        return lexer.Kind == JFlexPatternToken.CloseQuote
            ? characters
            : throw new ImportException(place, "This quote is not closed before the end of its line.");
    }

    private static IEnumerable<int> CodePointsOf(string text, SourcePlace place)
    {
        return text switch
        {
            ['\\', 'u', '{', .. var numbers, '}'] => numbers.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).Select(Hex),
            ['\\', 'x' or 'u' or 'U', _, ..] => [Hex(text[2..])],
            ['\\', >= '0' and <= '7', ..] => [Convert.ToInt32(text[1..], 8)],
            ['\\', var letter] when "bfnrt".IndexOf(letter) is >= 0 and int index => ["\b\f\n\r\t"[index]],
            ['\\', _, ..] => CharacterSet.CodePointsOf(text[1..]),
            _ => CharacterSet.CodePointsOf(text),
        };

        int Hex(string digits) =>
            uint.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out uint code) && code <= CharacterSet.MaxCodePoint
                ? (int)code
                : throw new ImportException(place, $"The code point {digits} is past 10FFFF.");
    }

    /// <summary>False at the end of the text. Any text lexes, unless it fills the stack of modes.</summary>
    private static bool MoveNext(ref JFlexPatternTokenLexer lexer, SourceFile file)
    {
        try
        {
            return lexer.MoveNext() && lexer.Kind != JFlexPatternToken.End;
        }
        catch (LexerException error)
        {
            throw TooDeep(file.PlaceOf((int)error.Position));
        }
    }

    private static ImportException TooDeep(SourcePlace place) =>
        new(place, $"Classes and their operators may be nested at most {MaxClassDepth} deep.");
}
