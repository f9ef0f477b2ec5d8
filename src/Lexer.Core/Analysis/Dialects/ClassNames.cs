using Lexing.Core.Patterns;

namespace Lexing.Core.Analysis.Dialects;

/// <summary>The names that other dialects give to sets of characters, each with its members as they would stand in a .NET class.</summary>
internal static class ClassNames
{
    private const string JavaLetter = @"\p{L}\p{Nl}\p{Sc}\p{Pc}";
    private const string JavaLetterOrDigit = JavaLetter + @"\p{Nd}\p{Mn}\p{Mc}";

    /// <summary>In the order of <see cref="CharClasses.CategoryNames"/>.</summary>
    private static readonly string[] LongCategoryNames =
    [
        "uppercaseletter", "lowercaseletter", "titlecaseletter", "modifierletter", "otherletter",
        "nonspacingmark", "spacingmark", "enclosingmark", "decimalnumber", "letternumber", "othernumber",
        "spaceseparator", "lineseparator", "paragraphseparator", "control", "format", "surrogate", "privateuse",
        "connectorpunctuation", "dashpunctuation", "openpunctuation", "closepunctuation", "initialpunctuation", "finalpunctuation",
        "otherpunctuation", "mathsymbol", "currencysymbol", "modifiersymbol", "othersymbol", "unassigned",
    ];

    /// <summary>The classes of POSIX, as flex and PCRE read them, and those of JFlex.</summary>
    public static string? Posix(string name) => name switch
    {
        "alpha" => "a-zA-Z",
        "digit" => "0-9",
        "alnum" => "a-zA-Z0-9",
        "upper" => "A-Z",
        "lower" => "a-z",
        "xdigit" => "0-9a-fA-F",
        "word" => "a-zA-Z0-9_",
        "space" => @" \t\r\n\f\v",
        "blank" => @" \t",
        "punct" => @"!-/:-@\[-`{-~",
        "graph" => "!-~",
        "print" => " -~",
        "cntrl" => @"\x00-\x1F\x7F",
        "ascii" => @"\x00-\x7F",
        "letter" => @"\p{L}",
        "uppercase" => @"\p{Lu}",
        "lowercase" => @"\p{Ll}",
        "jletter" => JavaLetter,
        "jletterdigit" => JavaLetterOrDigit,
        _ => null,
    };

    /// <summary>The set that a Unicode property is exactly. Its name must be in lower case, with no separators.</summary>
    public static string? Property(string name) => name switch
    {
        "letter" or "javaletter" => @"\p{L}",
        "mark" or "combiningmark" => @"\p{M}",
        "number" => @"\p{N}",
        "punctuation" => @"\p{P}",
        "symbol" => @"\p{S}",
        "separator" => @"\p{Z}",
        "other" => @"\p{C}",
        "casedletter" or "lc" or "l&" => @"\p{Lu}\p{Ll}\p{Lt}",
        "decimaldigitnumber" or "javadigit" => @"\p{Nd}",
        "javaletterordigit" => @"\p{L}\p{Nd}",
        "whitespace" => @"\s",
        "any" => @"\s\S",
        "ascii" => Posix("ascii"),
        "asciihexdigit" or "xdigit" => Posix("xdigit"),
        _ => Category(name) is { } category ? $@"\p{{{category}}}" : null,
    };

    /// <summary>The set that comes nearest to a Unicode property which .NET lacks.</summary>
    public static string? NearProperty(string name) => name switch
    {
        "alpha" or "alphabetic" or "javaalphabetic" => @"\p{L}",
        "alnum" => @"\p{L}\p{Nd}",
        "digit" => @"\p{Nd}",
        "upper" or "uppercase" or "javauppercase" => @"\p{Lu}",
        "lower" or "lowercase" or "javalowercase" => @"\p{Ll}",
        "punct" => @"\p{P}",
        "cntrl" => @"\p{Cc}",
        "word" => @"\w",
        "blank" => @"\t\p{Zs}",
        "space" or "javawhitespace" => @"\s",
        "hexdigit" => Posix("xdigit"),
        "javajavaidentifierstart" => JavaLetter,
        "javajavaidentifierpart" => JavaLetterOrDigit,
        "han" => @"\p{IsCJKUnifiedIdeographs}",
        "latin" => @"a-zA-Z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F",
        _ => null,
    };

    private static string? Category(string name)
    {
        int index = Array.IndexOf(LongCategoryNames, name);
        if (index >= 0)
            return CharClasses.CategoryNames[index];
        var shortNames = CharClasses.CategoryNames.SelectMany(category => new[] { category, category[..1] });
        return shortNames.FirstOrDefault(each => each.Equals(name, StringComparison.OrdinalIgnoreCase));
    }
}
