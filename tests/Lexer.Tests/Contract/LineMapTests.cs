namespace Lexing.Tests.Contract;

public class LineMapTests
{
    [Theory]
    [InlineData("", "1:1")]
    [InlineData("a\nb", "1:1 1:2 2:1 2:2")]
    [InlineData("a\r\nb", "1:1 1:2 1:3 2:1 2:2")]
    [InlineData("\r\r\n\n\r", "1:1 2:1 2:2 3:1 4:1 5:1")]
    [InlineData("\u2028\u0085\f\v", "1:1 1:2 1:3 1:4 1:5")]
    [InlineData("\t\U0001F680", "1:1 1:2 1:3 1:4")]
    [InlineData("\uFEFFa\n\uFEFF", "1:1 1:1 1:2 2:1 2:2")]
    public void Every_offset_up_to_the_end_has_a_place(string text, string expected)
    {
        var lines = new LineMap(text);

        var places = Enumerable.Range(0, text.Length + 1).Select(offset => $"{lines.GetLine(offset)}:{lines.GetColumn(offset)}");

        Assert.Equal(expected, string.Join(' ', places));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(3)]
    public void An_offset_outside_the_text_is_refused(int offset)
    {
        var lines = new LineMap("ab");

        Assert.Throws<ArgumentOutOfRangeException>(() => lines.GetLine(offset));
        Assert.Throws<ArgumentOutOfRangeException>(() => lines.GetColumn(offset));
    }
}
