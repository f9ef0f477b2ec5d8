using System.Text;
using Lexing.Core.Analysis;
using Lexing.Core.Rules;
using Lexing.Tests.Reference;
using CoreSpec = Lexing.Core.Rules.RuleSpec;

namespace Lexing.Tests.Harness;

/// <summary>A grammar's UTF-16 and UTF-8 lexers, opened up through the user's part of their structs.</summary>
internal sealed class Probe(GrammarSpec grammar, Type driver)
{
    private const string WasteSource = """
        static class Waste<TUnit> where TUnit : struct
        {
            [System.Runtime.CompilerServices.UnsafeAccessor(System.Runtime.CompilerServices.UnsafeAccessorKind.Method, Name = "get_WastedSteps")]
            public static extern long Of(ref Lexing.CompilerServices.Cursor<TUnit> cursor);
        }

        """;

    private delegate long Lex<TUnit>(ReadOnlySpan<TUnit> text, Action<Enum, int, int, int, int>? see, Action<LexerException>? fail);

    private readonly Lex<char> chars = driver.GetMethod("Chars")!.CreateDelegate<Lex<char>>();
    private readonly Lex<byte> bytes = driver.GetMethod("Bytes")!.CreateDelegate<Lex<byte>>();

    public GrammarSpec Grammar => grammar;

    public ReferenceLexer Reference => field ??= new(grammar);

    /// <summary>The <c>Resumable</c> that streams and documents run on.</summary>
    public object Resumable => driver.GetMethod("Resume")!.Invoke(null, null)!;

    /// <summary>Whether the grammar gets no LEX025.</summary>
    public static bool FitsUtf8(GrammarSpec grammar) => !Utf8Check.Find(BookOf(grammar), usesAutomaton: true).Any();

    public static RuleBook BookOf(GrammarSpec grammar)
    {
        var specs = grammar.Rules.Select(rule => new CoreSpec(rule.Kind, rule.Text, rule.IsLiteral, rule.Options, rule.Skip)
        {
            Mode = rule.Mode,
            Longest = rule.Longest,
            CodePoints = grammar.CodePoints,
        });
        return new([.. specs], grammar.Policy == MatchPolicy.First, useAutomaton: true, default);
    }

    public static Probe[] Compile(IReadOnlyList<GrammarSpec> grammars)
    {
        var run = new GeneratorRun(
            WasteSource + string.Concat(grammars.Select((grammar, index) => Source(grammar, $"G{index}"))), analyze: false);
        var assembly = run.Load();
        return [.. grammars.Select((grammar, index) => new Probe(grammar, assembly.GetType($"G{index}Driver", throwOnError: true)!))];
    }

    /// <summary>What the UTF-8 lexer should make of a text, given what the reference made of it.</summary>
    /// <param name="outcome">With offsets in UTF-16 units.</param>
    /// <param name="utf8">Its bytes. Each invalid sequence stands for one U+FFFD.</param>
    public static Outcome InBytes(Outcome outcome, byte[] utf8)
    {
        var offsets = ByteOffsets(utf8);
        return new(
            [.. outcome.Tokens.Select(token =>
                token with { Start = offsets[token.Start], Length = offsets[token.Start + token.Length] - offsets[token.Start] })],
            outcome.Error is { } error ? error with { Position = offsets[(int)error.Position] } : null);
    }

    /// <summary>The offset of each UTF-16 unit and of the end. The second half of a pair has none, and gets -1.</summary>
    public static List<int> ByteOffsets(byte[] utf8)
    {
        var offsets = new List<int> { 0 };
        for (var offset = 0; offset < utf8.Length;)
        {
            Rune.DecodeFromUtf8(utf8.AsSpan(offset), out var rune, out var width);
            offsets.AddRange(rune.IsBmp ? [offset += width] : [-1, offset += width]);
        }

        return offsets;
    }

    /// <summary>The share of a text's tokens that come straight from a window of the lanes, in UTF-16 and in UTF-8.</summary>
    public double[] ListedShares(string text) =>
    [
        driver.GetMethod("CharsListed")!.CreateDelegate<Func<char[], double>>()(text.ToCharArray()),
        driver.GetMethod("BytesListed")!.CreateDelegate<Func<byte[], double>>()(Encoding.UTF8.GetBytes(text)),
    ];

    public long WastedSteps(string text) => chars(text, null, null);

    public long WastedSteps(byte[] utf8) => bytes(utf8, null, null);

    public Outcome LexChars(string text) => Collect(chars, text, text.Substring);

    public Outcome LexChars(string text, FencedMemory memory, bool atEnd) =>
        Collect(chars, memory.Place<char>(text, atEnd), text.Substring);

    public Outcome LexBytes(byte[] utf8, FencedMemory memory, bool atEnd) =>
        Collect(bytes, memory.Place<byte>(utf8, atEnd), (start, length) => Encoding.UTF8.GetString(utf8, start, length));

    /// <summary>The bytes lie amid others that would continue a character or a run, so that reading outside them changes a token.</summary>
    public Outcome LexBytes(byte[] utf8)
    {
        byte[] padded = [0xC3, .. utf8, .. Enumerable.Repeat(utf8 is [.., < 0x80 and var last] ? last : (byte)0xA9, 64)];
        return Collect(bytes, padded.AsSpan(1, utf8.Length), (start, length) => Encoding.UTF8.GetString(utf8, start, length));
    }

    public void AssertSame(Outcome expected, Outcome actual, string input)
    {
        if (expected.Difference(actual) is { } difference)
        {
            Assert.Fail($"{this}on {input[..Math.Min(input.Length, 2000)]}, {difference}");
        }
    }

    public override string ToString() => EnumSource.Write(grammar, "Kind", LexerEngine.Auto);

    private static Outcome Collect<TUnit>(Lex<TUnit> lex, ReadOnlySpan<TUnit> text, Func<int, int, string> textAt)
    {
        var (tokens, error) = (new List<SeenToken>(), (SeenError?)null);
        lex(
            text,
            (kind, start, length, line, column) => tokens.Add(new(kind.ToString(), start, length, textAt(start, length), line, column)),
            thrown => error = new(thrown.Position, thrown.Line, thrown.Column));
        return new(tokens, error);
    }

    private static string Source(GrammarSpec grammar, string name) => $$"""
        {{EnumSource.Write(grammar, name, LexerEngine.Auto).Replace("[GenerateLexer(", "[GenerateLexer(Utf8 = true, ", StringComparison.Ordinal)}}
        {{Part(name + "Lexer", "char")}}
        {{Part(name + "Utf8Lexer", "byte")}}
        public ref partial struct {{name}}Lexer
        {
            public static object Resume() => new Lexing.CompilerServices.ResumableScanner<{{name}}>(__Grammar.Definition);
        }
        public static class {{name}}Driver
        {
            public static object Resume() => {{name}}Lexer.Resume();
            {{Method("Chars", "char", name + "Lexer")}}
            {{Method("Bytes", "byte", name + "Utf8Lexer")}}
        }

        """;

    private static string Part(string lexer, string unit) => $$"""
        public ref partial struct {{lexer}}
        {
            public long Wasted => Waste<{{unit}}>.Of(ref __scanner.Cursor);
            public bool TryTake() => __scanner.TryTake();
        }
        """;

    private static string Method(string name, string unit, string lexer) => $$"""
        public static long {{name}}(ReadOnlySpan<{{unit}}> text, Action<Enum, int, int, int, int>? see, Action<LexerException>? fail)
        {
            var lexer = new {{lexer}}(text);
            try
            {
                // Lines come from the lexer and from its lexeme by turns.
                while (lexer.MoveNext())
                    see?.Invoke(lexer.Kind, lexer.Start, lexer.Length, lexer.Start % 2 == 0 ? lexer.Line : lexer.Current.Line, lexer.Start % 2 == 0 ? lexer.Column : lexer.Current.Column);
            }
            catch (LexerException error) when (fail is not null) { fail(error); }
            return lexer.Wasted;
        }

        public static double {{name}}Listed({{unit}}[] text)
        {
            var lexer = new {{lexer}}(text);
            for (double listed = 0, stepped = 0; ;)
            {
                if (lexer.TryTake()) listed++;
                else if (lexer.MoveNext()) stepped++;
                else return listed / (listed + stepped);
            }
        }
        """;
}
