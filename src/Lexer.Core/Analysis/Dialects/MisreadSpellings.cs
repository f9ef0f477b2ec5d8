using System.Text.RegularExpressions;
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
    private const string WordPattern = @"(?![|)*+?:])(?>[\w(|)*+?:]|\\[dw]|\[[\w-]+\])+";
    private const string Sigil = @"(?<sigil>[$#@%{]|\\\\[a-z]+)";
    private const string StartOfAlternative = @"(?<=^|(?<!\\)(?:[(|]|\(\?[imsx]*[:)]))";

    /// <summary>The usual names of flex's definitions. Other names in braces may be meant as text, as in a template language.</summary>
    private const string DefinitionNames = "digits?|letters?|alpha|alnum|hex|hexdigit|ident|identifier|ws|whitespace|newline|exponent";

    private const string Keywords = "if|then|else|while|for|do|return|break|continue|switch|case|int|float|void|var|let|begin|end";

    private const string ListMembers = "List the members of the class.";
    private const string Subtract = "Subtract one class from another, as in '[a-z-[aeiou]]'.";

    public static readonly Spelling[] All =
    [
        // POSIX
        Row("a word boundary in BSD and MySQL", @"\[\[:[<>]:\]\]", @"\b"),
        Row("a named class in POSIX and JFlex", @"\[(?<outer>\^)?:(?<not>\^)?(?<name>[a-z]+):\]", BarePosixClass),
        Row("a class with a POSIX name in flex and PCRE", $@"\[\^?\]?(?>{PosixName}|\\.|[^\]\\])*\]", PosixClass),
        Row("a collating element in POSIX", @"\[\[(?:=\w=|\.\w+\.)\]\]", _ => InWords(ListMembers)),
        Row("a count in grep and sed", @"(?<=\]|\\[dw])\\\{(?<count>[0-9]+,[0-9]*)\\\}", "{${count}}"),
        Row("a whole word in grep and Vim", $@"{StartOfAlternative}\\<(?<word>{WordPattern})\\>(?=$|[|)])", Word),

        // flex
        Row("a definition in flex", $@"(?=\{{)(?<={Sigil}?)\{{(?<name>[A-Za-z_][\w-]*)\}}(?=(?<loop>[*+?])?)", Definition),
        Row("a difference in flex", $@"\[(?<left>{Member}+)\]\{{-\}}\[(?<right>{Member}+)\]", "[${left}-[${right}]]"),
        Row("a difference in flex", @"(?<=\])\{-\}(?=\[)", _ => InWords(Subtract)),
        Row("a union in flex", $@"(?<left>\[{Member}+\])\{{\+\}}(?<right>\[{Member}+\])", "(?:${left}|${right})"),
        Row("a quoted text in flex", $@"{StartOfAlternative}""(?<text>[-+*/=<>!&%]{{1,3}})""(?=$|[|)(\[.])", QuotedText),
        Row("a quoted text in flex", @"(?<=(?:[0-9]\]|\\d|\w\})[*+?]?\(?)""(?<text>\.)""", QuotedText),
        Row("a quoted text in flex or ANTLR", $@"(?<=^|\|)(?<quote>[""'])(?<text>{Keywords})\k<quote>(?=$|\|)", QuotedText),
        Row("the end of the text in flex", "^<<EOF>>$", _ => InWords("Use TokenEnd for a token at the end.")),

        // ANTLR
        Row("a fragment in ANTLR", @"(?<![\w&])(?<name>[A-Z]\w+)(?=[*+?])", FragmentName),
        Row("a range in ANTLR", @"'(?<first>\w|\\u\w{4})'\.\.'(?<last>\w|\\u\w{4})'", "[${first}-${last}]"),
        Row("a negated class in ANTLR", @"~\[(?<members>(?>\\[^u]|[^\w\[\]\\^])+)\](?=(?<loop> ?[*+|])?)", Complement),

        // Java, JavaScript and Python
        Row("an intersection in Java", SetOperation("&&", $"{Range}+"), Intersection),
        Row("a difference in JavaScript and JFlex", SetOperation("--", @"\\[pP]\{\w+\}"), "[${left}-[${right}]]"),
        Row("a nested class in Java", $@"\[(?>{Member}|(?<!-)\[(?<inner>{Member}+)\](?![*+]))+\]", NestedClass),
        Row("a class in a string of Java", @"\\\\[dsw](?=[*+])", _ => InWords("Write one backslash for every two.")),
        Row("any character in JavaScript", $@"\[\^\](?=[*+|)]{Member}*\[(?:\^|{Range}))", @"[\s\S]"),
        Row("a regex literal in JavaScript", @"^/(?<body>(?>\\.|[^/\\])+)/(?<flags>[gimsuy]+)$", RegexLiteral),
        Row("a count in Python or Perl", @"(?<=[^(|])\{ *(?<min>[0-9]*) *, *(?<max>[0-9]*) *\}", Count),
    ];

    private static Spelling Row(string meaning, string pattern, string replacement) =>
        new(Scope.OutsideClass, pattern, replacement) { Meaning = meaning };

    private static Spelling Row(string meaning, string pattern, Func<Occurrence, Translation?> translate) =>
        new(Scope.OutsideClass, pattern, translate) { Meaning = meaning };

    /// <summary>Matches <c>[left&amp;&amp;[right]]</c> for some symbol. The left side may have brackets of its own too.</summary>
    /// <param name="symbol">The operator.</param>
    /// <param name="bareRight">What may stand on the right without brackets.</param>
    private static string SetOperation(string symbol, string bareRight)
    {
        string left = $@"\[(?<left>{Member}+)\]|(?!\^)(?<left>(?>(?:(?!{symbol}){Member})+))";
        string right = $@"\[(?<right>{Member}+)\]|(?<right>{bareRight})";
        return $@"\[(?:{left}){symbol}(?:{right})\]";
    }

    private static Translation? BarePosixClass(Occurrence found) =>
        ClassNames.Posix(found["name"]) is { } members ? new($"[{(found.Has("outer") != found.Has("not") ? "^" : "")}{members}]") : null;

    private static Translation? PosixClass(Occurrence found)
    {
        if (!found.Has("name"))
            return null;
        string text = found.Match.Value;
        if (found.Match.Groups["name"].Captures.Cast<Capture>().Any(name => ClassNames.Posix(name.Value) is null))
            return InWords(ListMembers);
        if (found.Has("not"))
            return text == $"[[:^{found["name"]}:]]" ? BarePosixClass(found) : InWords(ListMembers);

        // A hyphen after a name must not turn into a range.
        return new(Regex.Replace(text, $"{PosixName}(?<hyphen>-(?!]))?", name =>
            ClassNames.Posix(name.Groups["name"].Value) + (name.Groups["hyphen"].Success ? @"\-" : "")));
    }

    private static Translation Intersection(Occurrence found)
    {
        string right = found["right"];
        return new($"[{found["left"]}-[{(right[0] == '^' ? right[1..] : "^" + right)}]]");
    }

    private static Translation? NestedClass(Occurrence found)
    {
        var inner = found.Match.Groups["inner"].Captures.Cast<Capture>().ToList();
        if (!inner.Exists(part => Regex.IsMatch(part.Value, $@"{Range}|^\^?\w\w")))
            return null;

        string inside = found.Match.Value[1..^1];
        if (inside.Contains("&&"))
            return InWords(Subtract);

        // Without the inner brackets, a caret or a hyphen beside one would mean something else.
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
        // In ${HOME} and in TeX's \\begin{ABC}, the braces are text.
        if (found.Has("sigil") && !found.Has("loop"))
            return null;

        string name = found["name"];
        if (found.Rule.Fragments.Declares(name))
            return new($"(?&{name})");

        bool isUsual = found.Has("loop") || !name.Any(char.IsLower) || NameWords.HasAny(name, DefinitionNames);
        return isUsual ? InWords($@"Declare a fragment and write '(?&{name})', or write '\{{' for a brace.") : null;
    }

    private static Translation? FragmentName(Occurrence found) =>
        found.Rule.Fragments.Declares(found["name"]) ? new($"(?&{found["name"]})") : null;

    /// <summary>Nobody lists line ends after a tilde, or repeats quotes after one.</summary>
    private static Translation? Complement(Occurrence found)
    {
        string members = found["members"];
        bool repeatsQuotes = found.Has("loop") && Regex.IsMatch(members, @"^(?:\\\\|[""']){1,2}$");
        return repeatsQuotes || Regex.IsMatch(members, @"\\[rn]|[\r\n]") ? new($"[^{members}]") : null;
    }

    private static Translation QuotedText(Occurrence found) => new(Regex.Escape(found["text"]));

    private static Translation? Word(Occurrence found)
    {
        if (NameWords.HasAny(found.Rule.Name, "tag|element|html|xml|angle|generic|placeholder"))
            return null;
        string word = $@"\b{found["word"]}\b";
        return new(word, $"Write {Display.Pattern(word)}, or '<' and '>' for the brackets.");
    }

    private static Translation RegexLiteral(Occurrence found)
    {
        string options = string.Concat(found["flags"].Where(flag => flag is 'i' or 'm' or 's'));
        return new((options == "" ? "" : $"(?{options})") + found["body"]);
    }
}
