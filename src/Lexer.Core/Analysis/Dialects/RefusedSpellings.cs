using System.Globalization;
using System.Text.RegularExpressions;
using static Lexing.Core.Analysis.Dialects.Scope;
using static Lexing.Core.Analysis.Dialects.Translation;

namespace Lexing.Core.Analysis.Dialects;

/// <summary>Spellings of other dialects that <see cref="Regex"/> refuses.</summary>
internal static class RefusedSpellings
{
    private const string Hex = "[0-9a-fA-F]";
    private const string HorizontalBlanks = @"\t\p{Zs}";
    private const string VerticalBlanks = @"\n-\r\u0085\u2028\u2029";
    private const string Astral = @"(?:[\uD800-\uDBFF][\uDC00-\uDFFF]|\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w)";
    private const string SetCodePoints = "Set CodePoints = true on the lexer";

    public static readonly Spelling[] All =
    [
        // Characters
        new(Anywhere, $@"\\[ux]\{{(?<hex>{Hex}{{1,6}})\}}|\\U(?<hex>{Hex}{{8}}|{Hex}{{6}})|\\N\{{U\+(?<hex>{Hex}{{1,6}})\}}", CodePoint),
        new(Anywhere, $@"\\x(?<digit>{Hex})(?!{Hex})", @"\x0${digit}"),
        new(Anywhere, @"\\o\{(?<octal>[0-7]{1,5})\}", found => new($@"\u{Convert.ToInt32(found["octal"], 8):X4}")),
        new(Anywhere, @"\\N\{[A-Za-z][^{}]*\}", _ => InWords(@".NET has no names for characters. Write its number, as in '\u00E9'.")),
        new(Anywhere, @"\\Q(?<text>.*?)(?:\\E|\z)", found => new(Regex.Replace(Regex.Escape(found["text"]), @"[\]-]", @"\$0"))),
        new(Anywhere, @"\\(?<letter>[_\p{L}-[a-zA-Z]])", "${letter}"),
        new(InClass, $"{Astral}-{Astral}", AstralRange),

        // Sets
        new(Anywhere, @"\\(?<sign>[pP])(?:\{(?<not>\^)?(?<name>[^{}\\]+)\}|(?<name>[A-Z]))", Property),
        new(Anywhere, @"\\h", found => Set(found, HorizontalBlanks, isNegated: false)),
        new(Anywhere, @"\\H", found => Set(found, HorizontalBlanks, isNegated: true)),
        new(Anywhere, @"\\V", found => Set(found, VerticalBlanks, isNegated: true)),
        new(OutsideClass, @"\\R", $@"(?:\r\n|[{VerticalBlanks}])"),
        new(OutsideClass, @"\\N", @"[^\n]"),
        new(OutsideClass, @"\\X", _ => InWords(@".NET has no grapheme clusters. The nearest is '\P{M}\p{M}*'.")),
        new(OutsideClass, @"\[\^\](?!(?>\\.|[^\]\\])*\])", @"[\s\S]"),
        new(OutsideClass, @"\[\](?!(?>\\.|[^\]\\])*\])", _ => InWords(@"Write '\[\]' for two brackets, or '[^\s\S]' for an empty class.")),
        new(InClass, @"-(?=\\[dDsSwW])", @"\-"),

        // Quantifiers and anchors
        new(OutsideClass, @"(?<=.)(?<![(|])(?<count>[*+?]|\{[0-9]+(?:,[0-9]*)?\})\+", Possessive),
        new(OutsideClass, @"\\[ymM]", @"\b"),
        new(OutsideClass, @"\\K", _ => InWords("A token is all of its match. Put the text before it in a lookbehind, '(?<=...)'.")),

        // Groups
        new(OutsideClass, @"\(\?P(?<name><\w+>)", "(?${name}"),
        new(OutsideClass, @"\(\?P=(?<name>\w+)\)|\\[gk]\{(?<name>\w+)\}|\\g(?<name>[0-9]+)", @"\k<${name}>"),
        new(OutsideClass, @"\(\?(?:R|[+-]?[0-9]+|P>\w+)\)|\\g<\w+>", _ =>
            InWords("A pattern cannot call a group. Use a fragment, '(?&name)', for a shared part, and a mode for what nests.")),
        new(OutsideClass, @"\(\?\|", _ => InWords("Write '(?:' for '(?|', and give the groups of its alternatives the same names.")),
        new(OutsideClass, @"\(\*[A-Z_]{3,}\)", _ => InWords(".NET has no such verbs. For text to pass over, add a rule with Skip.")),
        new(OutsideClass, @"\(\?(?<flags>[imsx]*u[imsx]*)(?<end>[:)])", UnicodeFlag),
        new(OutsideClass, @"\(\?[imsxu]*[aLdUJ][a-zLUJ]*[:)]", _ =>
            InWords("The options of .NET are i, m, n, s and x. For ASCII alone, write classes such as '[0-9]'.")),
    ];

    /// <summary>Some spellings are valid with some names or options.</summary>
    private static bool IsValid(Occurrence found) => IsValid(found, found.Place.InClass ? $"[{found.Match.Value}]" : found.Match.Value);

    private static bool IsValid(Occurrence found, string pattern) => found.Rule.WithPattern(pattern).Error is null;

    private static Translation? CodePoint(Occurrence found)
    {
        uint value = uint.Parse(found["hex"], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        if (value > 0x10FFFF || IsValid(found))
            return null;
        if (value <= char.MaxValue)
            return new($@"\u{value:X4}");

        string escape = $@"\u{{{value:X}}}";
        if (found.Rule.Spec.CodePoints)
            return new(escape);
        return InWords(found.Match.Value[1] == 'u' ? $"{SetCodePoints} to use '{escape}'." : $"{SetCodePoints}, and write '{escape}'.");
    }

    private static Translation? AstralRange(Occurrence found) =>
        found.Rule.Spec.CodePoints ? null : InWords($"{SetCodePoints}, so that a class takes whole characters.");

    private static Translation? Property(Occurrence found)
    {
        if (IsValid(found))
            return null;

        bool isNegated = (found["sign"] == "P") != found.Has("not");
        string name = Regex.Replace(found["name"], @"^(?:\w+=|I[sn](?=[A-Z]))|[ _-]", "");
        string key = name.ToLowerInvariant();
        if (key is "xidstart" or "idstart" or "xidcontinue" or "idcontinue")
            return Identifier(found, key.EndsWith("start", StringComparison.Ordinal) ? "XID_Start" : "XID_Continue", isNegated);
        if (ClassNames.Property(key) is { } exact)
            return Set(found, exact, isNegated);

        // Java takes the names of POSIX for ASCII, and the other dialects for all of Unicode.
        string? ascii = ClassNames.Posix(key), near = ClassNames.NearProperty(key);
        if (ascii is not null && near is not null && ascii != near)
            return InWords($"Write '{Spelled(ascii)}' for ASCII, as in Java, or '{Spelled(near)}' for Unicode.");

        string block = $@"\p{{Is{name}}}";
        if ((near ?? ascii ?? (IsValid(found, block) ? block : null)) is { } nearest)
            return InWords($".NET has only general categories and blocks. The nearest is '{Spelled(nearest)}'.");
        return InWords(@".NET has only general categories, as in '\p{Lu}', and blocks, as in '\p{IsGreek}'. List the ranges in a class.");

        string Spelled(string members) => Class(found, members, isNegated);
    }

    private static Translation Identifier(Occurrence found, string name, bool isNegated)
    {
        string property = $@"\{(isNegated ? 'P' : 'p')}{{{name}}}";
        return found.Rule.Spec.CodePoints ? new(property) : InWords($"{SetCodePoints} to use '{property}'.");
    }

    private static Translation Set(Occurrence found, string members, bool isNegated)
    {
        string set = Class(found, members, isNegated);
        return found.Place.InClass && set[0] == '[' ? InWords($"Write '{set}' for it, as an alternative outside this class.") : new(set);
    }

    /// <summary>Spells a set as briefly as its place allows.</summary>
    private static string Class(Occurrence found, string members, bool isNegated)
    {
        if (Regex.IsMatch(members, @"^\\(?:[sw]|p\{\w+\})$"))
            return isNegated ? $@"\{char.ToUpperInvariant(members[1])}{members[2..]}" : members;
        if (isNegated)
            return $"[^{members}]";
        return found.Place.InClass ? members : $"[{members}]";
    }

    private static Translation Possessive(Occurrence found)
    {
        int start = found.Place.LastAtom;
        string loop = found.Rule.Expansion.Locate(new(start, found.Place.Offset)).Text + found["count"];
        if (found.Rule.Spec.Longest)
            return InWords($"With Longest, a loop cannot be possessive. Write {Display.Pattern(loop)}.");

        string advice = $"Write {Display.Pattern($"(?>{loop})")} for a possessive loop. Most tokens need only {Display.Pattern(loop)}.";
        return new($"(?>{loop})", advice) { Start = start };
    }

    private static Translation UnicodeFlag(Occurrence found)
    {
        string rest = $"(?{found["flags"].Replace("u", "")}{found["end"]}";
        return new(rest == "(?)" ? "" : rest, "Leave out the option u: .NET always uses Unicode.");
    }
}
