namespace Lexing.LanguageTests.Highlighting;

public class TalTests
{
    [Theory]
    [InlineData("a !b! c !d\re -- f ! g\nh", "name(a) comment(!b!) name(c) comment(!d) name(e) comment(-- f ! g) name(h)")]
    [InlineData("\"a\"\"!\" \"open\r\nb", "string(\"a\"\"!\") string(\"open) name(b)")]
    public void A_comment_ends_at_a_second_mark_or_with_its_line(string text, string pieces) =>
        Assert.Equal(pieces, Pieces.Of("tal", text));

    [Theory]
    [InlineData("?PAGE \"a!\" !b\r?LIST--c\n ?d", "meta(?PAGE \"a!\" ) comment(!b) meta(?LIST) comment(--c) text(?) name(d)")]
    public void A_directive_starts_in_the_first_column(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("tal", text));

    [Theory]
    [InlineData("%177 %B10D %h1F%d 12D 1.25F", "number(%177) number(%B10D) number(%h1F%d) number(12D) number(1.25F)")]
    [InlineData("1.0E-3 2.5L2 1..3", "number(1.0E-3) number(2.5L2) number(1) operator(..) number(3)")]
    public void Numbers_have_bases_and_suffixes(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("tal", text));

    [Theory]
    [InlineData(@"a ':=' b '<<' 1 '\' 'SG'",
        @"name(a) operator(':=') name(b) operator('<<') number(1) operator('\') keyword('SG')")]
    [InlineData("Begin end^of^file $LEN END", "keyword(Begin) name(end^of^file) variable($LEN) keyword(END)")]
    [InlineData("INT .EXT a .extra", "keyword(INT) keyword(.EXT) name(a) punctuation(.) name(extra)")]
    public void Apostrophes_mark_operators_and_bases(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("tal", text));
}
