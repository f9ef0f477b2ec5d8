using System.Text;

namespace Lexing.IntegrationTests;

public sealed class JsonFormatTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task It_indents_and_keeps_values_as_written()
    {
        var outcome = await Format("""{"a":[1.50,-2E+400,{ },[ ]],"a":{"\u00e9\n":null,"b":[true,false]}}""");

        Assert.Equal(new(0, """
            {
              "a": [
                1.50,
                -2E+400,
                {},
                []
              ],
              "a": {
                "\u00e9\n": null,
                "b": [
                  true,
                  false
                ]
              }
            }

            """, ""), outcome);
    }

    [Theory]
    [InlineData("", "Expected a value but found the end of the file at line 1, column 1.")]
    [InlineData("[1,\r\n 2,]", "Expected a value but found ']' at line 2, column 4.")]
    [InlineData("[01]", "Expected ',' or ']' but found a number at line 1, column 3.")]
    [InlineData("{\"a\":1]", "Expected ',' or '}' but found ']' at line 1, column 7.")]
    [InlineData("{\"a\" \"b\"}", "Expected ':' but found a string at line 1, column 6.")]
    [InlineData("{ // note\n}", "Expected a name in quotes but found a comment at line 1, column 3.")]
    [InlineData("{} {}", "Expected the end of the file but found '{' at line 1, column 4.")]
    [InlineData("\uFEFF['a']", "Unexpected character ''' at line 1, column 2.")]
    [InlineData("[\"a,\n\"b\"]", "Unclosed string at line 1, column 2.")]
    [InlineData("[\"C:\\Users\"]", "Invalid escape in a string at line 1, column 5.")]
    [InlineData("[\"a\tb\"]", "Unescaped U+0009 in a string at line 1, column 4.")]
    public async Task An_error_is_one_line_with_its_place(string json, string message) =>
        Assert.Equal(Refusal(message), await Format(json));

    [Fact]
    public async Task Nesting_stops_at_200()
    {
        Assert.Equal(0, (await Format(new string('[', 200) + new string(']', 200))).ExitCode);
        Assert.Equal(Refusal("Values nest more than 200 deep at line 1, column 201."), await Format(new string('[', 1_000_000)));
    }

    [Theory]
    [InlineData("UTF-8")]
    [InlineData("UTF-16LE")]
    [InlineData("UTF-16BE")]
    [InlineData("UTF-32LE")]
    [InlineData("UTF-32BE")]
    public async Task It_reads_Unicode_with_and_without_a_mark(string encoding)
    {
        const string Text = "\"é😀\uFFFD\"";
        foreach (var mark in new[] { "", "\uFEFF" })
        {
            Assert.Equal(new(0, Text + "\n", ""), await Format(Encoding.GetEncoding(encoding).GetBytes(mark + Text)));
        }
    }

    [Fact]
    public async Task Bytes_that_do_not_decode_are_refused()
    {
        Assert.Equal(
            Refusal("Save the file as UTF-8: it has bytes that are not UTF-8 at line 2, column 5."),
            await Format(Encoding.Latin1.GetBytes("[\n\"café\"]")));
        Assert.Equal(
            Refusal("Save the file as UTF-8: it has bytes that are not UTF-16LE at line 1, column 2."),
            await Format([0xFF, 0xFE, (byte)'"', 0, 0, 0xD8, (byte)'"', 0]));
    }

    [Fact]
    public async Task A_missing_file_is_named() =>
        Assert.Equal(Refusal("There is no such file."), await Command.Sample("JsonFormat", _folder.Root, "input.json"));

    [Fact]
    public async Task A_file_past_the_limit_is_refused()
    {
        using (var file = File.Create(Path.Combine(_folder.Root, "input.json")))
        {
            file.SetLength(500_000_001);
        }

        Assert.Equal(Refusal("The file is larger than 500 MB."), await Command.Sample("JsonFormat", _folder.Root, "input.json"));
    }

    [UnixFact]
    public async Task A_pipe_is_read_up_to_the_limit()
    {
        var start = Command.SampleStart("JsonFormat", _folder.Root, "/dev/stdin");

        Assert.Equal(new(0, "[]\n", ""), await Command.Run(start, "[ ]"u8.ToArray()));
        Assert.Equal(new(1, "", "/dev/stdin: The file is larger than 500 MB.\n"), await Command.Run(start, new byte[500_000_001]));
    }

    private static Outcome Refusal(string message) => new(1, "", $"input.json: {message}\n");

    private Task<Outcome> Format(string json) => Format(Encoding.UTF8.GetBytes(json));

    private async Task<Outcome> Format(byte[] json)
    {
        await File.WriteAllBytesAsync(Path.Combine(_folder.Root, "input.json"), json);
        return await Command.Sample("JsonFormat", _folder.Root, "input.json");
    }
}
