using System.Text;
using Lexing;

namespace Targets;

/// <summary>Compares each kind of input with the reference, on texts that are long enough for the lanes and for vector code.</summary>
public static class LongTexts
{
    private const int PiecesInText = 4000;

    private static readonly string[] AsciiPieces =
    {
        " ", " ", "  ", "\n", "\r\n", "\r", "if ", "else", "iffy", "aab", "f ()", "12", "3.5", "<=", "/", ";", "~", "\"", "\"a \\\" b\"",
        "/* a\n*/", $"/*{new string('-', 200)}*/",
    };

    private static readonly string[] WidePieces = { "é", "ßß", "中文", "Жук", "😀", "\"ü😀\"", "€" };

    public static async Task Run()
    {
        foreach (var pieces in new[] { AsciiPieces, AsciiPieces.Concat(WidePieces).ToArray() })
        {
            var random = new Random(1);
            string text = string.Concat(Enumerable.Range(0, PiecesInText).Select(_ => pieces[random.Next(pieces.Length)]));
            var expected = Reference.Tokenize(text, Code.Other);
            Spans(text, expected);
            Allocation(text);
            Utf8(text, expected);
            BuiltGrammars(text, expected);
            await Streams(text, expected, stream => CodeLexer.Open(stream));
            Edits(text, expected, CodeLexer.CreateDocument(text.Substring(text.Length / 2)));

            var found = Reference.Tokenize(text, Search.Other);
            Check.Equal("regexes", Show(found), Show(SearchLexer.Tokenize($"--{text}".AsSpan(2))));
            await Streams(text, found, stream => SearchLexer.Open(stream));
            Edits(text, found, SearchLexer.CreateDocument(text.Substring(text.Length / 2)));

            // The lanes keep the addresses of their tables, which must survive this.
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }
    }

    private static void Spans(string text, List<Token<Code>> expected)
    {
        Check.Equal("span", Show(expected), Show(CodeLexer.Tokenize(text)));
        var places = new List<(int, int)>();
        foreach (var token in new CodeLexer(text))
            places.Add((token.Line, token.Column));
        Check.Equal("places", string.Concat(Reference.PlacesOf(text, expected)), string.Concat(places));
    }

    private static void Allocation(string text)
    {
        // Every runtime here has the method, but net472 and netstandard2.0 do not declare it.
        var allocated = (Func<long>)typeof(GC).GetMethod("GetAllocatedBytesForCurrentThread")!.CreateDelegate(typeof(Func<long>));
        long before = allocated();
        for (var lexer = new CodeLexer(text); lexer.MoveNext();)
            _ = lexer.Line;
        Check.Equal("allocated bytes", 0, allocated() - before);
    }

    private static void Utf8(string text, List<Token<Code>> expected)
    {
        var tokens = new List<(Code, string, (int, int))>();
        foreach (var token in new CodeUtf8Lexer(Encoding.UTF8.GetBytes(text)))
            tokens.Add((token.Kind, Encoding.UTF8.GetString(token.Text.ToArray()), (token.Line, token.Column)));
        var places = Reference.PlacesOf(text, expected);
        var wanted = expected.Zip(places, (token, place) => (token.Kind, text.Substring(token.Start, token.Length), place));
        Check.Equal("UTF-8", string.Concat(wanted), string.Concat(tokens));
    }

    /// <summary>The lanes lay out their table by its size. The further names change no token, since they match as Name does.</summary>
    private static void BuiltGrammars(string text, List<Token<Code>> expected)
    {
        foreach (int names in new[] { 0, 60, 300 })
        {
            var builder = new GrammarBuilder<Code>().Unmatched(Code.Other);
            foreach (var (kind, rule) in Reference.RulesOf<Code>())
                builder.Pattern(kind, rule.Pattern, rule.Skip);
            var random = new Random(names);
            for (int count = 0; count < names; count++)
                builder.Literal(Code.Name, string.Concat(Enumerable.Range(0, 7).Select(_ => (char)random.Next('a', 'z'))));
            Check.Equal($"grammar with {names} further names", Show(expected), Show(builder.Build().Tokenize(text)));
        }
    }

    private static async Task Streams<TKind>(string text, List<Token<TKind>> expected, Func<Stream, TokenReader<TKind>> open)
    {
        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode })
        {
            var tokens = new List<Token<TKind>>();
            using var reader = open(new MemoryStream(encoding.GetBytes("\uFEFF" + text)));
            while (await reader.MoveNextAsync())
                tokens.Add(new(reader.Kind, (int)reader.Start - 1, reader.Length));
            Check.Equal($"stream of {typeof(TKind).Name} in {encoding.WebName}", Show(expected), Show(tokens));
        }
    }

    /// <summary>Types the first half of a text, in pieces, into a document that holds the second.</summary>
    private static void Edits<TKind>(string text, List<Token<TKind>> expected, TokenDocument<TKind> document)
    {
        for (int start = 0; start < text.Length / 2; start += 999)
            document.Edit(start, 0, text.Substring(start, Math.Min(999, (text.Length / 2) - start)));
        Check.Equal($"document of {typeof(TKind).Name}", Show(expected), Show(document));
    }

    private static string Show<TKind>(IEnumerable<Token<TKind>> tokens) =>
        string.Concat(tokens.Select(token => (token.Kind, token.Start, token.Length)));
}
