using System.Text;
using System.Text.RegularExpressions;
using Lexing.Core.Patterns;

namespace Lexing.Tests.Features;

[GenerateLexer(Utf8 = true, CodePoints = true)]
internal enum Labelled
{
    [TokenPattern(@"(?<call>\w+)(?=\s*\()|(?<name>\w+)")] Word,
    [TokenPattern("<(?<tag>.*?)(?:>|>>)", Longest = true)] Tag,
    [TokenUnmatched(Skip = true)] Other,
}

/// <summary>Longest and CodePoints, by example. <c>DensePropertyTests</c> holds them against an oracle.</summary>
public class OptionTests
{
    [Theory]
    [InlineData("=|==|===", "====", "===")]
    [InlineData(@"[0-9]+|[0-9]*\.[0-9]+", "1.5", "1.5")]
    [InlineData("a?(?:ab)?", "ab", "ab")]
    [InlineData("(?:a*|b)*c", "abac", "abac")]
    [InlineData(@"/\*.*?\*/", "/* a */ b */", "/* a */")]
    [InlineData("<.*?(?:>|>>)", "<a>>b>>", "<a>>")]
    [InlineData("a|a.*?b", "axbxb", "axb")]
    [InlineData(@"'(?:\\.|.)*?'", @"'a\'b' 'c'", @"'a\'b'")]
    [InlineData(@"'(?:\\.|.)*?'", @"'a\\' 'c'", @"'a\\'")]
    [InlineData(@"'(?:\\.|.)*?'", @"'a\'b", @"'a\'")]
    [InlineData(@"#.*?(?:\n|\z)", "#a", "#a")]
    [InlineData("(?:a|ab)(?=b*c)", "abbc", "ab")]
    [InlineData("(?i)\u00E9|\u00E9t\u00E9", "\u00C9T\u00C9", "\u00C9T\u00C9")]
    public void Longest_takes_the_longest_match(string pattern, string text, string token) =>
        Assert.Equal(token, FirstToken(new GrammarBuilder<int>().Pattern(1, pattern, longest: true), text));

    [Theory]
    [InlineData(".", "😀😀", "😀")]
    [InlineData("😀+", "😀😀😁", "😀😀")]
    [InlineData(@"\uD83D\uDE00{2}", "😀😀😀", "😀😀")]
    [InlineData(@"[\uD83D\uDE00-\uD83D\uDE4F]+", "😀🙏🚀", "😀🙏")]
    [InlineData(@"[\uD800-\uDBFF\uDC00-\uDFFF]", "😀", null)]
    [InlineData(@"[\u{1F600}-🙏-[😁]]+", "😀🙏😁", "😀🙏")]
    [InlineData(@"\u{61}\\u{2}", @"a\uu", @"a\uu")]
    [InlineData(@"\p{XID_Start}\p{XID_Continue}*", "𐐀é_𝟎·😀", "𐐀é_𝟎·")]
    [InlineData(@"\p{XID_Start}", "\u2E2F", null)]
    [InlineData(@"[^\P{XID_Start}a]+", "℘ba", "℘b")]
    [InlineData(@"a\b", "a𐐀", null)]
    [InlineData("(?i)𐐀+", "𐐨𐐀", "𐐨𐐀")]
    [InlineData(@"(.)\1", "😀😀", "😀😀")]
    [InlineData(@"(?i)(?>[^𐐀]+)", "a😀𐐨", "a😀")]
    [InlineData(@"(?(?=\w)\w{2}|.)", "𐐀𐐀𐐀", "𐐀𐐀")]
    public void CodePoints_takes_whole_code_points(string pattern, string text, string? token) =>
        Assert.Equal(token, FirstToken(new GrammarBuilder<int> { CodePoints = true }.Pattern(1, pattern), text));

    [Theory]
    [InlineData(@"(a)\1", "cannot run a backreference. Write that another way, or remove Longest.")]
    [InlineData("(?>a+)b", "cannot run an atomic group.")]
    [InlineData("(?<=ab)c", "cannot run a lookbehind of more than one character.")]
    [InlineData("(?:a*)*?b", "cannot run a loop whose body can match nothing.")]
    [InlineData("[xy]*x[xy]{25}", "it would be too large.")]
    [InlineData(@"a\u{110000}", @"cannot have an escape that is not from \u{0} to \u{10FFFF}.")]
    [InlineData("[🙏-😀]", "cannot have a reversed range.")]
    [InlineData(@"\u{1F600}\p{Emoji}", "Unknown property 'Emoji'.")]
    public void A_pattern_that_cannot_have_an_option_is_told_why(string pattern, string reason)
    {
        var builder = new GrammarBuilder<int> { CodePoints = true }.Pattern(1, pattern, longest: true);

        var error = Assert.Single(Assert.Throws<GrammarException>(() => builder.Build()).Errors);

        Assert.Equal("LEX001", error.Id);
        Assert.Contains(reason, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Sound_rules_with_the_options_get_no_warning()
    {
        var grammar = new GrammarBuilder<string> { CodePoints = true }
            .Pattern("Name", @"[a-z]+")
            .Pattern("Mixed", "a|😀+")
            .Pattern("Face", "[😁-🙏]")
            .Pattern("Equals", "=|==", longest: true)
            .Pattern("Other", "(?s).")
            .Build();

        Assert.Empty(grammar.Warnings);
    }

    [Fact]
    public void An_error_names_the_rule_that_got_furthest()
    {
        var grammar = new GrammarBuilder<string> { CodePoints = true }.Pattern("Run", @"\p{So}+(?:!|!!)", longest: true).Build();

        var error = Assert.Throws<LexerException>(() => grammar.Tokenize("😀😀𐐀"));

        Assert.Contains("The Run that starts here cannot go on with '𐐀'", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_capture_sees_as_far_ahead_as_its_rule_on_bytes_and_in_a_stream()
    {
        const string Text = "𐐀a      (b      <😀>>";
        var (fromBytes, fromStream) = (new List<string>(), new List<string>());

        foreach (var token in new LabelledUtf8Lexer(Encoding.UTF8.GetBytes(Text)))
        {
            fromBytes.Add(Encoding.UTF8.GetString([.. token.Capture("call"), .. "|"u8, .. token.Capture("name"), .. token.Capture("tag")]));
        }

        for (var reader = LabelledLexer.Open(Streams.PieceReader.Of(Text, 1)); reader.MoveNext();)
        {
            fromStream.Add($"{reader.Capture("call")}|{reader.Capture("name")}{reader.Capture("tag")}");
        }

        Assert.Equal(["𐐀a|", "|b", "|😀"], fromBytes);
        Assert.Equal(fromBytes, fromStream);
    }

    [Fact]
    public void Case_is_folded_as_Regex_folds_it()
    {
        var units = Enumerable.Range(0, 0x10000).Select(c => (char)c).ToList();
        var all = new string([.. units]);

        // Two different characters differ in some bit, so a wrong or missing pair shows in the set of those that have that bit.
        foreach (var (bit, value) in Enumerable.Range(0, 16).SelectMany(bit => new[] { (bit, 0), (bit, 1) }))
        {
            var set = CharSet.UnionOf(units.Where(c => ((c >> bit) & 1) == value && HasCase(c)).Select(c => CharSet.Of(c)));
            var pattern = $"[{string.Concat(set.Ranges.Select(range => $@"\u{range.First:X4}-\u{range.Last:X4}"))}]";
            var expected = Regex.Matches(all, pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)
                .Select(match => match.Index);

            Assert.Equal(
                expected, CaseFolding.Fold(set).Ranges.SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1)));
        }

        static bool HasCase(char c) => c is < '\u3000' or (>= '\uA600' and < '\uAC00') or >= '\uFB00';
    }

    private static string? FirstToken(GrammarBuilder<int> builder, string text)
    {
        var lexer = builder.Unmatched(0).Build().Lex(text);
        return lexer.MoveNext() && lexer.Kind == 1 ? lexer.Text.ToString() : null;
    }
}
