using Lexing.Tests.Reference;

namespace Lexing.Tests.Harness;

/// <summary>A grammar under test: its lexer on every engine and built at run time, held against the reference.</summary>
internal sealed class Subject(GrammarSpec grammar, CompiledLexer[] lexers)
{
    private readonly ReferenceLexer reference = new(grammar);

    public BuiltLexer Built { get; } = new(grammar);

    private IEnumerable<LexerUnderTest> All => [.. lexers, Built];

    public CompiledLexer On(LexerEngine engine) => lexers.Single(lexer => lexer.Engine == engine);

    /// <summary>Puts all the grammars in one compilation, which costs far less than one each.</summary>
    public static Subject[] Compile(IReadOnlyList<GrammarSpec> grammars)
    {
        var engines = Enum.GetValues<LexerEngine>();
        var sources = grammars.SelectMany((grammar, index) => engines.Select(engine =>
            EnumSource.Write(grammar, Name(index, engine), engine) + Way.DriverSource(Name(index, engine))));
        var run = new GeneratorRun(Way.SharedSource + string.Concat(sources), analyze: false);
        var assembly = run.Load();

        return [.. grammars.Select((grammar, index) => new Subject(grammar, [.. engines.Select(engine => Find(index, engine))]))];

        static string Name(int index, LexerEngine engine) => $"Grammar{index}{engine}";

        CompiledLexer Find(int index, LexerEngine engine) => new(
            grammars[index],
            engine,
            assembly.GetType(Name(index, engine) + "Driver", throwOnError: true)!,
            run.LexerFile(Name(index, engine) + "Lexer"));
    }

    public static Dictionary<string, Subject> Compile<T>(Dictionary<string, T> cases, Func<T, GrammarSpec> grammarOf) =>
        cases.Keys.Zip(Compile([.. cases.Values.Select(grammarOf)])).ToDictionary();

    /// <summary>Lexes the text on every engine in every way, and returns the outcome that all agree on.</summary>
    public Outcome AssertAgrees(string text, int start = 0)
    {
        var expected = reference.Lex(text, start);
        if (Disagreement(text, start, expected) is not null)
        {
            Assert.Fail(SmallestDisagreement(text, start));
        }

        return expected;
    }

    /// <summary>Asks every engine about every kind, and returns how many kinds match.</summary>
    public int AssertIsMatchAgrees(string text) => grammar.Kinds.Count(kind =>
    {
        var expected = reference.IsMatch(kind, text);
        if (All.FirstOrDefault(lexer => lexer.IsMatch(kind, text) != expected) is { } wrong)
        {
            Assert.Fail($"{wrong}IsMatch({kind}, {EnumSource.Quote(text)}) should be {expected}.");
        }

        return expected;
    });

    // Only the text shrinks, since each smaller grammar would take a compilation.
    private string? SmallestDisagreement(string text, int start)
    {
        for (var index = text.Length - 1; index >= start; index--)
        {
            var shorter = text.Remove(index, 1);
            if (Disagreement(shorter, start, reference.Lex(shorter, start)) is not null)
            {
                text = shorter;
            }
        }

        return Disagreement(text, start, reference.Lex(text, start));
    }

    private string? Disagreement(string text, int start, Outcome outcome)
    {
        foreach (var lexer in All)
        {
            foreach (var way in Way.All.Where(way => start == 0 || way.TakesStart))
            {
                var expected = way.AllOrNothing && outcome.Error is not null ? outcome with { Tokens = [] } : outcome;
                string actual;
                try
                {
                    var seen = lexer.Lex(way, text, start);
                    if (seen.SameAs(expected))
                    {
                        continue;
                    }

                    actual = Describe(seen);
                }
                catch (Exception crash)
                {
                    actual = crash.ToString();
                }

                return $"{lexer}{way.Name} on {EnumSource.Quote(text)} from {start}\nexpected: {Describe(expected)}\nactual:   {actual}";
            }
        }

        return null;
    }

    private static string Describe(Outcome outcome) => string.Concat(outcome.Tokens.Select(token =>
        $"{token.Kind} {EnumSource.Quote(token.Text)} at {token.Start}+{token.Length} ({token.Line}:{token.Column}); ")) + outcome.Error;
}
