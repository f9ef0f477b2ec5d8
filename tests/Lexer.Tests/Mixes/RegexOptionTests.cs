using System.Reflection;
using System.Runtime.Loader;
using System.Text.RegularExpressions;
using Lexing.Tests.Streams;

namespace Lexing.Tests.Mixes;

/// <summary>The timeout only ends a test that would hang.</summary>
[GenerateLexer(MatchTimeoutMilliseconds = 10_000)]
internal enum Unwinding
{
    [TokenPattern("a(a|aa|)+$", Options = RegexOptions.NonBacktracking)] Last,
    [TokenPattern("a+!")] Shout,
}

#pragma warning disable LEX006 // These patterns are meant to be exponential on a backtracking engine.

internal enum Patient
{
    [TokenPattern(@"(a|aa)+\1b")] Slow,
    [TokenPattern("a+!")] Shout,
}

[GenerateLexer(MatchTimeoutMilliseconds = 20)]
internal enum Blamed
{
    [TokenPattern(@"(a|aa)+\1b")] Earlier,
    [TokenPattern(@"([ax]|[ax]{2})+\1c")] Later,
    [TokenPattern(@"([axy]|[axy]{2})+\1d", Guard = "Always")] Guarded,
    [TokenUnmatched] Other,
}

#pragma warning restore LEX006

internal ref partial struct BlamedLexer
{
    private static bool Always() => true;
}

/// <summary>It runs alone, since one test changes a setting of the whole process.</summary>
[Collection(nameof(RegexOptionTests))]
[CollectionDefinition(nameof(RegexOptionTests), DisableParallelization = true)]
public class RegexOptionTests
{
    private const string DefaultTimeout = "REGEX_DEFAULT_MATCH_TIMEOUT";

    [Fact]
    public void NonBacktracking_is_kept()
    {
        var text = new string('a', 100) + "!" + new string('a', 100);
        Token<Unwinding>[] expected = [new(Unwinding.Shout, 0, 101), new(Unwinding.Last, 101, 100)];

        Assert.Equal(expected, UnwindingLexer.Tokenize(text));
        Assert.Equal(expected, UnwindingLexer.CreateDocument(text));
        Assert.Equal(["Shout", "Last"], UnwindingLexer.Open(PieceReader.Of(text, 7)).ToEnd().Select(token => token.Kind));
    }

    [Fact]
    public void A_built_grammar_keeps_it_too()
    {
        var grammar = new GrammarBuilder<string> { MatchTimeout = TimeSpan.FromSeconds(10) }
            .Pattern("Last", "a(a|aa|)+$", options: RegexOptions.NonBacktracking).Pattern("Shout", "a+!").Build();

        Assert.Equal([new("Shout", 0, 101), new("Last", 101, 2)], grammar.Tokenize(new string('a', 100) + "!aa"));
    }

    [Theory]
    [InlineData(nameof(LexSlowly))]
    [InlineData(nameof(LexSlowlyWithBuiltGrammar))]
    public void The_default_timeout_of_the_process_is_not_inherited(string method)
    {
        // The setting is read once for each load of an assembly. Make sure that the usual Regex has read it, and load copies.
        Assert.Equal(Regex.InfiniteMatchTimeout, new Regex(method).MatchTimeout);
        var context = new AssemblyLoadContext(null);
        context.LoadFromAssemblyPath(typeof(Regex).Assembly.Location);
        context.LoadFromAssemblyPath(typeof(LexerException).Assembly.Location);
        var copy = context.LoadFromAssemblyPath(typeof(RegexOptionTests).Assembly.Location).GetType(typeof(RegexOptionTests).FullName!)!;
        AppContext.SetData(DefaultTimeout, TimeSpan.FromMilliseconds(1));
        try
        {
            Assert.Equal(1, Call(nameof(DefaultMilliseconds)));
            Assert.Equal(1, Call(method));
        }
        finally
        {
            AppContext.SetData(DefaultTimeout, null);
        }

        int Call(string name) => copy.GetMethod(name, BindingFlags.NonPublic | BindingFlags.Static)!.CreateDelegate<Func<int>>()();
    }

    // Every rule that can start with the letter would run out of time, and the first of them does.
    [Theory]
    [InlineData("", 'a', "Earlier")]
    [InlineData("", 'x', "Later")]
    [InlineData("", 'y', "Guarded")]
    [InlineData("~~", 'a', "Earlier")]
    public void A_timeout_blames_the_rule_that_met_it(string before, char letter, string rule)
    {
        var text = before + new string(letter, 100);
        var expected = $"The rule {rule} ran past its timeout of 20 ms at line 1, column {before.Length + 1}.";

        Assert.Equal(expected, Assert.Throws<LexerException>(() => BlamedLexer.Tokenize(text)).Message);
        Assert.Equal(expected, BlamedLexer.Open(new StringReader(text)).ToError().Error.Message);
        Assert.Equal(expected, BlamedLexer.CreateDocument(text).Error?.Message);
    }

    [Theory]
    [InlineData('a', "Earlier")]
    [InlineData('x', "Later")]
    public void So_it_does_in_a_built_grammar(char letter, string rule)
    {
        var grammar = new GrammarBuilder<string> { MatchTimeout = TimeSpan.FromMilliseconds(20) }
            .Pattern("Earlier", @"(a|aa)+\1b").Pattern("Later", @"([ax]|[ax]{2})+\1c").Build();

        var error = Assert.Throws<LexerException>(() => grammar.Tokenize(new string(letter, 100)));

        Assert.Equal($"The rule {rule} ran past its timeout of 20 ms at line 1, column 1.", error.Message);
    }

    private static int DefaultMilliseconds() => (int)new Regex(DefaultTimeout).MatchTimeout.TotalMilliseconds;

    // The first rule backtracks some million times before it fails.
    private static int LexSlowly() => PatientLexer.Tokenize(new string('a', 30) + "!").Count;

    private static int LexSlowlyWithBuiltGrammar() => new GrammarBuilder<int>()
        .Pattern(0, @"(a|aa)+\1b").Pattern(1, "a+!").Build().Tokenize(new string('a', 28) + "!").Count;
}
