using Lexing.Tests.Reference;
using static Lexing.Tests.Reference.RuleSpec;

namespace Lexing.Tests.Mixes;

/// <summary>Zero-width rules, and actions that give back their whole token, on every input kind.</summary>
public class EmptyMatchTests
{
    private const string Inner = Ingredients.Inner;

    private static readonly RuleSpec[] Tags =
    [
        Pattern(Kinds.Space, @"[ \n]+", skip: true),
        Pattern(Kinds.Word, "[a-z0-9]+"),
        Literal(Kinds.Sign, "@") with { Push = Inner },
        Pattern(Kinds.Tag, "[a-z]+") with { Mode = Inner },
    ];

    private static readonly Dictionary<string, GrammarSpec> Grammars = new()
    {
        ["peek"] = new([.. Tags, Leave("(?![a-z])")]),
        ["anywhere"] = new([Leave(""), .. Tags]) { Lines = LineStructure.Indentation, HasEnd = true },
        ["regex"] = new([.. Tags, Leave(@"(?=([0-9])\1)|(?<=[a-z]{2})(?= )")]),
        ["first"] = new([Leave("(?=x)"), .. Tags, Leave("") with { Kind = Kinds.Call }]) { Policy = MatchPolicy.First },
        ["guard"] = new([.. Tags, Leave(@"\b").When(it => it.PreviousKind == Kinds.Tag)]) { Unmatched = UnmatchedText.Skip },
        ["at times"] = new([.. Tags, Pattern(Kinds.Remark, " *", skip: true) with { Mode = Inner, Pop = true }]),
        ["cycle"] = new([.. Tags, Leave("(?![a-z])"), ZeroWidth(Kinds.Call, "(?=~)") with { Push = Inner }]),
        ["give back"] = new(
        [
            .. Tags,
            (Pattern(Kinds.Number, "[^a-z]+x?") with { Mode = Inner }).Then(it =>
            {
                if (it.Text[^1] != 'x')
                {
                    it.PopMode();
                    it.Consume(-it.Length);
                }
            }),
            Literal(Kinds.Call, "!").Then(it => it.Consume(-1)),
        ]),
    };

    private static readonly Lazy<Dictionary<string, Mix>> Mixes =
        new(() => Grammars.Keys.Zip(Mix.Compile([.. Grammars.Values], bothEngines: index => index < 2)).ToDictionary());

    public static IEnumerable<object[]> Names => Grammars.Keys.Select(name => new object[] { name });

    [Theory]
    [InlineData("peek", "@ab1 c@", "Sign(@) Tag(ab) Word(1) Word(c) Sign(@)")]
    [InlineData("peek", "@@~a", "Sign(@) Sign(@) Unmatched(~) Word(a)")]
    [InlineData("anywhere", "@ab1", "Sign(@) Tag(ab) Word(1) Newline() End()")]
    [InlineData("regex", "@a1~22 @ab c", "Sign(@) Tag(a) Unmatched(1~) Word(22) Sign(@) Tag(ab) Word(c)")]
    [InlineData("first", "@xy @yx1", "Sign(@) Word(xy) Sign(@) Tag(yx) Word(1)")]
    [InlineData("guard", "@1 a 1", "Sign(@) Tag(a) Word(1)")]
    [InlineData("give back", "@a12x 1", "Sign(@) Tag(a) Number(12x) Word(1)")]
    public void A_match_that_reads_nothing_changes_the_mode(string grammar, string text, string expected) => Check(grammar, text, expected);

    [Fact]
    public void The_empty_match_of_a_rule_that_can_read_text_changes_nothing() =>
        Check("at times", "@a1b c", "Sign(@) Tag(a) Unmatched(1) Tag(b) Word(c)");

    [Theory]
    [InlineData("cycle", "a\n b~", "Word(a) Word(b) error at 2:3")]
    [InlineData("give back", "a !", "Word(a) error at 1:3")]
    public void A_cycle_is_an_error(string grammar, string text, string expected) => Check(grammar, text, expected);

    [Fact]
    public void The_error_of_a_cycle_names_a_rule_and_stays_the_same()
    {
        var grammar = new GrammarBuilder<string>()
            .Pattern("Enter", "", skip: true, push: "A")
            .Pattern("Leave", "(?!a)", skip: true, mode: "A", pop: true)
            .Literal("Letter", "a", mode: "A")
            .Build();
        using var reader = grammar.Open(new StringReader("ab"));

        Assert.True(reader.MoveNext());
        Assert.All(Enumerable.Range(0, 2), _ => Assert.Equal(
            "The lexer makes no progress at line 1, column 2 in mode A. The rule Leave matches there again and again, and reads no text.",
            Assert.Throws<LexerException>(() => reader.MoveNext()).Message));
        Assert.Single(grammar.Tokenize("a"));
        Assert.Empty(grammar.Warnings);
    }

    [Fact]
    public void A_zero_width_rule_matches_at_the_end_of_the_text()
    {
        var grammar = new GrammarBuilder<string>()
            .Literal("At", "@", mode: "Default, A", push: "A")
            .Pattern("Leave", "(?![@a-z])", skip: true, mode: "A", pop: true)
            .Build();
        var lexer = grammar.Lex(new string('@', 128));

        Assert.Equal(128, lexer.Fill(new Token<string>[200]));
        Assert.Equal("Default", lexer.Mode);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Random_texts_give_the_tokens_of_the_reference(string grammar)
    {
        var random = new Random(1);
        string[] pieces = ["@", "@", "a", "bc", "x", "1", "22", " ", " ", "\n", "\u00E9", "\uD83D\uDE80", "?"];
        foreach (var length in Enumerable.Range(0, 30).Append(2500).Concat(Enumerable.Range(20, 20)))
        {
            Mixes.Value[grammar].AssertAgrees(string.Concat(random.GetItems(pieces, length)));
        }
    }

    private static RuleSpec Leave(string pattern) => ZeroWidth(Kinds.Remark, pattern) with { Mode = Inner, Pop = true };

    private static void Check(string grammar, string text, string expected) =>
        Assert.Equal(expected, Mix.Show(Mixes.Value[grammar].AssertAgrees(text)));
}
