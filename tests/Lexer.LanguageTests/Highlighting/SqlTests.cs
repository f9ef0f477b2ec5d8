namespace Lexing.LanguageTests.Highlighting;

public class SqlTests
{
    [Theory]
    [InlineData("SeLeCt selection INTO Int", "keyword(SeLeCt) name(selection) keyword(INTO) keyword(Int)")]
    [InlineData("\"from \"\"a\"\" --\" `order` U&\"b\"", "name(\"from \"\"a\"\" --\") name(`order`) name(U&\"b\")")]
    public void Keywords_ignore_case_unless_quoted(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("sql", text));

    [Theory]
    [InlineData("'it''s\n' '\\' a", "string('it''s\n') string('\\') name(a)")]
    [InlineData(@"E'\'' x'1F' date'2'", @"string(E'\'') string(x'1F') keyword(date) string('2')")]
    public void Only_an_E_string_has_backslash_escapes(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("sql", text));

    [Theory]
    [InlineData("$$it's$$ a", "string($$it's$$) name(a)")]
    [InlineData("$f$ $$ $F$\r\n$f$ a", "string($f$ $$ $F$\r\n$f$) name(a)")]
    [InlineData("a$b$ $1 $c$ open", "name(a$b$) variable($1) string($c$ open)")]
    public void Dollar_quotes_close_with_their_own_tag(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("sql", text));

    [Theory]
    [InlineData("/* a /* b */ c */ 1--d\re", "comment(/* a /* b */ c */) number(1) comment(--d) name(e)")]
    [InlineData("a::int ->> :b <> @c", "name(a) operator(::) keyword(int) operator(->>) variable(:b) operator(<>) variable(@c)")]
    [InlineData("1..2 1. .5E-3", "number(1) operator(..) number(2) number(1.) number(.5E-3)")]
    [InlineData("\\echo it's\na", @"meta(\echo it's) name(a)")]
    public void Comments_nest_and_signs_end_where_they_should(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("sql", text));
}
