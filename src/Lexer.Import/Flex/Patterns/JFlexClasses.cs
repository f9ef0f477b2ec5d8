using Lexing.Core;
using Lexing.Import.Patterns;

namespace Lexing.Import.Flex;

/// <summary>JFlex's predefined classes.</summary>
internal static class JFlexClasses
{
    /// <summary>The place after a line end, where <c>\r\n</c> counts as one.</summary>
    public const string LineStart = @"(?<![^\n\v\f\u0085\u2028\u2029])|(?<=\r)(?!\n)";

    private static readonly CharacterSet LineEnds = Sets.Between("\n\r\u0085\u0085\u2028\u2029");

    // As in Java's Character.isJavaIdentifierStart and isJavaIdentifierPart.
    private static readonly string[] JavaLetters = [@"\p{L}", @"\p{Nl}", @"\p{Sc}", @"\p{Pc}"];
    private static readonly CharacterSet JavaNameParts =
        Sets.Between("\0\b\u000E\u001B\u007F\u009F", [.. JavaLetters, @"\p{Nd}", @"\p{Mn}", @"\p{Mc}", @"\p{Cf}"]);

    /// <summary>The ranges are the two joiners, and the circled and squared letters, which count as alphabetic.</summary>
    private static readonly CharacterSet WordCharacters = new(
        [new(0x200C, 0x200D), new(0x24B6, 0x24E9), new(0x1F130, 0x1F149), new(0x1F150, 0x1F169), new(0x1F170, 0x1F189)],
        [@"\p{L}", @"\p{Nl}", @"\d", @"\p{M}", @"\p{Pc}"]);

    public static Element Dot { get; } = Sets.Negate(LineEnds);

    public static Element LineEnd { get; } = Element.ChoiceOf(new Literal("\r\n"), LineEnds);

    /// <param name="name">A name such as <c>[:letter:]</c>, <c>\d</c> or <c>\p{Script:Greek}</c>.</param>
    /// <param name="place">Where it stands.</param>
    /// <param name="ignoresCase">Whether the file has <c>%caseless</c>, which changes only <c>\p</c> and <c>\P</c>.</param>
    public static CharacterSet Named(string name, SourcePlace place, bool ignoresCase) => name switch
    {
        "[:jletter:]" => new([], JavaLetters),
        "[:jletterdigit:]" => JavaNameParts,
        "[:letter:]" => new([], [@"\p{L}"]),
        "[:digit:]" => new([], [@"\d"]),
        @"\w" => WordCharacters,
        @"\W" => Sets.Negate(WordCharacters),
        ['\\', _] => new([], [name]),
        ['\\', 'P', .. var braces] => Sets.Negate(Named($@"\p{braces}", place, ignoresCase)),
        ['\\', 'p', '{', .. var property, '}'] => ignoresCase ? Sets.WithOtherCases(Property(property, place)) : Property(property, place),
        _ => Property(name[2..^2], place),
    };

    private static CharacterSet Property(string name, SourcePlace place) =>
        name.ToUpperInvariant() switch
        {
            "ANY" => new([], [], IsNegated: true),
            "ASCII" => Sets.Between("\0\u007F"),
            _ => UnicodeProperties.Find(name.Replace(':', '=')),
        }
        ?? throw new ImportException(place, $"The Unicode property {Display.Quote(name)} is not known here. Write out its ranges.");
}
