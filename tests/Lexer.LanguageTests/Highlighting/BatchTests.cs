namespace Lexing.LanguageTests.Highlighting;

public class BatchTests
{
    [Theory]
    [InlineData("@ReM a & b\nremove rem & rem\n:: c",
        "operator(@) comment(ReM a & b) name(remove) name(rem) operator(&) comment(rem) comment(:: c)")]
    [InlineData(":top ignored\nGOTO top\ncall :top 1\ngoto:eof",
        "meta(:top) comment( ignored) keyword(GOTO) meta(top) keyword(call) meta(:top) number(1) keyword(goto) meta(:eof)")]
    [InlineData("a %b:c=d% %~dp0e %* %%~nxf !g!",
        "name(a) variable(%b:c=d%) variable(%~dp0) name(e) variable(%*) variable(%%~nxf) variable(!g!)")]
    [InlineData("echo if a^&b 5%% :)", "keyword(echo) text(if) text(a) string(^&) text(b) text(5) string(%%) text(:) text())")]
    [InlineData("a ^\nrem", "name(a) string(^\n) name(rem)")]
    [InlineData("a \"b & ^%c%\" \"open\ncls", "name(a) string(\"b & ^) variable(%c%) string(\") string(\"open) keyword(cls)")]
    [InlineData("if /I not \"a\"== b rem c", "keyword(if) keyword(/I) keyword(not) string(\"a\") operator(==) name(b) comment(rem c)")]
    [InlineData("if exist rem (echo a) else exit",
        "keyword(if) keyword(exist) name(rem) punctuation(() keyword(echo) text(a) punctuation()) keyword(else) keyword(exit)")]
    [InlineData("for %%a in (do\nrem) do set /a n+=1",
        "keyword(for) variable(%%a) keyword(in) punctuation(() name(do) name(rem) punctuation()) keyword(do) keyword(set) name(/a) variable(n) operator(+=) number(1)")]
    [InlineData("> log 2>&1 echo.a", "operator(>) name(log) operator(2>&1) keyword(echo) text(.a)")]
    public void Cuts_the_hard_parts_with_any_line_end(string text, string expected)
    {
        foreach (var lineEnd in new[] { "\n", "\r\n", "\r" })
            Assert.Equal(expected.Replace("\n", lineEnd), Pieces.Of("batch", text.Replace("\n", lineEnd)));
    }
}
