namespace Lexing.Tests.Features;

public enum Bracket
{
    [TokenLiteral("{"), TokenPair(nameof(CloseBrace))] OpenBrace,
    [TokenLiteral("$"), TokenPair(nameof(CloseBrace))] OpenHole,
    [TokenLiteral("}")] CloseBrace,
    [TokenLiteral("("), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")")] CloseParen,
    [TokenLiteral("a")] Letter,
}

public class PairTests
{
    [Theory]
    [InlineData(Bracket.OpenHole, Bracket.CloseBrace, true)]
    [InlineData(Bracket.CloseBrace, Bracket.OpenBrace, false)]
    [InlineData(Bracket.CloseParen, Bracket.OpenParen, false)]
    [InlineData(Bracket.Letter, null, false)]
    public void A_kind_knows_its_partner(Bracket kind, Bracket? expected, bool opens)
    {
        Assert.Equal(expected, BracketLexer.Pairs.TryGetPartner(kind, out var partner) ? partner : null);
        Assert.Equal(opens, BracketLexer.Pairs.Opens(kind));
    }

    [Theory]
    [InlineData("((a))", "4 3 -1 1 0")]
    [InlineData("{$}}", "3 2 1 0")]
    [InlineData("{(}", "2 -1 0")]
    [InlineData(")(()", "-1 -1 3 2")]
    public void A_token_finds_its_partner(string text, string expected)
    {
        var tokens = BracketLexer.Tokenize(text);

        Assert.Equal(expected, string.Join(' ', tokens.Select((_, index) => BracketLexer.Pairs.FindPartner(tokens, index))));
    }

    [Theory]
    [InlineData('a', 'c')]
    [InlineData('b', 'c')]
    [InlineData('c', 'a')]
    [InlineData('c', 'c')]
    public void A_kind_has_one_role(char opener, char closer) =>
        Assert.Throws<ArgumentException>(() => new TokenPairs<char>(('a', 'b'), (opener, closer)));
}
