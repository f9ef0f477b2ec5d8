using System.Text.Json;
using System.Text.RegularExpressions;
using Languages.Highlighting;
using static Lexing.LanguageTests.SampleLexers;

namespace Lexing.LanguageTests.Highlighting;

/// <summary>What must hold for every language.</summary>
public sealed partial class CatalogTests
{
    private static readonly string[] Awkward =
        ["\r", "\n", "\r\n", " ", "\t", "\0", "\e", "\u0085", "\u2028", "\uFEFF", "\uD83D", "\uDE00", "😀", "é",
            .. "\"'`\\/*#$%@<>()[]{}=-!?&;:".Select(c => $"{c}")];

    // JSON is highlighted by its loose lexer.
    private static readonly Dictionary<string, RangeFinder> Lexers =
        LexerTypes.Where(type => type != typeof(JsonLexer)).ToDictionary(LanguageOf, RangeFinderOf);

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

    // Long enough for lanes.
    [Theory]
    [MemberData(nameof(Names))]
    public void A_long_text_comes_back(string name)
    {
        string sample = SampleOf(name);

        AssertComesBack(name, string.Concat(Enumerable.Repeat(sample, 1 + (100_000 / sample.Length))));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void CRLF_changes_no_category(string name)
    {
        Assert.Equal(Visible("\n"), Visible("\r\n"));

        List<(char, Category)> Visible(string lineEnd)
        {
            string text = SampleOf(name).ReplaceLineEndings(lineEnd);
            return [..
                from piece in Split(name, text)
                from c in text[piece.Start..piece.End]
                where !char.IsWhiteSpace(c)
                select (c, piece.Style.Category)];
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Random_text_comes_back(string name)
    {
        string sample = SampleOf(name);
        var random = new Random(1);
        for (int round = 0; round < 500; round++)
            AssertComesBack(name, string.Concat(Enumerable.Range(0, random.Next(30)).Select(_ => Scrap())), mayStop: true);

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
            ("(", ")"), ("[", "]"), ("{", "}"), ("/*", "*/"), ("(:", ":)"), ("<a>", "</a>"), ("<script>", "</script>"), ("`${", "}`"),
            ("$(", ")"),
            ("\"${", "}\""), ("s\"${", "}\""), ("\"#{", "}\""), ("\"$(", ")\""), ("$\"{", "}\""), ("f\"{", "}\""), ("%q(", ")"),
        ];
        foreach (var (open, close) in nests)
            AssertComesBack(name, string.Concat(Enumerable.Repeat(open, 10_000).Concat(Enumerable.Repeat(close, 10_000))), mayStop: true);
        string indented = string.Concat(Enumerable.Range(0, 300).Select(depth => $"{new string(' ', depth)}if a:\n"));
        AssertComesBack(name, indented, mayStop: true);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_sample_has_a_pair(string name)
    {
        var styles = Split(name, SampleOf(name)).Select(piece => piece.Style).ToHashSet();

        // A properties file has no brackets.
        Assert.Equal(name != "properties", styles.Any(style => style.Closer is { } closer && closer != style && styles.Contains(closer)));
    }

    private static List<Languages.Highlighting.Piece> Split(string name, string text) =>
        Catalog.All.Single(language => language.Name == name).Split(text);

    /// <summary>The pieces join up to any text whatever the lexer does, so the lexer's own tokens are checked too.</summary>
    private static void AssertComesBack(string name, string text, bool mayStop = false)
    {
        var (tokens, errorAt) = Lexers[name](text);
        Require(mayStop || errorAt is null, $"The lexer stops at {errorAt}");
        int done = 0;
        foreach (var (start, end) in errorAt is null ? tokens.Append((text.Length, text.Length)) : tokens)
        {
            Require(done <= start && start <= end, $"The token at {start} overlaps the one before");
            Require(Blanks().IsMatch(text.AsSpan(done, start - done)), $"The lexer drops more than blanks at {done}");
            done = end;
        }

        done = 0;
        foreach (var piece in Split(name, text))
        {
            Require(piece.Start == done && piece.Length > 0, $"The pieces leave a gap or overlap at {done}");
            Require(done == 0 || !char.IsSurrogatePair(text[done - 1], text[done]), $"The pieces split a character at {done}");
            done = piece.End;
        }

        Require(done == text.Length, $"The pieces end at {done}");

        void Require(bool holds, FormattableString problem)
        {
            if (!holds)
                Assert.Fail($"{problem} in {JsonSerializer.Serialize(text[..Math.Min(text.Length, 2000)])}");
        }
    }

    // Some languages skip a backslash that joins two lines.
    [GeneratedRegex(@"\A(?:[\s\uFEFF]|\\[\r\n])*\z")]
    private static partial Regex Blanks();
}
