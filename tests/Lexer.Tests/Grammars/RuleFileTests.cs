using System.Text;
using static Lexing.RuleFileSyntax;

namespace Lexing.Tests.Grammars;

public sealed class RuleFileTests : IDisposable
{
    private const string Text = "LET x=(*\\,;#1 # no comment 'a\"' 0x1f@ €%~ // z";
    private const string Tokens =
        "Keyword(LET) Name(x) Sign(=) Sign((*) Sign(\\) Hash(#1 # no comment) Quoted('a\"') number.hex-2_é(0x1f) Padded(@ ) Euro(€) skip(%) Other(~)";

    private readonly string path = Path.GetTempFileName();

    private enum Cased { Word, Twin, TWIN }

    private enum Ranked { Type = -1, Identifier, Keyword }

    public void Dispose() => File.Delete(path);

    [Theory]
    [InlineData(Rules)]
    [InlineData(JavaProperties)]
    public void Version_1_is_read_as_it_always_was(RuleFileSyntax syntax) =>
        Assert.Equal(Tokens, RuleFile.Load(Fixture(syntax), syntax).Build().Show(Text));

    [Theory]
    [InlineData(Rules)]
    [InlineData(JavaProperties)]
    public void Marks_encodings_and_line_ends_change_nothing(RuleFileSyntax syntax)
    {
        var source = File.ReadAllText(Fixture(syntax));
        var forms =
            from encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode }
            from mark in new[] { "", "\uFEFF" }
            from lineEnd in new[] { "\n", "\r\n", "\r" }
            from tail in new[] { "", "\n \t\n\n" }
            select encoding.GetBytes(mark + (source.TrimEnd() + tail).ReplaceLineEndings(lineEnd));

        Assert.All(forms, bytes =>
        {
            File.WriteAllBytes(path, bytes);
            Assert.Equal(Tokens, RuleFile.Load(path, syntax).Build().Show(Text));
        });
    }

    [Theory]
    [InlineData("A=a b")]
    [InlineData(" \tA \t= \ta b \t")]
    [InlineData("\uFEFF\n\n # B = a b\nA\u00A0= a b\n#")]
    public void Spaces_around_a_name_or_pattern_change_nothing(string source) =>
        Assert.Equal("A(a b)", RuleFile.Parse(source).Build().Show("a b"));

    // The patterns are those that Java's Properties.load gives.
    [Theory]
    [InlineData("A = = a", "= a")]
    [InlineData("A:=a", "=a")]
    [InlineData("A\f\ta ", "a ")]
    [InlineData("A=\\ a\\t\\n\\r\\f\\d", " a\t\n\r\fd")]
    [InlineData("A=a\\\\\n#b", "a\\")]
    [InlineData("A=a\\\\\\\r\n  b", "a\\b")]
    [InlineData("A=a\\\n\n#b", "a")]
    [InlineData("A=a\\\n  !b", "a!b")]
    [InlineData("A=a\\", "a")]
    [InlineData("A=\\u00\\\n  41", "A")]
    [InlineData("A=\\u005Cu0041", "\\u0041")]
    [InlineData("\\\n#b\nA\\\n =\\\n\\\n a", "a")]
    public void Properties_are_read_as_Java_reads_them(string entry, string expected)
    {
        var source = entry.Insert(entry.IndexOf('A', StringComparison.Ordinal), @"literal\ ");

        Assert.Equal($"A({expected})", RuleFile.Parse(source, JavaProperties).Build().Show(expected));
    }

    [Theory]
    [InlineData(Rules, "  A a", 3, "LEX200: The line has no '='")]
    [InlineData(Rules, " = a", 1, "LEX200: The rule has no name")]
    [InlineData(Rules, "skip Skip A = a", 6, "LEX200: The word \"Skip\" may not stand before a name")]
    [InlineData(Rules, "A: = a", 2, "LEX200: A name has")]
    [InlineData(Rules, "A =", 4, "LEX200: The rule A has nothing")]
    [InlineData(Rules, "unmatched A = a", 11, "LEX200: The kind for unmatched text takes no")]
    [InlineData(Rules, "unmatched literal A", 19, "LEX200: The kind for unmatched text takes no")]
    [InlineData(Rules, "A =\u00A0a", 4, "LEX200: The rule starts or ends with the blank U+00A0")]
    [InlineData(Rules, "A = a\u3000 ", 6, "LEX200: The rule starts or ends with the blank U+3000")]
    [InlineData(Rules, "A = a\0", 6, "LEX200: The file has a NUL")]
    [InlineData(Rules, "A =  ab[z-a]", 11, "LEX001: The rule A is invalid")]
    [InlineData(Rules, "A = x(?&y)", 6, "LEX019: ")]
    [InlineData(JavaProperties, "A", 2, "LEX200: The rule A has nothing")]
    [InlineData(JavaProperties, @"A = a\u12", 6, @"LEX200: In a properties file \u")]
    [InlineData(JavaProperties, @"A = \u+123", 5, @"LEX200: In a properties file \u")]
    [InlineData(JavaProperties, @"A = \\d\u0041[z-a]", 17, "LEX001: The rule A is invalid")]
    [InlineData(JavaProperties, "skip Space = x", 5, "LEX200: In a properties file a blank ends the key")]
    [InlineData(JavaProperties, "unmatched Other", 10, "LEX200: In a properties file a blank ends the key")]
    public void An_error_gives_file_line_and_column(RuleFileSyntax syntax, string line, int column, string message)
    {
        File.WriteAllText(path, $"# first\r\n\r\n{line}\r\nB = b\r\n", Encoding.Unicode);

        var error = Assert.Single(Seen.Errors(() => RuleFile.Load(path, syntax).Build()));

        Assert.Equal((path, 3, column), (error.File, error.Line, error.Column));
        Assert.Contains($"(3,{column}): {message}", error.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Every_bad_line_is_listed() => Assert.Equal(
        [("LEX200", 1), ("LEX011", 3), ("LEX200", 4)],
        Seen.Errors(() => RuleFile.Parse("A\nunmatched B\nunmatched C\nD =")).Select(error => (error.Id, error.Line)));

    [Fact]
    public void A_place_follows_continuation_lines()
    {
        var error = Assert.Single(Seen.Errors(() => RuleFile.Parse("A = ab\\\n   [z-a]", JavaProperties, "x.properties").Build()));

        Assert.StartsWith("x.properties(2,7): LEX001", error.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_warning_has_its_place() =>
        Assert.StartsWith("x.rules(2,6): LEX003",
            Assert.Single(RuleFile.Parse("\nA = a*", fileName: "x.rules").Build().Warnings).ToString(), StringComparison.Ordinal);

    [Fact]
    public void A_code_page_must_be_named()
    {
        File.WriteAllText(path, "A = a\nB = é\n", Encoding.Latin1);

        var error = Assert.Single(Seen.Errors(() => RuleFile.Load(path)));

        Assert.Equal((2, 5), (error.Line, error.Column));
        Assert.Equal("B(é)", RuleFile.Load(path, encoding: Encoding.Latin1).Build().Show("é"));
    }

    [Fact]
    public void A_file_has_a_limit()
    {
        File.WriteAllText(path, "A = a\n".PadRight(1 << 22, '#'));
        Assert.Equal("A(a)", RuleFile.Load(path).Build().Show("a"));

        File.AppendAllText(path, "#");
        Assert.Contains(
            "at most 4194304 characters", Assert.Single(Seen.Errors(() => RuleFile.Load(path))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Names_bind_to_an_enum_in_any_case_that_leaves_no_doubt()
    {
        Assert.Equal("Word(a) TWIN(b) Twin(c)", RuleFile.Parse<Cased>("WORD = a\nTWIN = b\nTwin = c").Build().Show("abc"));
        Assert.Equal([(1, 1), (2, 6), (3, 1)],
            Seen.Errors(() => RuleFile.Parse<Cased>("twin = a\nskip Verb = b\n0 = c")).Select(error => (error.Line, error.Column)));
    }

    [Fact]
    public void Pairs_are_read_as_lines_are()
    {
        Assert.Equal("Word(a) Twin(?)",
            RuleFile.FromPairs<Cased>([new("skip literal TWIN", " "), new("word", "a"), new("unmatched Twin", "")]).Build().Show("a ?"));
        Assert.Equal([(2, 4)],
            Seen.Errors(() => RuleFile.FromPairs([new("A", "a"), new("B", "[z-a]")]).Build()).Select(error => (error.Line, error.Column)));
    }

    [Theory]
    [InlineData(JavaProperties, "IDENTIFIER=[a-z]+\nKEYWORD=if|end", "IDENTIFIER(if)")]
    [InlineData(JSyntaxPane, "IDENTIFIER=[a-z]+\nKEYWORD=if|end", "KEYWORD(if)")]
    [InlineData(JSyntaxPane, "identifier : \\\\w+\nKeyword2 if", "Keyword2(if)")]
    [InlineData(JSyntaxPane, "TYPE=if\nIDENTIFIER=[a-z]+", "IDENTIFIER(if)")]
    [InlineData(JSyntaxPane, "OPERATOR=i\nERROR=if", "ERROR(if)")]
    [InlineData(JSyntaxPane, "Mine=if\nERROR=if", "ERROR(if)")]
    [InlineData(JSyntaxPane, "Zulu=if\nAlpha=if", "Zulu(if)")]
    public void Only_JSyntaxPane_gives_a_tie_to_the_earlier_token_type(RuleFileSyntax syntax, string source, string expected) =>
        Assert.Equal(expected, RuleFile.Parse(source, syntax).Build().Show("if"));

    [Fact]
    public void JSyntaxPane_ranks_the_members_of_an_enum_by_value()
    {
        File.WriteAllText(path, "KEYWORD=if|end\nIDENTIFIER=[a-z]+\nTYPE=int");

        Assert.Equal("Identifier(if)", RuleFile.Load<Ranked>(path, JSyntaxPane).Build().Show("if"));
        Assert.Equal("Type(int)", RuleFile.Load<Ranked>(path, JSyntaxPane).Build().Show("int"));
    }

    [Fact]
    public void A_ranked_rule_keeps_its_line()
    {
        var error = Assert.Single(Seen.Errors(() => RuleFile.Parse("NUMBER=1\nKEYWORD=[z-a]", JSyntaxPane).Build()));

        Assert.Equal((2, 12), (error.Line, error.Column));
    }

    private static string Fixture(RuleFileSyntax syntax) =>
        Path.Combine(AppContext.BaseDirectory, "Grammars", "Fixtures", syntax == Rules ? "version1.rules" : "version1.properties");
}
