namespace Lexing.Tests.Parsing;

internal enum Counted
{
    [TokenPattern("[a-z]", Action = "Count")] Letter,
    [TokenLiteral("?", Guard = "IsAllowed")] Question,
    [TokenPattern("(?<sign>[-+])[0-9]+")] Number,
    [TokenEnd] End,
    [TokenUnmatched] Unknown,
}

internal ref partial struct CountedLexer
{
    public static int Actions { get; set; }

    public static bool Allows { get; set; }

    private static void Count() => Actions++;

    private static bool IsAllowed() => Allows;
}

/// <summary>The tokens themselves are held against the reference in <see cref="Mixes.MixedLexer.OnCursors"/>.</summary>
public class CursorTests
{
    private static readonly string LongText = string.Concat(Enumerable.Repeat("var a = f(1, 2); // b\n", 20_000));

    [Fact]
    public void The_end_comes_for_ever_and_is_not_the_first_kind()
    {
        var cursor = LoxLexer.CreateCursor("1 // a");

        Assert.Equal(cursor.Peek(1), cursor.Peek(int.MaxValue));
        Assert.Equal(1, cursor.Expect(Lox.Number).ParseNumber<int>());
        Assert.True(cursor.AtEnd);
        Assert.False(cursor.Accept(Lox.Number));
        Assert.All([cursor.Next(), cursor.Next()], end => Assert.Equal((false, 6, 0), (Enum.IsDefined(end.Kind), end.Start, end.Length)));
    }

    [Fact]
    public void A_kind_for_the_end_can_be_expected()
    {
        var cursor = CountedLexer.CreateCursor("a-1", start: 1);

        Assert.Equal("-", cursor.Next().Capture("sign"));
        Assert.True(cursor.AtEnd);
        Assert.All([cursor.Expect(Counted.End), cursor.Next()], end => Assert.Equal("End \"\" at 1:4", end.ToString()));
    }

    [Fact]
    public void An_error_waits_until_its_token_is_needed()
    {
        var cursor = MarkedLexer.CreateCursor("<a><b>$");

        Assert.Throws<LexerException>(() => cursor.Peek(2));
        Assert.Equal((0, 3), (cursor.Next().Start, cursor.Next().Start));
        Assert.Equal(6, Assert.Throws<LexerException>(() => cursor.AtEnd).Position);
    }

    [Fact]
    public void Callbacks_do_not_run_ahead_of_the_parser()
    {
        (CountedLexer.Actions, CountedLexer.Allows) = (0, false);
        var cursor = CountedLexer.CreateCursor("ab?c");
        cursor.Next();
        Assert.Equal(1, CountedLexer.Actions);
        cursor.Next();
        CountedLexer.Allows = true;

        Assert.True(cursor.Accept(Counted.Question));
    }

    [Fact]
    public void A_replay_that_goes_astray_is_refused()
    {
        CountedLexer.Allows = true;
        var cursor = CountedLexer.CreateCursor("???a");
        cursor.Next();
        CountedLexer.Allows = false;

        Assert.Throws<InvalidOperationException>(cursor.PopMode);
    }

    [Fact]
    public void Marks_can_be_used_in_any_order()
    {
        var cursor = LoxLexer.CreateCursor(LongText[..22_000]);
        var places = new List<(CursorMark<Lox> Mark, SourceToken<Lox> Token)>();
        while (!cursor.AtEnd)
        {
            places.Add((cursor.Mark(), cursor.Next()));
        }

        Assert.All(new Random(1).GetItems(places.ToArray(), 300), place =>
        {
            cursor.Reset(place.Mark);
            Assert.Equal(place.Token, cursor.Next());
            Assert.Equal(1 + (place.Token.Start / 22), place.Token.Line);
        });
        Assert.Throws<ArgumentException>("mark", () => cursor.Reset(default));
        Assert.Throws<ArgumentException>("mark", () => cursor.Reset(LoxLexer.CreateCursor("").Mark()));
    }

    [Fact]
    public void A_cursor_and_its_tokens_can_go_to_another_thread()
    {
        var cursor = LoxLexer.CreateCursor(LongText[..22_000]);
        var ahead = cursor.Peek(1000);
        var (line, count) = (0, 0);
        var thread = new Thread(() =>
        {
            for (line = ahead.Line; !cursor.AtEnd; count++)
            {
                cursor.Next();
            }
        });
        thread.Start();
        thread.Join();

        Assert.Equal((101, 10_000), (line, count));
    }

    [Fact]
    public void Allocation_does_not_grow_with_the_text()
    {
        Parse(LongText);

        Assert.InRange(Parse(LongText), 1, 50_000);

        static long Parse(string text)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            var cursor = LoxLexer.CreateCursor(text);
            for (var turn = 0; !cursor.AtEnd; turn++)
            {
                var mark = cursor.Mark();
                _ = cursor.Accept(Lox.Comma) || cursor.Accept(Lox.Var) || cursor.Peek(3).Line > cursor.Next().Text.Length;
                if (turn % 100 == 0)
                {
                    cursor.PopMode();
                    cursor.Reset(mark);
                }
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }
}
