using System.Reflection;
using System.Text;
using Lexing.CompilerServices;
using Lexing.Tests.Harness;
using Lexing.Tests.Reference;
using static Lexing.Tests.Reference.RuleSpec;

namespace Lexing.Tests.Inputs;

internal enum Wary
{
    [TokenPattern("(?:xy)+z", Guard = nameof(WaryLexer.Always))] Run,
    [TokenPattern("[xy]+!", Guard = nameof(WaryLexer.Always))] Shout,
    [TokenPattern(@"x(?:yx)*\?")] Question,
    [TokenLiteral("x")] Ex,
    [TokenUnmatched] Other,
}

internal ref partial struct WaryLexer
{
    public long Wasted => Waste<char>.Of(ref __scanner.Cursor);

    public static bool Always() => true;
}

[GenerateLexer(Policy = MatchPolicy.First)]
internal enum Beaten
{
    [TokenLiteral("x")] Ex,
    [TokenPattern("[xy]+z?y", Guard = nameof(BeatenLexer.Always))] Run,
}

internal ref partial struct BeatenLexer
{
    public long Wasted => Waste<char>.Of(ref __scanner.Cursor);

    public static bool Always() => true;
}

/// <summary>
/// Counts the automaton's steps past the ends of its matches. Plain longest match would take thousands for each character.
/// </summary>
public class LinearTimeTests
{
    private const int Length = 40_000;
    private const int StepsPerCharacter = 16;

    private static readonly RuleSpec Comment = Pattern("Remark", @"/\*[\s\S]*?\*/");

    private static readonly Dictionary<string, (GrammarSpec Grammar, string Unit)> Cases = new()
    {
        ["unclosed comments"] = (Strict(Comment, Pattern("Sign", "[/*x]"), Pattern("Space", " +", skip: true)), "/* x "),
        ["unclosed comments, unmatched"] = (new(Comment, Literal("Ex", "x")), "/* x "),
        ["unclosed comments beyond ASCII"] = (new(Comment, Pattern("Word", @"\w+")), "/*\u00E9\u4E2D\uD83D\uDE80"),
        ["pairs"] = (Strict(Pattern("Run", "(?:xy)+z"), Pattern("One", "[xy]")), "xy"),
        ["pairs, unmatched"] = (new(Pattern("Run", "(?:xy)+z")), "xy"),
        ["search"] = (new(Pattern("Mail", @"\w+@\w+")) { Unmatched = UnmatchedText.Skip }, "a\u00E9"),
        ["optional tail"] = (Strict(Pattern("Key", "k(?:.*z)?"), Pattern("Remark", "//.*")), "k"),
        ["optional tail, in lines"] = (new(Pattern("Key", "k(?:.*z)?")), new string('k', 3000) + "\n"),
        ["periods"] = (Strict(Pattern("Two", "(?:aa)+b"), Pattern("Three", "(?:aaa)+c"), Literal("One", "a")), "a"),
        ["first rule wins"] =
            (Strict(Pattern("Run", "[xy]*z"), Pattern("One", "[xy]"), Pattern("Rest", "[xy]+!")) with { Policy = MatchPolicy.First }, "xy"),
        ["lookahead that passes"] = (new(Pattern("One", @"a(?=a*\z)")), "a"),
        ["lookahead that fails"] = (Strict(Pattern("Call", @"\w(?=\w*\()"), Pattern("One", @"\w")), "a\u00E9"),
        ["lookaheads by turns"] = (Strict(Pattern("Even", "a(?=(?:aa)*$)"), Pattern("Odd", "a(?!(?:aa)*$)")), "a"),
        ["lookahead within a token"] = (Strict(Pattern("Two", "a(?![ab]*c)b")), "ab"),
        ["longest, lazy"] = (new(Pattern("Tag", "<.*?(?:>|>>)|<") with { Longest = true }), "<a"),
        ["code points"] = (new(Pattern("Face", @"\p{So}(?=.*$)")) { CodePoints = true }, "\uD83D\uDE80"),
        ["modes"] = (Strict(
            Pattern("Run", "[xy]+z"),
            Literal("Ex", "x") with { Push = "Inner" },
            Pattern("Shout", "[xy]+!") with { Mode = "Inner" },
            Literal("Why", "y") with { Mode = "Inner", Pop = true }), "xy"),
    };

    private static readonly Dictionary<string, GrammarSpec> HugeTokens = new()
    {
        ["closed"] = Strict(Pattern("Quoted", @"'(?:[^'\\]|\\.)*'")),
        ["unclosed"] = Strict(Pattern("Closed", @"'(?:[^'\\\n]+|\\.)*'"), Pattern("Unclosed", @"'(?:[^'\\\n]+|\\.)*")),
    };

    private static readonly Lazy<Dictionary<string, Probe>> Probes = new(() =>
        Cases.Keys.Concat(HugeTokens.Keys).Zip(Probe.Compile([.. Cases.Values.Select(each => each.Grammar), .. HugeTokens.Values]))
            .ToDictionary());

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_span_takes_linear_time_and_no_memory(string name)
    {
        var (probe, text) = (Probes.Value[name], Repeat(Cases[name].Unit, Length));
        var utf8 = Encoding.UTF8.GetBytes(text);

        Assert.InRange(probe.WastedSteps(text), text.Length, StepsPerCharacter * text.Length);
        Assert.InRange(probe.WastedSteps(utf8), utf8.Length, StepsPerCharacter * utf8.Length);

        // The least of a few runs, since the runtime may allocate on this thread as it compiles.
        Assert.Equal(0, Enumerable.Range(0, 3).Min(_ =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            probe.WastedSteps(text);
            probe.WastedSteps(utf8);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Streams_and_documents_take_linear_time(string name) =>
        CheckResumed((dynamic)Probes.Value[name].Resumable, Probes.Value[name], Repeat(Cases[name].Unit, Length));

    [Theory]
    [MemberData(nameof(Names))]
    public void A_built_grammar_takes_linear_time(string name)
    {
        var (built, text) = (new BuiltLexer(Cases[name].Grammar), Repeat(Cases[name].Unit, Length));

        Assert.InRange(built.WastedSteps(text), text.Length, StepsPerCharacter * text.Length);
        CheckResumed(built.Resumable, Probes.Value[name], text);
    }

    [Theory]
    [InlineData("closed", "a", "'", 10_000_000, "Quoted")]
    [InlineData("closed", @"\'", "'", 10_000_000, "Quoted")]
    [InlineData("unclosed", "a", "", 100_000, "Unclosed")]
    public void A_huge_token_wastes_no_steps(string name, string unit, string closer, int length, string kind)
    {
        var (probe, text) = (Probes.Value[name], $"'{Repeat(unit, length)}{closer}");

        Assert.Equal([(kind, text.Length)], probe.LexChars(text).Tokens.Select(token => (token.Kind, token.Length)));
        Assert.Equal(0, probe.WastedSteps(text));
        CheckResumed((dynamic)probe.Resumable, probe, $"'{Repeat(unit, Length)}{closer}");
    }

    [Fact]
    public void A_million_short_tokens_take_linear_time() =>
        Assert.InRange(Probes.Value["optional tail"].WastedSteps(new string('k', 1_000_000)), 1_000_000, StepsPerCharacter * 1_000_000);

    [Fact]
    public void Guarded_rules_take_linear_time()
    {
        var text = Repeat("xy", Length);
        var lexer = new WaryLexer(text + " xyxyz");
        var kinds = new List<Wary>();
        while (lexer.MoveNext())
        {
            kinds.Add(lexer.Kind);
        }

        Assert.Equal([.. text.Select(c => c == 'x' ? Wary.Ex : Wary.Other), Wary.Run], kinds);
        Assert.InRange(lexer.Wasted, Length, StepsPerCharacter * Length);
    }

    [Fact]
    public void A_guarded_rule_that_has_already_lost_does_not_run()
    {
        var lexer = new BeatenLexer("xxxx");

        Assert.Equal((4, 0), (lexer.Fill(new Token<Beaten>[5]), lexer.Wasted));
    }

    private static GrammarSpec Strict(params RuleSpec[] rules) => new(rules) { Unmatched = UnmatchedText.Throw };

    private static string Repeat(string unit, int length) => new StringBuilder().Insert(0, unit, length / unit.Length).ToString();

    private static void CheckResumed<TKind>(Resumable<TKind> lexer, Probe probe, string text)
    {
        var expected = probe.LexChars(text).Tokens.Select(token => (token.Kind, token.Start, token.Length)).ToList();
        var steps = new long[1];
        foreach (var readSize in new[] { 61, 4096 })
        {
            using var reader = new Metered<TKind>(lexer, steps).Open(new Trickle(text, readSize), null);
            var tokens = new List<(string, int, int)>();
            while (reader.MoveNext())
            {
                tokens.Add(($"{reader.Kind}", (int)reader.Start, reader.Text.Length));
            }

            AssertLinear(tokens, $"Reads of {readSize}");
        }

        var document = new Metered<TKind>(lexer, steps).CreateDocument(text);
        AssertLinear(document.Select(token => ($"{token.Kind}", token.Start, token.Length)), "A new document");
        document.Edit(text.Length - 1, 1, text.AsSpan(^1));
        AssertLinear(document.Select(token => ($"{token.Kind}", token.Start, token.Length)), "An edit");

        // An undecided token is tried again each time it has grown by an eighth, so the constant is larger.
        void AssertLinear(IEnumerable<(string, int, int)> tokens, string way)
        {
            Assert.True(expected.SequenceEqual(tokens), $"{way} gave other tokens.");
            Assert.True(steps[0] <= 4L * StepsPerCharacter * text.Length, $"{way} took {steps[0] / text.Length} steps for each character.");
            steps[0] = 0;
        }
    }

    /// <summary>Adds up the wasted steps of all scans, and the text of each token that must be tried again.</summary>
    private sealed class Metered<TKind>(Resumable<TKind> lexer, long[] steps) : Resumable<TKind>
    {
        private static readonly Func<object, object> Copy =
            typeof(object)
                .GetMethod(nameof(MemberwiseClone), BindingFlags.NonPublic | BindingFlags.Instance)!.CreateDelegate<Func<object, object>>();

        public override RuleTable Rules => lexer.Rules;

        public override int Mode => lexer.Mode;

        public override void Reset() => Own().Reset();

        public override int Scan(ref Cursor<char> cursor, Span<Token<TKind>> tokens, Span<int> rules)
        {
            var before = Waste<char>.Of(ref cursor);
            var count = Own().Scan(ref cursor, tokens, rules);
            steps[0] += Waste<char>.Of(ref cursor) - before + (cursor.IsUndecided ? cursor.Source.Length - cursor.End : 0);
            return count;
        }

        public override bool Equals(object? obj) => obj is Metered<TKind> other && other.Inner.Equals(lexer);

        public override int GetHashCode() => lexer.GetHashCode();

        private Resumable<TKind> Inner => lexer;

        // A document keeps shallow copies of this, which must not share a lexer that changes.
        private Resumable<TKind> Own() => lexer = (Resumable<TKind>)Copy(lexer);
    }

    private sealed class Trickle(string text, int readSize) : StringReader(text)
    {
        public override int Read(char[] buffer, int index, int count) => base.Read(buffer, index, Math.Min(count, readSize));
    }
}
