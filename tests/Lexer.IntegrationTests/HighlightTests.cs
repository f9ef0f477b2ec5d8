using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Languages.Highlighting;

namespace Lexing.IntegrationTests;

public sealed class HighlightTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task It_lists_the_languages() =>
        Assert.Equal(new(0, string.Concat(Catalog.All.Select(language => $"{language.Name}\n").Order(StringComparer.Ordinal)), ""),
            await Run("--list"));

    [Fact]
    public async Task Json_has_a_line_for_each_piece()
    {
        Save("a.PY", "if '😀'\r\n#\r1");

        Assert.Equal(new(0, """
            {"start":0,"length":2,"line":1,"column":1,"kind":"Keyword","category":"keyword"}
            {"start":2,"length":1,"line":1,"column":3,"kind":"Space","category":"text"}
            {"start":3,"length":4,"line":1,"column":4,"kind":"String","category":"string"}
            {"start":7,"length":2,"line":1,"column":8,"kind":"Newline","category":"text"}
            {"start":9,"length":1,"line":2,"column":1,"kind":"Comment","category":"comment"}
            {"start":10,"length":1,"line":2,"column":2,"kind":"Space","category":"text"}
            {"start":11,"length":1,"line":3,"column":1,"kind":"Number","category":"number"}

            """, ""), await Run("a.PY --format json"));
    }

    [Theory]
    [InlineData("#!/usr/bin/python3.13\r\nlambda")]
    [InlineData("#! /usr/bin/env -S TZ=UTC node --jitless\nfunction")]
    public async Task The_first_line_of_standard_input_tells_the_language(string text) =>
        Assert.Equal("keyword", Field(await Run("--format json", text), "category")[^1]);

    [Fact]
    public async Task Ansi_colours_each_line_alone() =>
        Assert.Equal(new(0, "\e[35mif\e[0m a \e[90m/*\e[0m\n\e[90m*/\e[0m", ""), await Run("- --language CSharp", "if a /*\n*/"));

    [Fact]
    public async Task Without_colour_a_long_text_comes_back_as_it_is()
    {
        string text = string.Concat(Enumerable.Repeat("if 'é😀'\t# 漢\n", 30_000));

        Assert.Equal(new(0, text, ""), await Run("--language python", text, noColour: "1"));
    }

    [Theory]
    [InlineData("ansi", "")]
    [InlineData("ansi", "1")]
    [InlineData("html", "")]
    public async Task No_control_character_is_passed_on(string format, string noColour)
    {
        string controls = string.Concat(Enumerable.Range(1, 0x9F).Select(c => (char)c).Where(char.IsControl));

        var outcome = await Run($"--language python --format {format}", $"\e[2J{controls}'''{controls}\e[5m'''", noColour);

        Assert.DoesNotContain(Regex.Replace(outcome.Output, "\e\\[(0|3[1-6]|90)m", ""), c => char.IsControl(c) && c is not ('\n' or '\t'));
        Assert.Contains("<U+009B>", WebUtility.HtmlDecode(outcome.Output), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Html_keeps_the_source_as_text_and_numbers_its_lines()
    {
        const string Text = "\n/* </pre><script>&amp;\r\n{{title}} */\ra < '{{source}}'\n";
        Save("a&b.js", Text);

        string page = (await Run("a&b.js --format html")).Output;

        string source = Regex.Match(page, "(?s)<pre>(.*?)</pre>").Groups[1].Value;
        Assert.Equal(Text, WebUtility.HtmlDecode(Regex.Replace(source, "<[^>]*>", "")));
        Assert.Equal(4, Regex.Count(source, "<i>"));
        Assert.Contains("<title>a&amp;b.js</title>", page, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Html_gives_partners_one_number()
    {
        string page = (await Run("--language javascript --format html", "] ( [ ( ')' ) ) ]")).Output;

        Assert.Equal(
            "1( 2[ 3( 3) 1) 2]", string.Join(' ', Regex.Matches(page, "data-pair=\"(\\d+)\">(.)").Select(match => match.Result("$1$2"))));
    }

    [Theory]
    [InlineData("utf-8", true, "")]
    [InlineData("utf-16", true, "")]
    [InlineData("utf-16BE", false, "")]
    [InlineData("utf-32", true, "")]
    [InlineData("latin1", false, " --encoding windows-1252")]
    public async Task It_reads_files_as_people_save_them(string name, bool hasMark, string option)
    {
        const string Text = "#!/bin/python\n'café'\n";
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(Path.Combine(_folder.Root, "@a"), [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(Text)]);

        Assert.Equal(new(0, "\e[90m#!/bin/python\e[0m\n\e[32m'café'\e[0m\n", ""), await Run($"@a{option}"));
    }

    [Theory]
    [InlineData("a.rules", "", "HEX_NUMBER = \\d+\nskip Blank = \\x20\nKeywordIf = if", "keyword text number text", "Unknown")]
    [InlineData("a.rules", "", "Number = \\d+\nunmatched Comment", "comment number comment", "Comment")]
    [InlineData("a.properties", "", "number : \\\\d+", "text number text", "Unknown")]
    [InlineData("a.txt", " --rules-syntax properties", "number : \\\\d+", "text number text", "Unknown")]
    [InlineData("a.properties", " --rules-syntax rules", "number = \\d+", "text number text", "Unknown")]
    public async Task A_rule_file_takes_the_place_of_a_language(
        string file, string option, string rules, string categories, string unmatched)
    {
        Save(file, rules);

        var outcome = await Run($"--format json --rules {file}{option}", "if 12??");

        Assert.Equal(categories.Split(' '), Field(outcome, "category"));
        Assert.Equal(unmatched, Field(outcome, "kind")[^1]);
    }

    [Theory]
    [InlineData("a.txt --language co\ebol", 1, "Unknown language 'co<U+001B>bol'")]
    [InlineData("a.txt", 1, "a.txt: No extension or #! line tells the language")]
    [InlineData("gone.py", 1, "gone.py: There is no such file.")]
    [InlineData(".", 1, "This is a folder")]
    [InlineData("binary.py", 1, "binary.py: This is binary, not text: it has a NUL at line 2, column 3.")]
    [InlineData("legacy.py", 1, "legacy.py: Invalid UTF-8 byte 0xE9 (byte offset 3) at line 1, column 4.")]
    [InlineData("legacy.py --encoding klingon", 1, "Unknown encoding 'klingon'")]
    [InlineData("a.txt --rules gone.rules", 1, "gone.rules: There is no such file.")]
    [InlineData("a.txt --rules bad.rules", 1, "bad.rules(1,")]
    [InlineData("a.txt --rules slow.rules", 1, "Slow")]
    [InlineData("a.txt --rules slow.rules --language json", 2, "Give either --language or --rules.")]
    [InlineData("a.txt --format pdf", 2, "'pdf'")]
    [InlineData("a.txt --language", 2, "--language")]
    public async Task A_mistake_gets_one_line(string arguments, int exitCode, string expected)
    {
        Save("a.txt", new string('a', 100));
        Save("binary.py", "abc\nde\0");
        Save("bad.rules", "A = (\nB = [");
        Save("slow.rules", @"Slow = (a|aa)+\1(?=b)");
        File.WriteAllBytes(Path.Combine(_folder.Root, "legacy.py"), Encoding.Latin1.GetBytes("café = 1"));

        var outcome = await Run(arguments);

        Assert.Equal((exitCode, ""), (outcome.ExitCode, outcome.Output));
        Assert.Matches(@"\AHighlight: \P{Cc}+\n\z", outcome.Error);
        Assert.Contains(expected, outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("jsyntaxpane", "keyword text name punctuation keyword text string")]
    [InlineData("properties", "text text text text text text text")]
    public async Task A_file_of_jsyntaxpane_keeps_its_keywords(string syntax, string categories)
    {
        Save("a.properties", "IDENTIFIER=[a-z]+\nKEYWORD=if|end\nDELIMITER=;\nTYPE2=[A-Z]\\\\w*\nREGEX=/a/");

        var outcome = await Run($"--format json --rules a.properties --rules-syntax {syntax}", "if iffy;List /a/");

        Assert.Equal(categories.Split(' '), Field(outcome, "category"));
    }

    [Theory]
    [InlineData("--language ruby", "$-🚀")]
    [InlineData("--rules escape.rules", "\\🚀 \\🚀🚀")]
    [InlineData("--rules halves.rules", "🚀a🚀🚀")]
    [InlineData("--rules skip.rules", "\\🚀🚀")]
    public async Task A_token_that_ends_inside_a_surrogate_pair_takes_all_of_it(string arguments, string text)
    {
        Save("escape.rules", @"String = \\.");
        Save("halves.rules", "String = .");
        Save("skip.rules", "skip Escape = \\\\.\nString = .");

        string ansi = (await Run(arguments, text)).Output;
        string html = (await Run($"{arguments} --format html", text)).Output;

        Assert.Equal(text, Regex.Replace(ansi, "\e\\[[0-9]+m", ""));
        Assert.Equal(text, Regex.Replace(Regex.Match(html, "(?s)<pre>(.*?)</pre>").Groups[1].Value, "<[^>]*>", ""));
    }

    // The limit of 100 million characters and a heap of 2 GB, both divided by 50.
    [Theory]
    [InlineData("--rules a.rules", "", "a,")]
    [InlineData("--language python", "", "alpha = beta + 1\n")]
    [InlineData("--language python", "", "a\n b\n")]
    [InlineData("--language xhtml", "<script>", "a,")]
    public async Task A_source_needs_at_most_20_bytes_a_character(string arguments, string head, string unit)
    {
        string text = head + string.Concat(Enumerable.Repeat(unit, 2_000_000 / unit.Length));
        Save("a.rules", "Name = a\nPunctuation = ,");
        Save("a.txt", text);

        Assert.Equal(new(0, text, ""), await RunInHeap($"a.txt {arguments}", bytes: 40_000_000));
    }

    // In a heap below about 20 MB, .NET 10 itself can crash as it runs out, even in a program that only fills a StringBuilder.
    [Fact]
    public async Task Too_little_memory_gets_one_line()
    {
        Save("a.py", new string('a', 20_000_000));

        Assert.Equal(
            new(1, "", "Highlight: There is not enough memory for a source of this size.\n"),
            await RunInHeap("a.py", bytes: 64 << 20));
    }

    [Fact]
    public async Task A_closed_pipe_is_quiet()
    {
        Save("a.py", string.Concat(Enumerable.Repeat("a = 1\n", 100_000)));
        using var process = Process.Start(Command.SampleStart("Highlight", _folder.Root, "a.py"))!;

        Assert.Equal('a', process.StandardOutput.Read());
        process.StandardOutput.Close();

        Assert.Equal("", await process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        Assert.Equal(0, process.ExitCode);
    }

    private static string[] Field(Outcome outcome, string name)
    {
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        return [.. outcome.Output.TrimEnd().Split('\n').Select(line => JsonElement.Parse(line).GetProperty(name).GetString()!)];
    }

    private void Save(string name, string text) => File.WriteAllText(Path.Combine(_folder.Root, name), text);

    private Task<Outcome> RunInHeap(string arguments, int bytes)
    {
        var start = Command.SampleStart("Highlight", _folder.Root, arguments.Split(' '));
        start.Environment["NO_COLOR"] = "1";
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{bytes:X}";
        return Command.Run(start);
    }

    private Task<Outcome> Run(string arguments, string input = "", string noColour = "")
    {
        var start = Command.SampleStart("Highlight", _folder.Root, arguments.Split(' '));
        start.Environment["NO_COLOR"] = noColour;
        return Command.Run(start, Encoding.UTF8.GetBytes(input));
    }
}
