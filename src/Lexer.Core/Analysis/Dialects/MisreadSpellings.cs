using System.Text.RegularExpressions;
using static Lexing.Core.Analysis.Dialects.Scope;
using static Lexing.Core.Analysis.Dialects.Translation;

namespace Lexing.Core.Analysis.Dialects;

/// <summary>
/// Spellings of other dialects that are valid in .NET, and mean something else there. Each could also be meant as .NET reads it,
/// so each pattern here is narrow.
/// </summary>
internal static class MisreadSpellings
{
    /// <summary>What stands in a class, but for brackets.</summary>
    private const string Member = @"(?>\\.|[^\[\]\\])";

    private const string PosixName = @"\[:(?<not>\^)?(?<name>[a-z]+):\]";
    private const string Range = @"(?:\w-\w|\\[pP]\{\w+\}|\\[dDwW])";
    private const string StartOfAlternative = @"(?<=^|(?<!\\)(?:[(|]|\(\?[imsx]*[:)]))";

    /// <summary>The usual names of flex's definitions. Other names in braces may be meant as text, as in a template language.</summary>
    private const string DefinitionNames = "digits?|letters?|alpha|alnum|hex|hexdigit|ident|identifier|ws|whitespace|newline|exponent";

    public static readonly Spelling[] All =
    [
        new(OutsideClass, @"\[\[:[<>]:\]\]", @"\b") { Meaning = "a word boundary in BSD and MySQL" },
        new(OutsideClass, $@"\[(?<outer>\^)?:(?<not>\^)?(?<name>[a-z]+):\]", BarePosixClass) { Meaning = "a named class in POSIX and JFlex" },
        new(OutsideClass, $@"\[\^?\]?(?>{PosixName}|\\.|[^\]\\])*\]", PosixClass) { Meaning = "a class with a POSIX name in flex and PCRE" },
        new(OutsideClass, $@"\[(?<left>{Member}+)\]\{{-\}}\[(?<right>{Member}+)\]", "[${left}-[${right}]]") { Meaning = "a difference in flex" },
        new(OutsideClass, $@"(?<left>\[{Member}+\])\{{\+\}}(?<right>\[{Member}+\])", "(?:${left}|${right})") { Meaning = "a union in flex" },
        new(OutsideClass, SetOperation("&&", $"{Range}+"), Intersection) { Meaning = "an intersection in Java" },
        new(OutsideClass, SetOperation("--", @"\\[pP]\{\w+\}"), "[${left}-[${right}]]") { Meaning = "a difference in JavaScript and JFlex" },
        new(OutsideClass, $@"\[(?>{Member}|(?<!-)\[(?<inner>{Member}+)\](?![*+]))+\]", Union) { Meaning = "a union in Java" },
        new(OutsideClass, $@"\[\^\](?=[*+|)]{Member}*\[(?:\^|{Range}))", @"[\s\S]") { Meaning = "any character in JavaScript" },
        new(OutsideClass, @"(?<=[^(|])\{ *(?<min>[0-9]*) *, *(?<max>[0-9]*) *\}", Count) { Meaning = "a count in Python or Perl" },
        new(OutsideClass, @"(?<=\]|\\[dw])\\\{(?<count>[0-9]+,[0-9]*)\\\}", "{${count}}") { Meaning = "a count in grep and sed" },
        new(OutsideClass, @"(?<![$#@%{])\{(?<name>[A-Za-z_][\w-]*)\}(?=(?<loop>[*+?])?)", Definition) { Meaning = "a definition in flex" },
        new(OutsideClass, @"(?<![\w&])(?<name>[A-Z]\w+)(?=[*+?])", FragmentName) { Meaning = "a fragment in ANTLR" },
        new(OutsideClass, @"'(?<first>\w|\\u\w{4})'\.\.'(?<last>\w|\\u\w{4})'", "[${first}-${last}]") { Meaning = "a range in ANTLR" },
        new(OutsideClass, $@"~\[(?<members>(?>\\[^u]|[^\w\[\]\\^])+)\](?=(?<loop> ?[*+|])?)", Complement) { Meaning = "a negated class in ANTLR" },
        new(OutsideClass, $@"{StartOfAlternative}""(?<text>[-+*/=<>!&%]{{1,3}})""(?=$|[|)(\[.])", QuotedText) { Meaning = "a quoted text in flex" },
        new(OutsideClass, @"(?<=(?:[0-9]\]|\\d|\w\})[*+?]?\(?)""(?<text>\.)""", QuotedText) { Meaning = "a quoted text in flex" },
        new(OutsideClass, $@"{StartOfAlternative}\\<(?![|)*+?:])(?<word>(?>[\w(|)*+?:]|\\[dw]|\[[\w-]+\])+)\\>(?=$|[|)])", Word) { Meaning = "a whole word in grep and Vim" },
        new(OutsideClass, @"^/(?<body>(?>\\.|[^/\\])+)/(?<flags>[gimsuy]+)$", RegexLiteral) { Meaning = "a regex literal in JavaScript" },
        new(OutsideClass, "^<<EOF>>$", _ => InWords("Use TokenEnd for a token at the end.")) { Meaning = "the end of the text in flex" },
    ];

    /// <summary>Matches <c>[left OPERATOR right]</c>. Each side may have brackets of its own, and the right one mostly must.</summary>
    private static string SetOperation(string symbol, string bareRight) =>
        $@"\[(?:\[(?<left>{Member}+)\]|(?!\^)(?<left>(?>(?:(?!{symbol}){Member})+))){symbol}(?:\[(?<right>{Member}+)\]|(?<right>{bareRight}))\]";

    private static Translation? BarePosixClass(Occurrence found) =>
        ClassNames.Posix(found["name"]) is { } members ? new($"[{(found.Has("outer") != found.Has("not") ? "^" : "")}{members}]") : null;

    private static Translation? PosixClass(Occurrence found)
    {
        if (!found.Has("name"))
            return null;
        string text = found.Match.Value;
        if (found.Match.Groups["name"].Captures.Cast<Capture>().Any(name => ClassNames.Posix(name.Value) is null))
            return InWords("List the members of the class.");
        if (found.Has("not"))
            return text == $"[[:^{found["name"]}:]]" ? BarePosixClass(found) : InWords("List the members of the class.");

        // A hyphen after a name must not turn into a range.
        return new(Regex.Replace(text, $"{PosixName}(?<hyphen>-(?!]))?", name =>
            ClassNames.Posix(name.Groups["name"].Value) + (name.Groups["hyphen"].Success ? @"\-" : "")));
    }

    private static Translation Intersection(Occurrence found)
    {
        string right = found["right"];
        return new($"[{found["left"]}-[{(right[0] == '^' ? right[1..] : "^" + right)}]]");
    }

    private static Translation? Union(Occurrence found)
    {
        var inner = found.Match.Groups["inner"].Captures.Cast<Capture>().ToList();
        if (!inner.Exists(part => Regex.IsMatch(part.Value, $@"{Range}|^\^?\w\w")))
            return null;

        // Without the inner brackets, a caret or a hyphen beside one would mean something else.
        string inside = found.Match.Value[1..^1];
        if (Regex.IsMatch(inside, @"\[[\^-]|-\]|\]-."))
            return InWords("Write the classes as alternatives, as in '(?:[a-d]|[^m-p])'.");
        return new($"[{Regex.Replace(inside, @"(\\.)|[\[\]]", "$1")}]");
    }

    private static Translation? Count(Occurrence found)
    {
        string count = $"{{{(found["min"] == "" ? "0" : found["min"])},{found["max"]}}}";
        return count == found.Match.Value || found["min"] + found["max"] == "" ? null : new(count);
    }

    private static Translation? Definition(Occurrence found)
    {
        string name = found["name"];
        if (found.Rule.Fragments.Declares(name))
            return new($"(?&{name})");

        // After a command, as in TeX's \\begin{ABC}, the braces are text.
        bool followsCommand = Regex.IsMatch(found.Rule.Pattern[Math.Max(found.Place.Offset - 20, 0)..found.Place.Offset], @"\\\\[a-z]+$");
        bool isUsual = found.Has("loop") || !name.Any(char.IsLower) || NameWords.HasAny(name, DefinitionNames);
        return isUsual && !followsCommand ? InWords($@"Declare a fragment and write '(?&{name})', or write '\{{' for a brace.") : null;
    }

    private static Translation? FragmentName(Occurrence found) =>
        found.Rule.Fragments.Declares(found["name"]) ? new($"(?&{found["name"]})") : null;

    /// <summary>Nobody lists line ends after a tilde, or repeats quotes after one.</summary>
    private static Translation? Complement(Occurrence found)
    {
        string members = found["members"];
        bool isStopSet = Regex.IsMatch(members, @"\\[rn]|[\r\n]") || (found.Has("loop") && Regex.IsMatch(members, @"^(?:\\\\|[""']){1,2}$"));
        return isStopSet ? new($"[^{members}]") : null;
    }

    private static Translation QuotedText(Occurrence found) => new(Regex.Escape(found["text"]));

    private static Translation? Word(Occurrence found) => NameWords.HasAny(found.Rule.Name, "tag|element|html|xml|angle|generic|placeholder")
        ? null
        : new($@"\b{found["word"]}\b", $@"Write {Display.Pattern($@"\b{found["word"]}\b")}, or '<' and '>' for the brackets.");

    private static Translation RegexLiteral(Occurrence found)
    {
        string options = string.Concat(found["flags"].Where(flag => flag is 'i' or 'm' or 's'));
        return new((options == "" ? "" : $"(?{options})") + found["body"]);
    }
}
