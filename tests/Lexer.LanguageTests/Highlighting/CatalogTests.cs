using Languages.Highlighting;

namespace Lexing.LanguageTests.Highlighting;

/// <summary>What must hold for every language.</summary>
public sealed class CatalogTests
{
    private static readonly string[] Awkward =
        ["\r", "\n", "\r\n", " ", "\t", "\0", "\e", "\u0085", "\u2028", "\uFEFF", "\uD83D", "\uDE00", "😀", "é", .. "\"'`\\/*#$%@<>()[]{}=-!?&;:".Select(c => $"{c}")];

    public static TheoryData<string> Names => [.. Catalog.All.Select(language => language.Name)];

    [Fact]
    public void No_name_extension_or_interpreter_is_claimed_twice()
    {
        Assert.Distinct(Catalog.All.Select(language => language.Name));
        Assert.Distinct(Catalog.All.SelectMany(language => language.Extensions));
        Assert.Distinct(Catalog.All.SelectMany(language => language.Interpreters));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_prefix_of_the_sample_comes_back(string name)
    {
        foreach (string lineEnd in new[] { "\n", "\r\n", "\r" })
        {
            string sample = SampleOf(name).ReplaceLineEndings(lineEnd);
            for (int length = 0; length <= sample.Length; length++)
                AssertComesBack(name, sample[..length]);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void CRLF_changes_no_category(string name)
    {
        Assert.Equal(Visible("\n"), Visible("\r\n"));

        List<(char, Category)> Visible(string lineEnd)
        {
            string text = SampleOf(name).ReplaceLineEndings(lineEnd);
            return [.. from piece in Split(name, text) from c in text[piece.Start..piece.End] where !char.IsWhiteSpace(c) select (c, piece.Style.Category)];
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Random_text_comes_back(string name)
    {
        string sample = SampleOf(name);
        var random = new Random(1);
        for (int round = 0; round < 500; round++)
            AssertComesBack(name, string.Concat(Enumerable.Range(0, random.Next(30)).Select(_ => Scrap())));

        string Scrap() => random.Next(5) switch
        {
            0 => $"{(char)random.Next(random.Next(2) == 0 ? 0x80 : 0x10000)}",
            1 or 2 => Awkward[random.Next(Awkward.Length)],
            _ => sample.Substring(random.Next(sample.Length - 12), random.Next(12)),
        };
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Very_deep_nesting_comes_back(string name)
    {
        (string Open, string Close)[] nests =
        [
            ("(", ")"), ("[", "]"), ("{", "}"), ("/*", "*/"), ("(:", ":)"), ("<a>", "</a>"), ("<script>", "</script>"), ("`${", "}`"), ("$(", ")"),
            ("\"${", "}\""), ("s\"${", "}\""), ("\"#{", "}\""), ("\"$(", ")\""), ("$\"{", "}\""), ("f\"{", "}\""), ("%q(", ")"),
        ];
        foreach (var (open, close) in nests)
            AssertComesBack(name, string.Concat(Enumerable.Repeat(open, 10_000).Concat(Enumerable.Repeat(close, 10_000))));
        AssertComesBack(name, string.Concat(Enumerable.Range(0, 300).Select(depth => $"{new string(' ', depth)}if a:\n")));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_sample_has_a_pair(string name)
    {
        var styles = Split(name, SampleOf(name)).Select(piece => piece.Style).ToHashSet();

        // A properties file has no brackets.
        Assert.Equal(name != "properties", styles.Any(style => style.Closer is { } closer && closer != style && styles.Contains(closer)));
    }

    private static string SampleOf(string name) =>
        File.ReadAllText(Directory.GetFiles(Path.Combine(Machine.Checkout, "tests/Lexer.LanguageTests/Highlighting/Samples"), $"{name}.*").Single());

    private static List<Languages.Highlighting.Piece> Split(string name, string text) => Catalog.All.Single(language => language.Name == name).Split(text);

    private static void AssertComesBack(string name, string text)
    {
        int done = 0;
        bool tiles = Split(name, text).TrueForAll(piece => piece.Start == done && piece.Length > 0 && (done = piece.End) <= text.Length
            && !char.IsSurrogatePair(text[done - 1], done < text.Length ? text[done] : ' '));
        if (!tiles || done != text.Length)
            Assert.Fail($"The pieces leave a gap, overlap or split a character near {done} in {System.Text.Json.JsonSerializer.Serialize(text[..Math.Min(text.Length, 2000)])}");
    }
}
