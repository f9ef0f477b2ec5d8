using Lexing.Tests.Harness;
using Lexing.Tests.Reference;
using static Lexing.Tests.Reference.RuleSpec;

namespace Lexing.Tests.Contract;

/// <summary>
/// Grammars that lexers are known to get wrong, on every engine and on the reference.
/// <see cref="Inputs.LinearTimeTests"/> has those that lexers are known to be slow on.
/// </summary>
public class PitfallTests
{
    private static readonly Dictionary<string, Example> Examples = new()
    {
        ["long-rule-fails-short-rules-win"] = new(
            new(Pattern("Ex", "x"), Pattern("Why", "y"), Pattern("Run", "[xy]*z")),
            "xyx",
            [("Ex", "x"), ("Why", "y"), ("Ex", "x")]),
        ["fallback-must-rewind-length"] = new(
            new(Pattern("Divide", "/"), Pattern("Remark", @"/\*[^*]*\*+(?:[^/*][^*]*\*+)*/")),
            "/** ",
            [("Divide", "/"), ("Unmatched", "** ")]),
        ["lazy-block-comment"] = new(
            new(
                Pattern("Remark", @"/\*(?:.|\n)*?\*/"),
                Pattern("Divide", "/"),
                Pattern("Times", @"\*"),
                Pattern("Word", "[a-z]+"),
                Pattern("Space", " +", skip: true)),
            "/* a\n*/ b /* c */",
            [("Remark", "/* a\n*/"), ("Word", "b"), ("Remark", "/* c */")]),
        ["range-vs-float"] = new(
            new(
                Pattern("Real", @"[0-9]+\.(?!\.)[0-9]*"),
                Pattern("Whole", "[0-9]+"),
                Pattern("Range", @"\.\."),
                Pattern("Space", " +", skip: true)),
            "4..7 4.",
            [("Whole", "4"), ("Range", ".."), ("Whole", "7"), ("Real", "4.")]),
        ["keyword-prefix-of-identifier"] = new(
            new(Pattern("KwFor", "for"), Pattern("Name", "[a-z]+"), Pattern("Space", " +", skip: true)),
            "format for",
            [("Name", "format"), ("KwFor", "for")]),
        ["dot-on-astral-char"] = new(
            new(Pattern("Any", ".")),
            "\uD83D\uDE80",
            [("Any", "\uD83D"), ("Any", "\uDE80")]),
        ["error-token-keeps-whole-scalar"] = new(
            new(Pattern("Letter", "q")),
            "\uD83D\uDE80q",
            [("Unmatched", "\uD83D\uDE80"), ("Letter", "q")]),
        ["leading-bom"] = new(
            new(Pattern("Word", "[a-z]+"), Pattern("Space", " +", skip: true)),
            "\uFEFFab cd",
            [("Word", "ab"), ("Word", "cd")]),
        ["column-after-error"] = new(
            new(Pattern("Whole", "[0-9]+"), Pattern("Space", " +", skip: true)),
            "?!8!",
            [("Unmatched", "?!"), ("Whole", "8"), ("Unmatched", "!")]),
        ["explicit-crlf-token-lines"] = new(
            new(Pattern("Break", @"\r\n"), Pattern("Word", "[a-z]+")),
            "ab\r\ncd\r\nef",
            [("Word", "ab"), ("Break", "\r\n"), ("Word", "cd"), ("Break", "\r\n"), ("Word", "ef")]),
        ["lone-cr-and-alternation-order"] = new(
            new(Pattern("Remark", "#.*"), Pattern("Break", @"\r|\n|\r\n"), Pattern("Word", "[a-z]+")),
            "#a\rb\r\nc",
            [("Remark", "#a\rb\r"), ("Break", "\n"), ("Word", "c")]),
        ["surrogate-split-across-reads"] = new(
            new(Pattern("Rocket", @"\uD83D\uDE80"), Pattern("Word", "[a-z]+")),
            "ab\uD83D\uDE80c",
            [("Word", "ab"), ("Rocket", "\uD83D\uDE80"), ("Word", "c")]),
        ["pop-on-empty-mode-stack"] = new(
            new(
                Literal("Open", "{") with { Push = "Inside" },
                Literal("Close", "}") with { Mode = "Default, Inside", Pop = true },
                Pattern("Word", "[a-z]+"),
                Pattern("Field", "[a-z]+") with { Mode = "Inside" }),
            "{a}}b{c}d",
            [
                ("Open", "{"), ("Field", "a"), ("Close", "}"), ("Close", "}"), ("Word", "b"),
                ("Open", "{"), ("Field", "c"), ("Close", "}"), ("Word", "d"),
            ]),
        ["empty-match-loops-forever"] = new(
            new(Pattern("Tick", "'"), Pattern("Letters", "[a-z]*")),
            "'abc'\n",
            [("Tick", "'"), ("Letters", "abc"), ("Tick", "'"), ("Unmatched", "\n")]),
        ["escapes-in-generated-code"] = new(
            new(Pattern("Quoted", @"'(?:\\[^\n\r]|[^\r\n\\'])*'"), Pattern("Backslash", @"\\"), Pattern("Bracket", @"[\]]")),
            "'a\\'b'\\]",
            [("Quoted", "'a\\'b'"), ("Backslash", "\\"), ("Bracket", "]")]),
        ["escaped-quote"] = new(
            new(Pattern("Quoted", @"'(?:[^'\\]|\\.)*'")),
            "'ab\\'cd'",
            [("Quoted", "'ab\\'cd'")]),
        ["closed-or-unclosed-string"] = new(
            new(Pattern("Closed", @"'(?:[^'\\\n]+|\\.)*'"), Pattern("Unclosed", @"'(?:[^'\\\n]+|\\.)*")),
            "'abcdefgh",
            [("Unclosed", "'abcdefgh")]),
        ["optional-tail-that-fails"] = new(
            new(Pattern("Key", "k(?:.*z)?"), Pattern("Remark", "//.*")),
            "kkk//x",
            [("Key", "k"), ("Key", "k"), ("Key", "k"), ("Remark", "//x")]),
        ["counted-repeat-dfa-blowup"] = new(
            new(Pattern("Window", "[xy]{0,14}x[xy]{0,14}")),
            "yyxyy",
            [("Window", "yyxyy")]),
        ["keyword-prefix-of-keyword"] = new(
            new(
                Pattern("Reserved", "let"),
                Pattern("Reserved", "letrec"),
                Pattern("Reserved", "loop"),
                Pattern("Space", " +", skip: true)),
            "let letrec loop",
            [("Reserved", "let"), ("Reserved", "letrec"), ("Reserved", "loop")]),
        ["counted-repeat-wide"] = new(new(Pattern("Window", "[xy]{0,32}x[xy]{0,32}")), "yyxyy", [("Window", "yyxyy")]),
        ["counted-repeat-after-loop"] = new(
            new(Pattern("Window", "[xy]*x[xy]{20}")),
            "yx" + new string('y', 21),
            [("Window", "yx" + new string('y', 20)), ("Unmatched", "y")]),
    };

    private static readonly Lazy<Dictionary<string, Subject>> Subjects = new(() => Subject.Compile(Examples, each => each.Grammar));

    public static TheoryData<string> Names => [.. Examples.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Gives_the_expected_tokens(string name) => Examples[name].AssertOn(Subjects.Value[name]);

    // Longer than a stream's buffer and a window of lanes, and deep enough to overflow a matcher that recurses for each character.
    [Fact]
    public void A_huge_string_is_one_token()
    {
        var subject = Subjects.Value["escaped-quote"];
        string text = $"'{string.Concat(Enumerable.Repeat(@"ab\'c", 40_000))}'";
        LexerUnderTest[] lexers = [subject.On(LexerEngine.Auto), subject.On(LexerEngine.Regex), subject.Built];

        // Other ways also lex parts of the text. There the string is unclosed, and a regex would rescan it from each inner quote.
        var runs =
            from lexer in lexers
            from way in Way.All
            where lexer != subject.On(LexerEngine.Regex) || way.Name == "MoveNext"
            select lexer.Lex(way, text, 0).Tokens.Select(token => (token.Kind, token.Length));
        Assert.All(runs, tokens => Assert.Equal([("Quoted", 200_002)], tokens));
    }

    [Theory]
    [InlineData("/**/")]
    [InlineData("/***/")]
    public void A_comment_of_stars_alone_is_closed(string text) =>
        Assert.Equal("Remark", Assert.Single(Subjects.Value["fallback-must-rewind-length"].AssertAgrees(text).Tokens).Kind);

    [Theory]
    [InlineData("leading-bom", "1:1 1:4")]
    [InlineData("column-after-error", "1:1 1:3 1:4")]
    [InlineData("explicit-crlf-token-lines", "1:1 1:3 2:1 2:3 3:1")]
    [InlineData("lone-cr-and-alternation-order", "1:1 2:3 3:1")]
    public void Gives_the_expected_lines_and_columns(string name, string expected)
    {
        var tokens = Subjects.Value[name].AssertAgrees(Examples[name].Text).Tokens;

        Assert.Equal(expected, string.Join(' ', tokens.Select(token => $"{token.Line}:{token.Column}")));
    }

    [Fact]
    public void A_rule_too_big_for_the_automaton_runs_on_its_regex() =>
        Assert.Equal("regex", Subjects.Value["counted-repeat-after-loop"].On(LexerEngine.Auto).Placements["Window"]);
}
