using System.Text.RegularExpressions;
using Lexing.Tests.Streams;

namespace Lexing.Tests.Regexes;

public class ReachTests
{
    private const string Heredoc = @"<<(\w+)\n[\s\S]*?\n\1\n";
    private const string Balanced = @"\((?>[^()]+|(?<open>\()|(?<-open>\)))*(?(open)(?!))\)";

    /// <summary>The attempt starts after <paramref name="before"/>, and reads exactly <paramref name="read"/>.</summary>
    [Theory]
    [InlineData(Heredoc, "", "<<END\nEN\nENDS\nEND\n")]
    [InlineData(@"(?<=<script>)[\s\S]*?(?=</script>)", "a = b;", "")]
    [InlineData(@"(?<=<script>)[\s\S]*?(?=</script>)", "<script>", "a < b</script>")]
    [InlineData(@"(?s)/\*(?!\*[^/]).*?\*/", "", "/** ")]
    [InlineData(@"(?s)/\*(?!\*[^/]).*?\*/", "", "/* a * b */")]
    [InlineData(@"(?s)<!--(?<body>.*?)(?=-->)", "", "<!-- a -->")]
    [InlineData(@"(['""]).*?\1(?!x)", "", "'a' ")]
    [InlineData(@"\[(=*)\[(?:.|\n)*?\]\1\]", "", "[==[ ]=] ]==]")]
    [InlineData(Balanced, "", "(a(b)(c(d)))")]
    [InlineData(@"(<)?\w+(?(1)>)", "", "<ab>")]
    [InlineData(@"(?<x>a)(b)\1\2", "", "abba")]
    [InlineData(@"(?n)(a)(?<x>b)\1", "", "abb")]
    [InlineData(@"(?i)(\p{IsGreek}+)-\1", "", "\u03B1\u03B2-\u0391\u0392")]
    [InlineData("(?i)\u00E9+?;", "", "\u00C9\u00E9;")]
    [InlineData(@"(?<=\1(a|b))c.", "bb", "cd")]
    [InlineData(@"(?:a|)*b", "", "aab")]
    [InlineData(@"(?:a?){3,}?b", "", "ab")]
    [InlineData(@"(?:|a)+", "", "")]
    [InlineData("a$", "", "a\nb")]
    [InlineData(@"\Ga{2}", "a", "aa")]
    public void The_reach_is_what_the_attempt_reads(string pattern, string before, string read)
    {
        var traced = new Traced(pattern);
        var text = before + read;

        Assert.Equal(text.Length, traced.Reach(text, before.Length));
        Assert.Equal(text.Length, traced.Reach(text + " and the rest */ -->", before.Length));
    }

    [Theory]
    [InlineData(Heredoc, "<<END\nEND\nEN")]
    [InlineData(Balanced, "(a(b)")]
    [InlineData("a$", "a\n")]
    [InlineData(@"(a)\1\b", "aa")]
    [InlineData("a(?!bc)", "ab")]
    public void An_attempt_that_meets_the_end_depends_on_it(string pattern, string text) =>
        Assert.Equal(text.Length + 1, new Traced(pattern).Reach(text));

    [Theory]
    [InlineData(@"a.*?b", "abb\nc", 2)]
    [InlineData(@"\d+", "x1", 1)]
    [InlineData(@"\w+\b", "a\u0130\u00E9b", 3)]
    [InlineData(@"\s\d?", " \u0663 ", 2)]
    [InlineData(@"[^]\0[\400]+", "]\0 0x0", 5)]
    [InlineData(@"(['""]).*?\1", "'a' 'b'", 3)]
    [InlineData(@"(a)?\1b", "bb", 1)]
    public void An_ECMAScript_pattern_is_traced(string pattern, string text, int reach)
    {
        var traced = new Traced(pattern, RegexOptions.ECMAScript);

        Assert.False(traced.FallsBack(text));
        Assert.Equal(reach, traced.Reach(text));
    }

    [Theory]
    [InlineData(@"a.*?b", RegexOptions.NonBacktracking, "abb\nc", 4)]
    [InlineData(@"\1?(a).*?b", RegexOptions.ECMAScript, "abb\nc", 6)]
    [InlineData(@"(?(?=a)a|b)(c)", RegexOptions.None, "ac;", 4)]
    [InlineData(@"(?:a*)*b", RegexOptions.None, "aaaaaaaaaaaaaaaaaaaa;c", 21)]
    public void The_footprint_answers_where_the_trace_cannot(string pattern, RegexOptions options, string text, int reach)
    {
        var traced = new Traced(pattern, options);
        var stillNeedsMore = traced.BeginPending();

        Assert.True(traced.FallsBack(text));
        Assert.Equal(reach, traced.Reach(text));
        for (var length = 0; length <= text.Length; length++)
            Assert.Equal(length < reach, stillNeedsMore(text.AsSpan(0, length), 0, 0));
    }

    [Fact]
    public void The_footprint_answers_where_the_match_is_not_the_traced_one() =>
        Assert.Equal(4, new Traced("a.*?b").Find("abb\nc", 0, 0, matchEnd: 3));

    [Theory]
    [InlineData(Heredoc)]
    [InlineData(@"<<(\w+)\n(?:(.)|\n)*?\n\1\n")]
    public void A_long_token_is_traced_without_allocating(string pattern)
    {
        var traced = new Traced(pattern);
        var text = "<<END\n" + string.Concat(Enumerable.Repeat("EN\n", 20_000)) + "END\n";
        Assert.Equal(text.Length, traced.Reach(text));

        var before = GC.GetAllocatedBytesForCurrentThread();
        var reach = traced.Find(text, 0, 0, text.Length);

        Assert.Equal((0, text.Length), (GC.GetAllocatedBytesForCurrentThread() - before, reach));
    }

    [Fact]
    public void A_pending_attempt_does_not_read_its_text_again()
    {
        var stillNeedsMore = new Traced(Heredoc).BeginPending();
        Assert.True(stillNeedsMore("<<END\n.......", 0, 0));

        // An attempt that started afresh would find the terminator that has replaced the dots.
        Assert.True(stillNeedsMore("<<END\n.\nEND\n..", 0, 0));
        Assert.False(stillNeedsMore("<<END\n.\nEND\n..\nEND\n", 0, 0));
    }

    [Fact]
    public void Threads_can_share_a_pattern()
    {
        var traced = new Traced(Balanced);
        Parallel.For(1, 400, depth =>
        {
            var token = new string('(', depth) + new string(')', depth);
            Assert.Equal(token.Length, traced.Reach(token + " rest"));
        });
    }

    [Theory]
    [InlineData(Heredoc, "<<END\ntext\nEND\n")]
    [InlineData(Balanced, "(a(b))")]
    public void A_stream_delivers_a_complete_token_without_reading_on(string pattern, string token)
    {
        var grammar = new GrammarBuilder<string>().Pattern("Hit", pattern).Build();
        using var reader = grammar.Open(new PieceReader([token, null]));

        Assert.True(reader.MoveNext());
        Assert.Equal(token, reader.Text.ToString());
    }

    [Theory]
    [InlineData(@"(?s)<!--(?<body>.*?)(?=-->)", "<!--abc-->")]
    [InlineData(@"(?<=<\w*\s+)(?<body>\w+)", "<p  abc>")]
    [InlineData(@"(?<open>\()[a-z]+(?<body-open>\))", "(abc)")]
    public void A_capture_copies_no_text(string pattern, string item)
    {
        var grammar = new GrammarBuilder<string>().Pattern("Hit", pattern).Unmatched("Other", skip: true).Build();
        var text = string.Concat(Enumerable.Repeat(item, 500));
        Assert.Equal(500, CountBodies());

        var before = GC.GetAllocatedBytesForCurrentThread();
        CountBodies();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        int CountBodies()
        {
            var count = 0;
            for (var lexer = grammar.Lex(text); lexer.MoveNext();)
                count += lexer.Capture("body") is "abc" ? 1 : 0;
            return count;
        }
    }

    [Fact]
    public void Regex_gives_the_capture_where_the_trace_cannot()
    {
        var grammar = new GrammarBuilder<string>().Pattern("Hit", @"(?:a+a*)+b|(?<body>a+)(?=;;)").Unmatched("Other").Build();
        var lexer = grammar.Lex("aaaaaaaaaaaaaa;;");

        Assert.True(lexer.MoveNext());
        Assert.Equal("aaaaaaaaaaaaaa", lexer.Capture("body").ToString());
    }
}
