using Lexing.Tests.Reference;
using static Lexing.Tests.Reference.RuleSpec;

namespace Lexing.Tests.Mixes;

/// <summary>Tokens worked out by hand, which the reference and every input kind must give.</summary>
public class MixExampleTests
{
    private static readonly RuleSpec Blanks = Pattern(Kinds.Space, @"[ \t\f]+", skip: true), Word = Pattern(Kinds.Word, "[a-z]+");
    private static readonly RuleSpec Slashed = Pattern(Kinds.Quoted, "/[^/]+/").When(it => it.PreviousKind != Kinds.Word);

    private static readonly Dictionary<string, GrammarSpec> Grammars = new()
    {
        ["places"] = new(
            Pattern(Kinds.Space, @"\s+", skip: true),
            Pattern(Kinds.Word, "[a-z]+").Then(it => it.Saved = it.Start + it.Length),
            Literal(Kinds.Call, "(").When(it => it.Start == it.Saved),
            Literal(Kinds.Open, "("),
            Literal(Kinds.Tag, "#").When(it => it.Start < 16),
            Literal(Kinds.Sign, "#")),
        ["unmatched"] = new(Blanks, Word, Slashed),
        ["unmatched, skipped"] = new(Blanks, Word, Slashed) { Unmatched = UnmatchedText.Skip },
        ["unmatched, trivia"] = new(Blanks, Word, Slashed) { Trivia = [Kinds.Unmatched] },
        ["actions"] = Indented(
            Literal(Kinds.Quoted, "/*").Then(it =>
            {
                if (!it.ConsumeNested("/*", "*/"))
                {
                    it.Fail("The comment is not closed");
                }

                it.SkipToken();
            }),
            Literal(Kinds.Sign, "%").Then(it => it.Kind = Kinds.Remark),
            Literal(Kinds.Sign, "$").Then(it => it.Kind = Kinds.Newline),
            Literal(Kinds.Remark, "?").Then(it => it.Kind = Kinds.Word),
            Literal(Kinds.Tag, "@").Then(it => it.Kind = it.Count++ == 0 ? Kinds.Keyword : Kinds.Tag)),
        ["newline with blanks"] = Indented(Pattern(Kinds.Newline, @"(\r?\n[\t ]*)+")),
        ["semicolons"] = Indented(Pattern(Kinds.Newline, @"\r?\n|;")),
        ["unmatched line ends"] = Indented(Pattern(Kinds.Newline, @"\n")) with { Unmatched = UnmatchedText.Skip },
        ["skipped line ends"] = Indented(
            Pattern(Kinds.Sign, @"#[^\n]*\n|\\\r?\n|\{[^}]*\}", skip: true),
            Pattern(Kinds.Remark, @"%[^\n]*\n")),
    };

    private static readonly Lazy<Dictionary<string, Mix>> Mixes =
        new(() => Grammars.Keys.Zip(Mix.Compile([.. Grammars.Values], bothEngines: _ => false)).ToDictionary());

    [Fact]
    public void Start_in_a_guard_counts_from_the_start_of_the_input()
    {
        var tokens = Mixes.Value["places"].AssertAgrees(string.Concat(Enumerable.Repeat("#       ", 9000))).Tokens;

        Assert.Equal([0, 8], tokens.Where(token => token.Kind == Kinds.Tag).Select(token => token.Start));
    }

    [Theory]
    [InlineData("f(x (", "Word(f) Call(() Word(x) Open(()")]
    [InlineData("one two three fy(x", "Word(one) Word(two) Word(three) Word(fy) Call(() Word(x)")]
    public void An_offset_that_an_action_keeps_can_be_compared_with_Start(string text, string expected) => Check("places", text, expected);

    [Theory]
    [InlineData("unmatched", "a ~ /b/", "Word(a) Unmatched(~) Quoted(/b/)")]
    [InlineData("unmatched", "a ~/b/", "Word(a) Unmatched(~) Quoted(/b/)")]
    [InlineData("unmatched", "a /b/", "Word(a) Unmatched(/) Word(b) Unmatched(/)")]
    [InlineData("unmatched", "a //b/", "Word(a) Unmatched(/) Quoted(/b/)")]
    [InlineData("unmatched, skipped", "a ~/b/", "Word(a) Word(b)")]
    [InlineData("unmatched, trivia", "a ~/b/", "Word(a) Unmatched(~/) Word(b) Unmatched(/)")]
    public void Unmatched_text_that_counts_is_the_previous_kind_from_its_second_character(string grammar, string text, string expected) =>
        Check(grammar, text, expected);

    [Theory]
    [InlineData("a\n  /* x */\nb", "a NL b NL")]
    [InlineData("a\n    b\n  /* x */\n    c", "a NL > b NL c NL <")]
    [InlineData("a\n  /* x */ b", "a NL > b NL <")]
    [InlineData("a\n  /* x\n*/ b", "a NL > b NL <")]
    [InlineData("a\n  %\nb", "a NL % b NL")]
    [InlineData("a\n    b\n  %\n    c", "a NL > b NL % c NL <")]
    [InlineData("a\n  % b", "a NL % > b NL <")]
    [InlineData("a\n  $\nb", "a NL b NL")]
    [InlineData("a\n  ?\nb", "a NL > ? NL < b NL")]
    [InlineData("a\n  /* x", "a NL error at 2:3")]
    [InlineData("a\n  b\n/* x", "a NL > b NL error at 3:1")]
    public void Indentation_goes_by_what_an_action_made_of_its_token(string text, string expected) =>
        CheckLayout("actions", text, expected);

    [Fact]
    public void An_action_runs_once_though_an_indent_comes_first() =>
        Check("actions", " @@", "Indent() Keyword(@) Tag(@) Newline() Dedent()");

    [Theory]
    [InlineData("a\n  b", "a NL > b NL <")]
    [InlineData("a\r\n    \r\n  b\n\n  c\nd", "a NL > b NL c NL < d NL")]
    [InlineData("\n  a", "> a NL <")]
    [InlineData("a\n \f  b\n  c", "a NL > b NL c NL <")]
    [InlineData("a\n    b\n  c", "a NL > b NL error at 3:3")]
    public void A_newline_rule_may_take_the_blanks_after_it(string text, string expected) =>
        CheckLayout("newline with blanks", text, expected);

    [Theory]
    [InlineData("a; b", "a NL b NL")]
    [InlineData("a\n  b;c;    d\n  e", "a NL > b NL c NL d NL e NL <")]
    [InlineData("a;\n  b;\nc", "a NL > b NL < c NL")]
    public void A_newline_without_a_line_end_keeps_the_level(string text, string expected) => CheckLayout("semicolons", text, expected);

    [Theory]
    [InlineData("a\n  b\n# c\n  d", "a NL > b NL d NL <")]
    [InlineData("a\n  # c\nb", "a NL b NL")]
    [InlineData("# c\n  a", "> a NL <")]
    [InlineData("a\n  b\n%\n  d", "a NL > b NL %\n d NL <")]
    [InlineData("a # c\n  b", "a b NL")]
    [InlineData("a\n{\n  } b", "a NL b NL")]
    public void A_skipped_or_trivia_line_end_starts_the_measure_again(string text, string expected) =>
        CheckLayout("skipped line ends", text, expected);

    [Theory]
    [InlineData("\t\ra", "a NL")]
    [InlineData("a\n~\r  b", "a NL > b NL <")]
    [InlineData("a\r  b", "a b NL")]
    public void So_does_a_line_end_that_is_skipped_as_unmatched_text(string text, string expected) =>
        CheckLayout("unmatched line ends", text, expected);

    [Theory]
    [InlineData("a\n  b\n\\\n  c", "a NL > b NL c NL <")]
    [InlineData("a\n  b\n  \\\nc", "a NL > b NL c NL <")]
    [InlineData("a\n  b\n  \\\r\n      c", "a NL > b NL c NL <")]
    [InlineData("a\n  b\n\\\n  \\\n\\\n     c", "a NL > b NL c NL <")]
    [InlineData("a\n  \\\n\nb", "a NL b NL")]
    [InlineData("a \\\n  b", "a b NL")]
    public void Joined_lines_have_the_first_indentation_that_is_not_zero(string text, string expected) =>
        CheckLayout("skipped line ends", text, expected);

    private static GrammarSpec Indented(params RuleSpec[] rules) =>
        new([Blanks, Word, .. rules]) { Lines = LineStructure.Indentation, Trivia = [Kinds.Remark], Unmatched = UnmatchedText.Throw };

    private static void Check(string grammar, string text, string expected)
    {
        Assert.Equal(expected, Mix.Show(Mixes.Value[grammar].Reference.Lex(text)));
        Mixes.Value[grammar].AssertAgrees(text);
    }

    /// <summary>A newline shows as NL, an indent as &gt;, a dedent as &lt;, and any other token as its text.</summary>
    private static void CheckLayout(string grammar, string text, string expected)
    {
        var outcome = Mixes.Value[grammar].Reference.Lex(text);
        var shown = outcome.Tokens.Select(token => token.Kind switch
        {
            Kinds.Newline => "NL",
            Kinds.Indent => ">",
            Kinds.Dedent => "<",
            _ => token.Text,
        });

        Assert.Equal(expected, $"{string.Join(' ', shown)} {Mix.Show(outcome with { Tokens = [] })}".TrimEnd());
        Mixes.Value[grammar].AssertAgrees(text);
    }
}
