using System.Globalization;
using System.Text.Json;

namespace Lexing.LanguageTests;

public class PythonTests(ITestOutputHelper output)
{
    // Each is one string to tokenize 3.13. An older library has nothing like them.
    public static TheoryData<string> FStrings =>
    [
        "f'{', '.join(a)}{{'",
        "rf'\\{f'{a:#>{b['}']}}'}'",
        "f'{a # '}\n}'",
        "f'{a if'{'else {1: 2}[1]!r:\">9}\\N{EM DASH}\\''",
        "F\"\"\"a\"{\"\"\"}\"\"\"}\n\"\"\"",
    ];

    [Theory]
    [MemberData(nameof(FStrings))]
    public void An_f_string_is_one_token(string text) => Assert.Equal(new Piece("String", 0, text.Length), Lex(text + " + 'z'").First());

    [Fact, Trait("Needs", "Tools")]
    public void The_standard_library_agrees_with_tokenize()
    {
        string script = Path.Combine(Machine.Checkout, "tests", "Lexer.LanguageTests", "tokenize_library.py");
        var comparison = new Comparison(Lex);
        int rejected = 0;
        foreach (string line in Machine.OutputOf("python3", script))
        {
            string?[] record = JsonSerializer.Deserialize<string?[]>(line)!;
            if (record is [{ } file, { } text, { } tokens])
            {
                comparison.Add(file, text, [.. tokens.Split(' ', StringSplitOptions.RemoveEmptyEntries).Chunk(3).Select(ToPiece)]);
            }
            else
            {
                rejected++;
                output.WriteLine($"tokenize rejects {record[0]}");
            }
        }

        comparison.AssertAgreement(output, minimumFiles: 400);
        Assert.InRange(rejected, 0, 20);
    }

    private static Piece ToPiece(string[] fields) =>
        new(fields[0], int.Parse(fields[1], CultureInfo.InvariantCulture), int.Parse(fields[2], CultureInfo.InvariantCulture));

    private static IEnumerable<Piece> Lex(string text) => PythonLexer.Tokenize(text).Select(token =>
        new Piece(token.Kind is >= Python.OpenParen and <= Python.Operator ? "Op" : token.Kind.ToString(), token.Start, token.End));
}
