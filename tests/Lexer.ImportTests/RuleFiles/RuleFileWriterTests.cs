using System.Text.RegularExpressions;

namespace Lexing.ImportTests.RuleFiles;

public class RuleFileWriterTests
{
    [Fact]
    public void A_tidy_file_is_written_back_as_it_was_read()
    {
        const string Source = """
            # The head.

            option code-points, first-match, check-tabs

            # A fragment.
            fragment word = [a-z]+

            # A rule.
            skip Space                       = [ \t]+
            longest ignore-case Name         = (?&word)
            literal switch(A) push(B) Opener = (

            mode A, B
            more Part          = -
            literal pop Closer = )

            pair Opener Closer
            trivia Closer
            # A kind.
            newline Break
            ignored-newline Blank
            indent In
            dedent Out
            skip unmatched Other
            end End
            display End = the "end"

            """;

        Assert.Equal(Source, RuleFileWriter.Write(RuleFileReader.Read(new("a.rules", Source))));
    }

    [Theory]
    [InlineData(" ", true, " ")]
    [InlineData("a\r\n", true, "a\r\n")]
    [InlineData("\0+\u00A0", true, "\0+\u00A0")]
    [InlineData("= # \\", true, "= # \\")]
    [InlineData(" a\\ ", false, " a ")]
    [InlineData("a\n\\\nB = b", false, "a\n\nB = b")]
    [InlineData("\\\\ ", false, "\\ ")]
    public void Any_text_stays_one_rule_and_wins_the_same_ties(string text, bool isLiteral, string input)
    {
        ImportedRule any = new("Any", ".+") { Options = RegexOptions.Singleline };
        ImportedRule rule = new("A", text) { IsLiteral = isLiteral, Comments = ["one\rB = b\0"] };

        string written = RuleFileWriter.Write(new() { Rules = isLiteral ? [any, rule] : [rule, any] });

        var grammar = RuleFile.Parse(written).Build();
        Assert.Equal($"A[{input}]", Lexed.By(grammar, input).Describe(input));
        Assert.Equal("Any[x\ny]", Lexed.By(grammar, "x\ny").Describe("x\ny"));
    }

    [Fact]
    public void What_needs_an_action_is_marked()
    {
        var grammar = GrammarImporter.Read(new("a.l", "%%\na/bc return A;\nb+c { yyless(1); return B; }"));

        string written = RuleFileWriter.Write(grammar);

        Assert.Empty(grammar.AllUntranslated);
        Assert.Equal([2, 3], RuleFileWriter.Fit(grammar).AllUntranslated.Select(item => item.Place.Line));
        Assert.Contains("# TODO a.l(2,1): Only an action", written, StringComparison.Ordinal);
        Assert.Equal("A[a] B[bc]", Lexed.By(RuleFile.Parse(written).Build(), "abc").Describe("abc"));
    }
}
