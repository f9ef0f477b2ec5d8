using static Lexing.RuleFileSyntax;

namespace Lexing.Tests.Grammars;

public sealed class RuleFileVersion2Tests
{
    private static readonly string[] Keywords =
    [
        "option", "fragment", "mode", "pair", "skip", "literal", "ignore-case", "longest", "push", "pop", "switch", "unmatched", "end",
        "indent", "dedent", "newline", "trivia", "code-points", "first-match", "check-tabs", "ignored-newline", "display",
        "more", "version",
    ];

    private enum Kind { Word, Open, Close }

    [Theory]
    [InlineData(Rules, "version2.rules")]
    [InlineData(JavaProperties, "version2.properties")]
    public void Version_2_is_read_as_it_always_was(RuleFileSyntax syntax, string fixture)
    {
        var grammar = RuleFile.Load(Path.Combine(AppContext.BaseDirectory, "Grammars", "Fixtures", fixture), syntax).Build();

        Assert.Equal(
            "Let(LET) Hex(0XFF) Less(<=) Number(1e5) Face(😀) Break(;) Other(~) Break() End()", grammar.Show("LET 0XFF <= 1e5 😀; ~"));
        Assert.Equal(
            "Quote(\") Chars(a ) Hole(${) Name(b) HoleEnd(}) Dollar($) Quote(\") Chars(\") Dollar($) Name(c) Break() End()",
            grammar.Show("\"a ${b}$\" [[\"$]] c"));
        Assert.Equal(
            "Name(a) Break(\n) Remark(# b) Blank(\n) Pragma(@c) Blank(\n) Indent() Open(() Blank(\n) Close()) Break(\n) Dedent() End()",
            grammar.Show("a\n# b\n@c\n  (\n)\n"));
        Assert.Contains("mixes tabs and spaces", grammar.Show("a\n\tb\n        c"), StringComparison.Ordinal);
        Assert.StartsWith(
            "Expected a number in base 16",
            Assert.Throws<LexerException>(() => grammar.CreateCursor("a").Expect("Hex")).Message,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("A = a\nliteral B = b\noption ignore-case", "AB", "A(A) B(B)")]
    [InlineData("option longest\nA = a|ab\nliteral B = b", "ab", "A(ab)")]
    [InlineData("A = a|ab\nliteral B = b", "ab", "A(a) B(b)")]
    [InlineData("option first-match\nA = a\nB = a?b", "ab", "A(a) B(b)")]
    [InlineData("option code-points ignore-case\nA = a.", "A😀", "A(A😀)")]
    [InlineData("A = a\nnewline Break", "a\r\n\na", "A(a) Break(\r\n) A(a) Break()")]
    [InlineData("A = (?&later)\nfragment later = a|b", "b", "A(b)")]
    [InlineData("A = a\npair A B\npair A, B\nskip unmatched C", "?a", "A(a)")]
    public void A_declaration_holds_for_the_whole_file(string source, string text, string expected) =>
        Assert.Equal(expected, RuleFile.Parse(source).Build().Show(text));

    [Fact]
    public void Every_keyword_is_still_a_name_in_each_line_of_version_1() => Assert.All(Keywords, name =>
    {
        Assert.Equal($"{name}(a)", RuleFile.Parse($"{name} = a").Build().Show("a"));
        Assert.Equal($"{name}(a+)", RuleFile.Parse($"literal {name} = a+").Build().Show("a+"));
        Assert.Equal("B(b)", RuleFile.Parse($"skip {name} = a\nB = b").Build().Show("ab"));
        Assert.Equal($"{name}(a) B(b)", RuleFile.Parse($"unmatched {name}\nB = b").Build().Show("ab"));
        Assert.Equal("B(b)", RuleFile.Parse($"unmatched skip unmatched {name} =\nB = b").Build().Show("ab"));
        Assert.Equal($"{name}(a)", RuleFile.FromPairs([new(name, "a")]).Build().Show("a"));
    });

    [Fact]
    public void In_properties_a_new_keyword_before_a_bare_blank_is_still_a_name() => Assert.All(
        Keywords.Except(["skip", "literal", "unmatched"]),
        name => Assert.Equal($"{name}(A = b)", RuleFile.Parse($"{name} A = b", JavaProperties).Build().Show("A = b")));

    [Theory]
    [InlineData("# version 2\n#option ignore-case\n# mode M\nA = a\nunmatched B", "aA", "A(a) B(A)")]
    [InlineData("A = a -> push(M)", "a -> pushM", "A(a -> pushM)")]
    [InlineData("literal A = \"a\" pop", "\"a\" pop", "A(\"a\" pop)")]
    [InlineData("literal A = a\\\n  B = b", "a\\b", "A(a\\) B(b)")]
    [InlineData("A = a\nB = {A}", "{A}", "B({A})")]
    [InlineData("literal A = (?&A)", "(?&A)", "A((?&A))")]
    [InlineData("A = ..", "😀", "A(😀)")]
    public void Comments_and_patterns_of_version_1_declare_nothing(string source, string text, string expected) =>
        Assert.Equal(expected, RuleFile.Parse(source).Build().Show(text));

    [Fact]
    public void Only_the_names_of_kinds_bind_to_an_enum()
    {
        var grammar = RuleFile.Parse<Kind>("fragment w = a\npush(In) OPEN = <\npair open close\nmode In\nword = (?&w)").Build();

        Assert.Equal("Open(<) Word(a)", grammar.Show("<a"));
        Assert.True(grammar.Pairs.Opens(Kind.Open));
    }

    [Theory]
    [InlineData("option longest, fast", 17, "LEX200: There is no option \"fast\"")]
    [InlineData("option longest = true", 1, "LEX200: A line that starts with 'option' takes no '='")]
    [InlineData("option ,", 1, "LEX200: The line names no option")]
    [InlineData("mode M:", 7, "LEX200: A name has")]
    [InlineData("mode ,", 1, "LEX200: The line names no mode")]
    [InlineData("mode Lost", 6, "LEX018: The lexer can never reach")]
    [InlineData("push(Strin) C = c", 6, "LEX016: The rule C enters the mode \"Strin\"")]
    [InlineData("pop switch( M ) C = c", 13, "LEX016: The rule C enters the mode \"M\"")]
    [InlineData("push M C = c", 1, "LEX200: 'push' takes one mode. Write: push(MODE)")]
    [InlineData("switch() C = c", 1, "LEX200: 'switch' takes one mode")]
    [InlineData("push(M,N) C = c", 7, "LEX200: A name has")]
    [InlineData("push(M) push(N) C = c", 9, "LEX200: A rule can have only one 'push'")]
    [InlineData("push(M) = c", 1, "LEX200: The name is missing")]
    [InlineData("fragment f", 10, "LEX200: The fragment f has no pattern")]
    [InlineData("fragment skip f = a", 1, "LEX200: A fragment has one name")]
    [InlineData("fragment known = b", 10, "LEX019: There are several fragments")]
    [InlineData("display A", 1, "LEX200: A kind's name for errors is written")]
    [InlineData("pair A", 1, "LEX200: A pair has two names")]
    [InlineData("pair A A", 1, "LEX022: ")]
    [InlineData("end C = c", 5, "LEX200: The kind for the end of the text takes no pattern")]
    [InlineData("pop unmatched C", 15, "LEX200: The kind for unmatched text takes no pattern")]
    [InlineData("end C", 5, "LEX011: Only one kind can take the end of the text, and End already does")]
    [InlineData("newline C", 9, "LEX023: Only one kind can take the ends of lines, and A already does")]
    [InlineData("indent C", 8, "LEX023: Indentation needs newline, indent and dedent. Add the line: dedent NAME")]
    [InlineData("skip trivia C", 14, "LEX200: The rule C has nothing")]
    public void A_mistake_is_placed_at_its_word(string line, int column, string message)
    {
        string source = $"fragment known = a\nend End\nnewline A = a\n{line}\nB = b";

        var mistake = Assert.Single(MistakesIn(source));

        Assert.StartsWith($"x.rules(4,{column}): {message}", mistake.ToString(), StringComparison.Ordinal);
    }

    private static IReadOnlyList<GrammarDiagnostic> MistakesIn(string source)
    {
        try
        {
            return RuleFile.Parse(source, fileName: "x.rules").Build().Warnings;
        }
        catch (GrammarException exception)
        {
            return exception.Errors;
        }
    }
}
