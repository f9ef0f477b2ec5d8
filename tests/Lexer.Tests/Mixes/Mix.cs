using System.Reflection;
using System.Text.RegularExpressions;
using Lexing.Tests.Harness;
using Lexing.Tests.Reference;

namespace Lexing.Tests.Mixes;

/// <summary>A grammar that mixes features, and every real lexer that can run it, held against the reference.</summary>
internal sealed class Mix
{
    private readonly List<MixedLexer> lexers = [];

    private Mix(GrammarSpec grammar) => (Grammar, Reference) = (grammar, new(grammar));

    public GrammarSpec Grammar { get; }

    public ReferenceLexer Reference { get; }

    /// <summary>Puts all the grammars in one compilation, which costs far less than one each.</summary>
    /// <param name="grammars">The grammars.</param>
    /// <param name="bothEngines">Whether the grammar at an index gets a lexer on the regex engine too.</param>
    /// <param name="edit">A change to make to the generated code.</param>
    public static Mix[] Compile(IReadOnlyList<GrammarSpec> grammars, Func<int, bool> bothEngines, Func<string, string>? edit = null)
    {
        var sources = grammars.SelectMany((grammar, index) =>
            Engines(index).Select(engine => Source(grammar, engine, $"{engine}{index}")));
        var run = new GeneratorRun(SpanWays.Built + string.Concat(sources), analyze: false);
        var assembly = edit is null ? run.Load() : run.LoadEdited(edit);
        Mix[] mixes = [.. grammars.Select(grammar => new Mix(grammar))];
        foreach (var (index, mix) in mixes.Index())
        {
            foreach (var engine in Engines(index))
            {
                mix.AddGenerated(assembly, engine, $"{engine}{index}");
            }

            if (!mix.Grammar.HasCallbacks)
            {
                mix.AddBuilt(assembly.GetType("BuiltWays", throwOnError: true)!);
            }
        }

        return mixes;

        LexerEngine[] Engines(int index) => bothEngines(index) ? [LexerEngine.Auto, LexerEngine.Regex] : [LexerEngine.Auto];
    }

    /// <summary>Each token as <c>Kind(text)</c>, then the place of any error.</summary>
    public static string Show(Outcome outcome) => string.Join(' ', outcome.Tokens.Select(token => $"{token.Kind}({token.Text})")
        .Concat(outcome.Error is { } error ? [$"error at {error.Line}:{error.Column}"] : []));

    /// <summary>Returns the outcome that the reference and all the lexers agree on.</summary>
    public Outcome AssertAgrees(string text)
    {
        var expected = Reference.Lex(text);
        if (lexers.Find(lexer => Disagreement(lexer, text, expected) is not null) is { } wrong)
        {
            text = Shrink(wrong, text);
            var source = MixedSource.Write(Grammar, LexerEngine.Auto, FitsUtf8(Grammar));
            Assert.Fail($"{wrong.Name} on {EnumSource.Quote(text)}\n{Disagreement(wrong, text, Reference.Lex(text))}\n{source}");
        }

        return expected;
    }

    /// <summary>Lets each type of lexer meet a long text, after which it uses the lanes on short ones too.</summary>
    public void StartLanes(string longText) =>
        lexers.FindAll(lexer => lexer.Name.EndsWith("Tokenize", StringComparison.Ordinal)).ForEach(lexer => lexer.Lex(longText));

    private static bool FitsUtf8(GrammarSpec grammar) =>
        Build(grammar).Notes.Count == 0 && !grammar.Rules.Any(rule => CountsUnits(rule.Guard?.Source + rule.Action?.Source));

    /// <summary>Whether a callback works with offsets or counts, which in UTF-8 are in bytes.</summary>
    private static bool CountsUnits(string source) => Regex.IsMatch(source, @"it\.Start %|it\.Text\[1\]|IsNext\([^)]*, 1\)");

    private static string Source(GrammarSpec grammar, LexerEngine engine, string space)
    {
        var utf8 = engine == LexerEngine.Auto && FitsUtf8(grammar);
        return $$"""
            namespace {{space}}
            {
            {{MixedSource.Write(grammar, engine, utf8)}}
            {{SpanWays.Chars}}
            {{(utf8 ? SpanWays.Utf8 : "")}}
            public static class Inputs
            {
                public static readonly Func<System.IO.TextReader, TokenReader<Kinds>> Open = reader => KindsLexer.Open(reader);
                public static readonly Func<string, TokenDocument<Kinds>> Create = text => KindsLexer.CreateDocument(text);
                public static readonly Func<string, TokenCursor<Kinds>> Parse = KindsLexer.CreateCursor;
            }
            }

            """;
    }

    private static Grammar<string> Build(GrammarSpec grammar)
    {
        try
        {
            return Builder(grammar).Build();
        }
        catch (GrammarException error) when (error.Errors.All(each => each.Id == "LEX002"))
        {
            // A builder refuses a rule that can never win. Its stand-in keeps its kind and modes, and matches no text of a test.
            var refused = error.Errors.Select(each => each.RuleIndex).ToHashSet();
            var rules = grammar.Rules.Select((rule, index) =>
                refused.Contains(index) ? rule with { Text = $"\uE123{index}\uE123" } : rule);
            return Builder(grammar with { Rules = [.. rules] }).Build();
        }
    }

    private static GrammarBuilder<string> Builder(GrammarSpec grammar)
    {
        var builder = new GrammarBuilder<string> { Policy = grammar.Policy };
        foreach (var rule in grammar.Rules)
        {
            _ = rule.IsLiteral
                ? builder.Literal(rule.Kind, rule.Text, rule.Skip, false, rule.Mode, rule.Push, rule.Pop, rule.Switch)
                : builder.Pattern(rule.Kind, rule.Text, rule.Skip, default, rule.Mode, rule.Push, rule.Pop, rule.Switch);
        }

        grammar.Rules.Where(rule => rule.More).ToList().ForEach(rule => builder.More(rule.Kind));
        Array.ForEach(grammar.Trivia, kind => builder.Trivia(kind));
        Array.ForEach(grammar.Pairs, pair => builder.Pair(pair.Opener, pair.Closer));
        if (grammar.Unmatched != UnmatchedText.Throw)
        {
            builder.Unmatched(Kinds.Unmatched, grammar.Unmatched == UnmatchedText.Skip);
        }

        if (grammar.HasEnd)
        {
            builder.End(Kinds.End);
        }

        return grammar.Lines switch
        {
            LineStructure.Newlines => builder.Newline(Kinds.Newline),
            LineStructure.Indentation => builder.Indentation(Kinds.Newline, Kinds.Indent, Kinds.Dedent),
            _ => builder,
        };
    }

    private string? Disagreement(MixedLexer lexer, string text, Outcome expected)
    {
        try
        {
            bool IsPassedOver(SeenToken token) => lexer.IsCursor && (token.Kind == Kinds.End || Grammar.Trivia.Contains(token.Kind));
            return (expected with { Tokens = [.. expected.Tokens.Where(token => !IsPassedOver(token))] }).Difference(lexer.Lex(text));
        }
        catch (Exception crash)
        {
            return crash.ToString();
        }
    }

    private void AddGenerated(Assembly assembly, LexerEngine engine, string space)
    {
        var (name, inputs) = ($"Engine {engine}", assembly.GetType($"{space}.Inputs", throwOnError: true)!);
        lexers.AddRange(MixedLexer.OnSpans(name, assembly.GetType($"{space}.Ways", throwOnError: true)!));
        lexers.AddRange(ForKinds(nameof(MixedLexer.OnStreams), "Open"));
        lexers.AddRange(ForKinds(nameof(MixedLexer.OnDocuments), "Create"));
        lexers.AddRange(ForKinds(nameof(MixedLexer.OnCursors), "Parse"));
        if (assembly.GetType($"{space}.Utf8Ways") is { } utf8Ways)
        {
            lexers.AddRange(MixedLexer.OnUtf8(utf8Ways));
        }

        IEnumerable<MixedLexer> ForKinds(string method, string input) => (IEnumerable<MixedLexer>)typeof(MixedLexer).GetMethod(method)!
            .MakeGenericMethod(assembly.GetType($"{space}.Kinds", throwOnError: true)!)
            .Invoke(null, [name, inputs.GetField(input)!.GetValue(null)])!;
    }

    private void AddBuilt(Type ways)
    {
        var built = Build(Grammar);
        lexers.AddRange(MixedLexer.OnSpans("Built", ways, built));
        lexers.AddRange(MixedLexer.OnStreams("Built", reader => built.Open(reader)));
        lexers.AddRange(MixedLexer.OnDocuments("Built", text => built.CreateDocument(text)));
        lexers.AddRange(MixedLexer.OnCursors<string>("Built", built.CreateCursor));
    }

    // Removes ever smaller pieces, but never half of a surrogate pair, which UTF-8 could not hold.
    private string Shrink(MixedLexer lexer, string text)
    {
        var budget = 1_000_000;
        for (var size = (text.Length + 1) / 2; size > 0; size = size == 1 ? 0 : (size + 1) / 2)
        {
            for (var start = text.Length - size; start >= 0 && budget > 0; start -= size)
            {
                var shorter = text.Remove(start, size);
                var isWhole = !char.IsLowSurrogate(text[start]) && !char.IsHighSurrogate(text[start + size - 1]);
                budget -= shorter.Length;
                text = isWhole && Disagreement(lexer, shorter, Reference.Lex(shorter)) is not null ? shorter : text;
            }
        }

        return text;
    }
}
