using System.Text;
using static Lexing.Tests.Streams.Reading;

namespace Lexing.Tests.Streams;

public class EncodingTests
{
    private const string Legacy =
        "The input is probably in a legacy encoding such as Windows-1252, or is not text: name its encoding, or save it as UTF-8.";
    private const string CutShort = "The input ends inside a character, so it may have been cut short, or be in another encoding.";
    private const string Damaged = "The input is probably in another encoding, or is damaged.";

    private static readonly int[] ReadSizes = [1, 2, 3, 5, 12, 13, int.MaxValue];

    [Theory]
    [InlineData("utf-8", "")]
    [InlineData("utf-8", "\uFEFF")]
    [InlineData("utf-16", "")]
    [InlineData("utf-16", "\uFEFF")]
    [InlineData("utf-16BE", "")]
    [InlineData("utf-16BE", "\uFEFF")]
    [InlineData("utf-32", "\uFEFF")]
    [InlineData("utf-32BE", "\uFEFF")]
    public async Task Unicode_is_told_by_its_first_bytes(string encoding, string mark)
    {
        const string Line = "a\u00E9\u4E2D\uD83D\uDE80\uFFFD\uFEFF\0\r\n";
        foreach (var (text, readSize) in ReadSizes.SelectMany(size => new[] { ("", size), ("ab", size), ("\u00E9a", size), (Line, size) })
            .Append((Repeat(Line, 9000), 30_001)))
        {
            var bytes = Encoding.GetEncoding(encoding).GetBytes(mark + text);
            AssertSame(
                Placed(mark + text, VerbatimLexer.Tokenize(mark + text)), VerbatimLexer.Open(new TrickleStream(bytes, readSize)).ToEnd());

            using var reader = VerbatimLexer.Open(new TrickleStream(bytes, readSize));
            var read = new StringBuilder();
            while (await reader.MoveNextAsync())
            {
                read.Append(reader.Text);
            }

            Assert.Equal(text, read.ToString());
        }
    }

    [Theory]
    [InlineData("a")]
    [InlineData("\0")]
    [InlineData(".\0./a\0")]
    [InlineData("\0\0\0\0")]
    public void Short_text_and_text_with_NUL_are_UTF8(string text) => AssertReads(text, Encoding.UTF8.GetBytes(text), null);

    [Theory]
    [InlineData("windows-1252", "caf\u00E9 \u20AC")]
    [InlineData("shift_jis", "a\u65E5\u672C\u8A9E")]
    [InlineData("iso-2022-jp", "a\u65E5\u672C\u8A9Eb")]
    [InlineData("utf-16", "\u4E2D\u6587")]
    [InlineData("utf-32", "a\uD83D\uDE80")]
    [InlineData("utf-8", "a\0b\0")]
    public void A_named_encoding_beats_a_guess(string encoding, string text) =>
        AssertReads(text, Named(encoding).GetBytes(text), Named(encoding));

    [Fact]
    public void A_mark_beats_a_named_encoding() => AssertReads("caf\u00E9", Encoding.UTF8.GetBytes("\uFEFFcaf\u00E9"), Encoding.Latin1);

    [Theory]
    [InlineData(null, "61 0A 63 61 E9 20", "a\nca", $"Invalid UTF-8 byte 0xE9 (byte offset 4) at line 2, column 3. {Legacy}")]
    [InlineData(null, "FF 61", "", $"Invalid UTF-8 byte 0xFF (byte offset 0) at line 1, column 1. {Legacy}")]
    [InlineData(null, "EF BB BF C3 A9 61 80", "\u00E9a", $"Invalid UTF-8 byte 0x80 (byte offset 6) at line 1, column 3. {Legacy}")]
    [InlineData(null, "61 62 C0 AF", "ab", $"Invalid UTF-8 byte 0xC0 (byte offset 2) at line 1, column 3. {Legacy}")]
    [InlineData(null, "61 62 ED A0 80", "ab", $"Invalid UTF-8 byte 0xED (byte offset 2) at line 1, column 3. {Legacy}")]
    [InlineData(null, "61 62 F0 9F 9A", "ab", $"Invalid UTF-8 byte 0xF0 (byte offset 2) at line 1, column 3. {CutShort}")]
    [InlineData(null, "61 0D E9 20", "a\r", $"Invalid UTF-8 byte 0xE9 (byte offset 2) at line 2, column 1. {Legacy}")]
    [InlineData("utf-8", "61 62 E9 20", "ab", $"Invalid UTF-8 byte 0xE9 (byte offset 2) at line 1, column 3. {Damaged}")]
    [InlineData(null, "FF FE 61 00 62 00 3D D8 63 00", "ab", $"Invalid UTF-16 byte 0x3D (byte offset 6) at line 1, column 3. {Damaged}")]
    [InlineData(null, "61 00 62 00 63 00 64 00 65 00 3D D8 63 00", "abcd",
        $"Invalid UTF-16 byte 0x3D (byte offset 10) at line 1, column 6. {Damaged}")]
    [InlineData(null, "FE FF 00 61 00 62 DE 80 00 63", "ab", $"Invalid UTF-16BE byte 0xDE (byte offset 6) at line 1, column 3. {Damaged}")]
    [InlineData(null, "61 00 62 00 63", "ab", $"Invalid UTF-16 (byte offset 4) at line 1, column 3. {CutShort}")]
    [InlineData(null, "61 00 62 00 3D D8", "ab", $"Invalid UTF-16 (byte offset 4) at line 1, column 3. {CutShort}")]
    [InlineData(null, "61 00 62 00 3D D8 80", "ab", $"Invalid UTF-16 (byte offset 4) at line 1, column 3. {CutShort}")]
    [InlineData(null, "FF FE 00 00 00 00 11 00", "", $"Invalid UTF-32 byte 0x00 (byte offset 4) at line 1, column 1. {Damaged}")]
    [InlineData("us-ascii", "61 62 E9", "ab", $"Invalid US-ASCII byte 0xE9 (byte offset 2) at line 1, column 3. {Damaged}")]
    [InlineData("shift_jis", "61 62 93 20", "ab", $"Invalid SHIFT_JIS byte 0x93 (byte offset 2) at line 1, column 3. {Damaged}")]
    public void Invalid_bytes_are_an_error_after_the_tokens_before_them(string? encoding, string hex, string expected, string message)
    {
        var bytes = Convert.FromHexString(hex.Replace(" ", "", StringComparison.Ordinal));
        Assert.All(ReadSizes, readSize =>
        {
            var (before, error) = VerbatimLexer.Open(new TrickleStream(bytes, readSize), encoding is null ? null : Named(encoding))
                .ToError();

            Assert.Equal(expected, before);
            Assert.Equal(message, error.Message);
            Assert.IsType<DecoderFallbackException>(error.InnerException);
        });
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void An_invalid_byte_far_into_a_stream_has_its_offset(string encoding)
    {
        var text = Repeat("\u00E9ab\n", 50_000);
        var valid = Encoding.GetEncoding(encoding).GetBytes(text);

        var (before, error) = VerbatimLexer.Open(new MemoryStream([.. valid, 0xDC, 0xDC, 0x20, 0x20])).ToError();

        Assert.Equal((text, 200_000L), (before, error.Position));
        Assert.Contains($"byte 0xDC (byte offset {valid.Length}) at line 50001, column 1.", error.Message, StringComparison.Ordinal);
    }

    private static Encoding Named(string name) => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

    private static void AssertReads(string text, byte[] bytes, Encoding? named) => Assert.All(ReadSizes, readSize =>
        Assert.Equal(
            text, string.Concat(VerbatimLexer.Open(new TrickleStream(bytes, readSize), named).ToEnd().Select(token => token.Text))));
}
