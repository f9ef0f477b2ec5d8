using System.Runtime.CompilerServices;
using Lexing.Tests.Streams;

namespace Lexing.Tests.Mixes;

public enum Adjacent
{
    [TokenPattern(" +", Skip = true)] Space,
    [TokenPattern("[a-z]+", Action = "KeepEnd")] Name,
    [TokenLiteral("(", Guard = "TouchesName")] Call,
    [TokenLiteral("(")] Open,
    [TokenLiteral(")")] Close,
}

public ref partial struct AdjacentLexer
{
    private int end;

    private void KeepEnd() => end = Start + Length;

    private bool TouchesName() => Start == end;
}

/// <summary>A closer is <c>Matched</c> if it fits the last opener, which the lexer keeps in an inline array.</summary>
internal enum Stacked
{
    [TokenPattern(@"[(\[]", Action = "Remember")] Open,
    [TokenPattern(@"[)\]]", Action = "Compare")] Stray,
    Matched,
    [TokenUnmatched] Other,
}

internal ref partial struct StackedLexer
{
    private Closers closers;
    private int depth;

    private void Remember() => closers[depth++] = Text[0] == '(' ? ')' : ']';

    private void Compare() => Kind = depth > 0 && closers[--depth] == Text[0] ? Stacked.Matched : Stacked.Stray;

    [InlineArray(8)]
    private struct Closers
    {
        private char first;
    }
}

internal enum Valued
{
    [TokenPattern(@"\s+", Skip = true)] Space,
    [TokenPattern("[0-9]+", Action = "ReadNumber")] Number,
    [TokenPattern("'[^'\n]*'", Action = "ReadString")] Quoted,
    Empty,
}

internal ref partial struct ValuedLexer
{
    public static int Calls { get; set; }

    private void ReadNumber()
    {
        Calls++;
        Kind = Current.ParseNumber<int>() == 0 ? Valued.Empty : Valued.Number;
    }

    private void ReadString()
    {
        Calls++;
        Kind = Current.Unquote().Length == 0 ? Valued.Empty : Valued.Quoted;
    }
}

/// <summary>What callbacks read and keep means the same in streams and documents as on a span.</summary>
public class CallbackStateTests
{
    [Theory]
    [InlineData(16, 0, "y", Adjacent.Call)]
    [InlineData(15, 0, "y", Adjacent.Call)]
    [InlineData(15, 0, " ", Adjacent.Open)]
    [InlineData(0, 4, "", Adjacent.Call)]
    public void An_edit_keeps_Start_counting_from_the_start_of_the_document(int start, int length, string text, Adjacent expected)
    {
        var document = AdjacentLexer.CreateDocument("one two three f(x)");

        document.Edit(start, length, text);

        Assert.Equal(expected, document[^3].Kind);
        Assert.Equal(AdjacentLexer.Tokenize(document.GetText(0, document.TextLength)), document);
    }

    [Fact]
    public void Start_in_a_callback_overflows_past_the_largest_int()
    {
        var blanks = new string(' ', 1 << 20);
        var pieces = Enumerable.Repeat(blanks, (1 << 11) - 1).Append(blanks[10..] + "f(" + blanks + ")g(");
        using var reader = AdjacentLexer.Open(new PieceReader(pieces));
        var seen = new List<(Adjacent, long)>();

        Assert.Throws<OverflowException>(() =>
        {
            while (reader.MoveNext())
            {
                seen.Add((reader.Kind, reader.Start - (1L << 31)));
            }
        });
        Assert.Equal([(Adjacent.Name, -10), (Adjacent.Call, -9), (Adjacent.Close, blanks.Length - 8)], seen);
    }

    [Fact]
    public void A_document_compares_an_inline_array_by_all_its_elements()
    {
        var document = StackedLexer.CreateDocument($"(({Reading.Repeat("a()", 1000)}))");
        Assert.Equal([Stacked.Matched, Stacked.Matched], document.TakeLast(2).Select(token => token.Kind));

        document.Edit(1, 1, "[");

        Assert.Equal([Stacked.Stray, Stacked.Matched], document.TakeLast(2).Select(token => token.Kind));
    }

    [Fact]
    public void A_reader_keeps_an_inline_array_between_reads() =>
        Assert.Equal(
            ["Open", "Open", "Matched", "Stray"],
            StackedLexer.Open(PieceReader.Of("([]]", 1)).ToEnd().Select(token => token.Kind));

    [Theory]
    [InlineData("12\n", "3")]
    [InlineData("'a'\n", "b")]
    public void An_action_that_reads_a_value_leaves_an_edit_cheap(string line, string inserted)
    {
        var document = ValuedLexer.CreateDocument(Reading.Repeat(line, 20_000));
        ValuedLexer.Calls = 0;

        document.Edit((10_000 * line.Length) + 1, 0, inserted);

        Assert.InRange(ValuedLexer.Calls, 1, 1000);
        Assert.Equal(ValuedLexer.Tokenize(document.GetText(0, document.TextLength)), document);
    }

    [Fact]
    public void A_value_that_an_action_cannot_read_has_its_place_on_every_input_kind()
    {
        var text = Reading.Repeat("12\n", 20_000) + " 99999999999";
        var document = ValuedLexer.CreateDocument(text[3..^5]);
        document.Edit(document.TextLength, 0, text.AsSpan(^5));
        document.Edit(0, 0, text.AsSpan(..3));
        var onSpan = Assert.Throws<LexerException>(() => ValuedLexer.Tokenize(text));

        Assert.Equal((60_001L, 20_001, 2), (onSpan.Position, onSpan.Line, onSpan.Column));
        Assert.Equal(onSpan.Message, document.Error?.Message);
        Assert.Equal(onSpan.Message, ValuedLexer.Open(new StringReader(text)).ToError().Error.Message);
    }
}
