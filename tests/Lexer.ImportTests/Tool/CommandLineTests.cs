using System.Text;
using System.Text.Json;
using Lexing.Tool;

namespace Lexing.ImportTests.Tool;

public sealed class CommandLineTests : IDisposable
{
    private const string Calc = "// Sums, née Calc.\nlexer grammar Calc;\nNUMBER: [0-9]+;\nEURO: '€';\nWS: [ \\n]+ -> skip;\n";

    private readonly string _folder = Directory.CreateTempSubdirectory("lexer-tool-").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void Import_writes_an_enum_to_a_file_or_to_standard_output()
    {
        Save("CalcLexer.g4", Calc);

        Assert.Equal((0, "", ""), Run("import ./CalcLexer.g4 --name Sums --namespace My.Sums --output ./Sums.cs"));
        Assert.Contains("namespace My.Sums;", Text("Sums.cs"), StringComparison.Ordinal);
        Assert.Contains("public enum Sums\n", Text("Sums.cs"), StringComparison.Ordinal);
        Assert.Contains("public enum Calc\n", Run("import ./CalcLexer.g4").Output, StringComparison.Ordinal);
        Assert.Equal(Run("import ./CalcLexer.g4"), Run("import - --name Calc", Calc));
        Assert.Equal(["CalcLexer.g4", "Sums.cs"], Files());
    }

    [Fact]
    public void A_file_is_replaced_only_when_asked_and_only_by_a_whole_enum()
    {
        Save("Calc.g4", Calc);
        Save("Bad.g4", "lexer grammar Bad;\nA: 'a");
        Save("Calc.cs", "mine");

        Assert.Equal((1, "", "Calc.cs: error: The file exists. To replace it, add --force.\n"), Run("import ./Calc.g4 -o ./Calc.cs"));
        Assert.StartsWith("Bad.g4(2,4): error: ", Run("import ./Bad.g4 -o ./Calc.cs --force").Error, StringComparison.Ordinal);
        Assert.Equal(1, Run("import ./Bad.g4 -o ./Bad.cs").ExitCode);
        Assert.Contains("would replace the grammar", Run("import ./Calc.g4 -o ./Calc.g4 --force").Error, StringComparison.Ordinal);
        Assert.Equal(("mine", Calc), (Text("Calc.cs"), Text("Calc.g4")));

        Assert.Equal(0, Run("import ./Calc.g4 -o ./Calc.cs --force").ExitCode);
        Assert.Contains("enum Calc", Text("Calc.cs"), StringComparison.Ordinal);
        Assert.Equal(["Bad.g4", "Calc.cs", "Calc.g4"], Files());
    }

    [Theory]
    [InlineData("Calc.g4", Calc)]
    [InlineData("calc.flex", "/* née */\n%%\n[0-9]+ {\n  n++;\n  return NUMBER;\n}\n€ |\na$ ;\n")]
    [InlineData("calc.flex", "/* née */\n%%\n%class A\nD = [0-9]\n%%\n{D}+ |\n€ { n++;\n return NUMBER; }\n")]
    [InlineData("calc.rules", "# née\nNUMBER = [0-9]+\nliteral EURO = €\n")]
    public void Marks_encodings_and_line_ends_change_nothing(string name, string source)
    {
        Save(name, source);
        var expected = Run($"import ./{name}");
        Assert.Contains("née", expected.Output, StringComparison.Ordinal);

        (Encoding Encoding, string Mark, string LineEnd)[] forms =
        [
            (Encoding.UTF8, "\uFEFF", "\r\n"), (Encoding.UTF8, "", "\r"),
            (Encoding.Unicode, "\uFEFF", "\r\n"), (Encoding.BigEndianUnicode, "", "\n"),
        ];
        Assert.All(forms, form =>
        {
            Save(name, form.Mark + source.ReplaceLineEndings(form.LineEnd), form.Encoding);
            Assert.Equal(expected, Run($"import ./{name}"));
        });
    }

    [Fact]
    public void A_code_page_is_guessed_only_where_no_rule_depends_on_it()
    {
        Save("Comment.g4", "// née\nlexer grammar A;\nA: 'a';", Encoding.Latin1);
        Save("Rule.g4", "lexer grammar A;\nA: 'é';", Encoding.Latin1);

        var guessed = Run("import ./Comment.g4");
        Assert.Contains("// née", guessed.Output, StringComparison.Ordinal);
        Assert.StartsWith("Comment.g4(1,5): warning: The file is not UTF-8.", guessed.Error, StringComparison.Ordinal);
        Assert.Matches(@"^Rule.g4\(2,5\): error: Invalid UTF-8 byte 0xE9 .* See --encoding.\n$", Run("import ./Rule.g4").Error);
        Assert.Contains("\"é\"", Run("import ./Rule.g4 --encoding windows-1252").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void An_imported_grammar_is_found_beside_its_importer()
    {
        Save("Main.g4", "lexer grammar Main;\nimport Calc;\nPLUS: '+';");
        Save("Calc.g4", Calc, Encoding.Unicode);

        var tokens = JsonLines(Run("tokens ./Main.g4 --format json", "1+€").Output);

        Assert.Equal(["Number", "Plus", "Euro"], tokens.Select(token => $"{token.GetProperty("kind")}"));
    }

    [Fact]
    public void Tokens_are_a_table_up_to_the_first_error()
    {
        Save("a.rules", "NUMBER = [0-9]+\nskip Whitespace = \\s+\nText = '[^']*'");
        Save("a.txt", "12\r\n 'a\n\"' ?");

        var (exitCode, output, error) = Run("tokens ./a.rules ./a.txt");

        Assert.Equal("Line  Column  Kind    Text\n   1       1  NUMBER  \"12\"\n   2       2  Text    \"'a\\n\\\"'\"\n", output);
        Assert.Equal(1, exitCode);
        Assert.StartsWith("a.txt(3,4): error: Unexpected character '?'", error, StringComparison.Ordinal);
    }

    [Fact]
    public void Tokens_are_written_out_before_the_tool_waits_for_more_text()
    {
        Save("a.rules", "Digit = [0-9]");
        var written = new MemoryStream();
        var input = new WatchedInput("12"u8.ToArray(), written);

        Cli.Run(["tokens", Path.Combine(_folder, "a.rules")], new(input, new StreamWriter(written), TextWriter.Null));

        Assert.Contains("Digit  \"1\"", input.OutputAtLastRead, StringComparison.Ordinal);
    }

    [Fact]
    public void No_text_can_steer_the_terminal_and_JSON_loses_none()
    {
        const string Hostile = "\u001B[2J\u009B\a\r\u202E\u007F\0\\u0041\"😀\U000E0001é";
        Save("a.rules", "All = (?s).+");
        Save("bad\u001B.rules", "A\u001B[2J = a");

        string json = Run("tokens ./a.rules - -f json", Hostile).Output;
        string everything = json + Run("tokens ./a.rules", Hostile).Output + Run("tokens ./bad\u001B.rules").Error + Run("\u001B").Error;

        Assert.Equal(Hostile, Assert.Single(JsonLines(json)).GetProperty("text").GetString());
        Assert.DoesNotMatch(@"[\p{Cc}\p{Cf}-[\n]]", everything);
    }

    [Theory]
    [InlineData("imprt ./a.rules", 2, "lexer: error: There is no command 'imprt'.")]
    [InlineData("tokens -", 1, "lexer: error: The rules and the text cannot both come from standard input.")]
    [InlineData("import - --syntax flex", 1, "standard input(1,1): error: The file has no line %%")]
    [InlineData("import ./empty.rules", 1, "empty.rules(1,1): error: The file has no rule.")]
    [InlineData("import", 2, "lexer: error: Required argument missing")]
    [InlineData("import ./a.rules --name class", 2, "lexer: error: 'class' is not a C# name.")]
    [InlineData("import ./a.rules --namespace A;B", 2, "lexer: error: 'A;B' is not a C# namespace.")]
    [InlineData("import ./a.rules --encoding none", 2, "lexer: error: Unknown encoding 'none'.")]
    [InlineData("tokens ./a.rules --jsno", 2, "lexer: error: There is no option '--jsno'.")]
    [InlineData("tokens ./a.rules --format xml", 2, "lexer: error: Argument 'xml' not recognized.")]
    [InlineData("import ./none.g4", 1, "none.g4: error: There is no such file.")]
    [InlineData("import ./a.rules -o ./none/A.cs", 1, "none/A.cs: error: There is no such folder.")]
    [InlineData("import ./.", 1, ".: error: This is a folder, not a file.")]
    [InlineData("import ./binary.l", 1, "binary.l(1,5): error: The file has a NUL")]
    [InlineData("import ./bad.rules", 1, "bad.rules(2,8): error LEX001: ")]
    [InlineData("import ./a.rules --syntax flex", 1, "a.rules(1,6): error: The file has no line %%")]
    [InlineData("tokens ./bad.rules", 1, "bad.rules(2,8): error LEX001: ")]
    [InlineData("tokens ./a.rules ./none.txt", 1, "none.txt: error: There is no such file.")]
    public void A_mistake_is_one_line_and_an_exit_code(string arguments, int exitCode, string message)
    {
        Save("a.rules", "A = a");
        Save("empty.rules", "");
        Save("bad.rules", "A = a\nB = [z-a]");
        Save("binary.l", "\u007FELF\0\0");

        var result = Run(arguments);

        Assert.Equal((exitCode, ""), (result.ExitCode, result.Output));
        Assert.StartsWith(message, Assert.Single(result.Error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    /// <summary>An argument that starts with ./ names a file in the test's folder.</summary>
    private (int ExitCode, string Output, string Error) Run(string arguments, string input = "")
    {
        string prefix = _folder + Path.DirectorySeparatorChar;
        var (output, error) = (new StringWriter(), new StringWriter { NewLine = "\n" });
        string[] words = [.. arguments.Split(' ').Select(word => word is ['.', '/', .. var name] ? prefix + name : word)];
        int exitCode = Cli.Run(words, new(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error));
        return (exitCode, output.ToString(), error.ToString().Replace(prefix, "", StringComparison.Ordinal));
    }

    private static IEnumerable<JsonElement> JsonLines(string output) =>
        output.TrimEnd().Split('\n').Select(line => JsonElement.Parse(line));

    private void Save(string name, string text, Encoding encoding = null) =>
        File.WriteAllBytes(Path.Combine(_folder, name), (encoding ?? Encoding.UTF8).GetBytes(text));

    private string Text(string name) => File.ReadAllText(Path.Combine(_folder, name));

    private IEnumerable<string> Files() => Directory.GetFiles(_folder).Select(Path.GetFileName).Order(StringComparer.Ordinal);

    private sealed class WatchedInput(byte[] bytes, MemoryStream output) : MemoryStream(bytes)
    {
        public string OutputAtLastRead { get; private set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            OutputAtLastRead = Encoding.UTF8.GetString(output.ToArray());
            return base.Read(buffer, offset, count);
        }
    }
}
