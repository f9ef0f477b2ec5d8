using System.Text.RegularExpressions;
using Lexing.Tests.Harness;
using Lexing.Tests.Reference;
using static Lexing.Tests.Reference.RuleSpec;

namespace Lexing.Tests.Contract;

public class MatchingTests
{
    private static readonly Dictionary<string, Example> Examples = new()
    {
        ["a literal wins a tie, and then the earlier rule"] = new(
            new(Pattern("Early", "[a-z]+"), Pattern("Late", @"\w+"), Literal("If", "if"), Literal("Gap", " ", skip: true)),
            "if iffy if2",
            [("If", "if"), ("Early", "iffy"), ("Late", "if2")]),
        ["a pattern of plain text is still a pattern"] = new(
            new(Pattern("Name", "[a-z]+"), Pattern("If", "if")), "if", [("Name", "if")]),
        ["under First, order beats length and literals"] = new(
            new(Pattern("Nothing", "x*"), Pattern("One", "[a-z]"), Literal("If", "if")) { Policy = MatchPolicy.First },
            "ifxx",
            [("One", "i"), ("One", "f"), ("Nothing", "xx")]),
        ["an empty match does not backtrack into a longer one"] = new(
            new(Pattern("Lazy", "a*?"), Pattern("Choice", "|b")), "ab", [("Unmatched", "ab")]),
        ["groups and options stay in their rule"] = new(
            new(Pattern("Loud", @"(?i)(a)x"), Pattern("Twice", @"([b-c])\1")),
            "AXbbBB",
            [("Loud", "AX"), ("Twice", "bb"), ("Unmatched", "BB")]),
        ["a pattern may end in a comment"] = new(
            new(Pattern("Inline", "(?x) a + # letters"), Pattern("Option", @"(\d) \1 # twins", RegexOptions.IgnorePatternWhitespace)),
            "aa11",
            [("Inline", "aa"), ("Option", "11")]),
        ["anchors and lookbehind see earlier text"] = new(
            new(Pattern("First", "^a"), Pattern("After", "(?<=a-)a"), Pattern("Word", @"\ba"), Pattern("Inner", "a")),
            "aa-a a",
            [("First", "a"), ("Inner", "a"), ("Unmatched", "-"), ("After", "a"), ("Unmatched", " "), ("Word", "a")]),
        ["anchors and lookbehind do not see a leading mark"] = new(
            new(Pattern("Marked", @"(?<=\uFEFF)a"), Pattern("First", @"\Aa")),
            "\uFEFFa\uFEFFa",
            [("First", "a"), ("Unmatched", "\uFEFF"), ("Marked", "a")]),
        ["the Kelvin sign is a k, and the dotted I is no i"] = new(
            new(Literal("Ok", "ok", ignoreCase: true), Pattern("Letter", "[h-k]", RegexOptions.IgnoreCase)),
            "O\u212A\u212AI\u0130",
            [("Ok", "O\u212A"), ("Letter", "\u212A"), ("Letter", "I"), ("Unmatched", "\u0130")]),
        ["unmatched text steps over whole code points"] = new(
            new(Pattern("Low", @"\uDE80"), Literal("Nul", "\0")),
            "\uD83D\uDE80\0\uDE80",
            [("Unmatched", "\uD83D\uDE80"), ("Nul", "\0"), ("Low", "\uDE80")]),
        ["unmatched text stops at a skipped rule"] = new(
            new(Literal("Gap", " ", skip: true)), "a b", [("Unmatched", "a"), ("Unmatched", "b")]),
        ["skipping unmatched text searches"] = new(
            new(Pattern("Number", @"\d+")) { Unmatched = UnmatchedText.Skip, HasEnd = true },
            "from 10 to 20.",
            [("Number", "10"), ("Number", "20"), ("End", "")]),
        ["a boundary beside a negated set looks both ways"] = new(
            new(Pattern("Before", @"\b[^a-z]"), Pattern("After", @"[^a]+\b")), "*a-*",
                [("After", "*"), ("Unmatched", "a"), ("Before", "-"), ("Unmatched", "*")]),
        ["a boundary needs a word"] = new(new(Pattern("Before", @"\b[^a-z]"), Pattern("After", @"[^a]+\b")), "*", [("Unmatched", "*")]),
        ["an empty text has an end"] = new(new(Literal("A", "a")) { HasEnd = true }, "", [("End", "")]),
        ["a loop may have an empty body"] = new(new(Pattern("Loop", "(?:a*|b)*c")), "aabc", [("Loop", "aabc")]),
        ["balancing groups count brackets"] = new(
            new(Pattern("Nest", @"(?:(?<open>\()|(?<-open>\)))+(?(open)(?!))")), "(())(", [("Nest", "(())"), ("Unmatched", "(")]),
        ["a backreference may ignore case"] = new(new(Pattern("Twice", @"(?i)(\w)\1")), "aA", [("Twice", "aA")]),
    };

    private static readonly Lazy<Dictionary<string, Subject>> Subjects = new(() => Subject.Compile(Examples, each => each.Grammar));

    public static TheoryData<string> Names => [.. Examples.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Gives_the_expected_tokens(string name) => Examples[name].AssertOn(Subjects.Value[name]);
}
