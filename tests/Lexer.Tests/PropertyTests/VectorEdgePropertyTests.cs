using Lexing.Tests.Harness;
using Lexing.Tests.Reference;
using static Lexing.Tests.Reference.RuleSpec;

namespace Lexing.Tests.PropertyTests;

public class VectorEdgePropertyTests
{
    // Past two vectors of 32 characters.
    private const int LongestRun = 70;

    // Among them, characters that narrow to 'a', ' ' and '"', and one that is negative as a short.
    private const string Intruders = "$ a1\n\r\0\"\\*\u007F\u00E9\u00A0\u0161\u0120\u0122\u8061\uD83D\uFFFF";

    private static readonly Lazy<Subject> Language = new(() => Subject.Compile(
    [
        new GrammarSpec(
            Pattern("Space", @"\s+", skip: true),
            Literal("Short", "aaa"),
            Literal("Eight", "aaaaaaaa"),
            Literal("Long", "aaaaaaaaaaaaaaaaa"),
            Pattern("Name", "[a-z_][a-zA-Z_0-9]*"),
            Pattern("Word", @"@\w+"),
            Pattern("Number", @"[0-9]+(\.[0-9]+)?"),
            Pattern("String", @"""(?:[^""\\\n]|\\.)*"""),
            Pattern("Line", @"//[^\r\n]*"),
            Pattern("Block", @"/\*[\s\S]*?\*/")),
    ])[0]);

    [Theory]
    [InlineData("", ' ', "x")]
    [InlineData("", '\n', "x")]
    [InlineData("", 'a', "")]
    [InlineData("@", 'Z', "")]
    [InlineData("@", '\u00E9', "")]
    [InlineData("", '9', ".5")]
    [InlineData("\"", 'a', "\"")]
    [InlineData("//", 'a', "\r\n")]
    [InlineData("/*", 'a', "*/")]
    [InlineData("/*", '*', "*/")]
    public void A_run_may_end_at_any_offset(string opening, char filler, string closing)
    {
        var subject = Language.Value;
        Assert.DoesNotContain("regex", subject.On(LexerEngine.Auto).Placements.Values);

        // After a long text the lanes take short ones too.
        subject.AssertAgrees(Streams.Reading.Repeat("a 1 ", 1000));
        for (var length = 0; length <= LongestRun; length++)
        {
            var run = opening + new string(filler, length);
            subject.AssertAgrees(run);
            subject.AssertAgrees(run + closing);
            foreach (var intruder in Intruders)
            {
                subject.AssertAgrees(run + intruder + new string(filler, LongestRun - length) + closing);
            }
        }
    }
}
