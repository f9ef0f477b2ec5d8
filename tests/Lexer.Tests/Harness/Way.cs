namespace Lexing.Tests.Harness;

/// <summary>
/// One way to get tokens from a generated lexer. A lexer is a ref struct, which reflection cannot hold, so each way
/// is C# that is compiled beside it. To put another way under every test, add it to <see cref="All"/> and to <see cref="BuiltLexer"/>.
/// </summary>
/// <param name="Name">The name of the compiled method.</param>
/// <param name="Body">Lexes <c>text</c> with <c>TLexer</c>, and passes each token to <c>see</c>.</param>
/// <param name="TakesStart">Whether it begins at <c>start</c>.</param>
/// <param name="AllOrNothing">Whether an error leaves it with no tokens to show.</param>
internal sealed record Way(string Name, string Body, bool TakesStart = false, bool AllOrNothing = false)
{
    public static readonly Way[] All =
    [
        new("MoveNext", """
            var lexer = new TLexer(text);
            while (lexer.MoveNext()) see(lexer.Kind, lexer.Start, lexer.Length, lexer.Text.ToString(), lexer.Line, lexer.Column);
            if (lexer.MoveNext() || lexer.MoveNext()) throw new InvalidOperationException("A token came after the end.");
            """),
        new("Foreach", """
            foreach (var token in new TLexer(text, start)) see(token.Kind, token.Start, token.Length, token.Text.ToString(), token.Line, token.Column);
            """, TakesStart: true),
        new("Fill", """
            var lexer = new TLexer(text, start);
            var tokens = new Token<TKind>[1 + text.Length % 7];
            for (int count; (count = lexer.Fill(tokens)) > 0;) Shared.See<TKind>(tokens.AsSpan(0, count), 0, text, see);
            """, TakesStart: true),
        new("Tokenize", """
            Shared.See<TKind>(TLexer.Tokenize(text).ToArray(), 0, text, see);
            """, AllOrNothing: true),
        new("Append", """
            var tokens = new System.Collections.Generic.List<Token<TKind>> { default };
            TLexer.Tokenize(text, tokens, 1000);
            Shared.See<TKind>(tokens.ToArray().AsSpan(1), 1000, text, see);
            """, AllOrNothing: true),
        new("PeekAndFillByTurns", """
            var lexer = new TLexer(text);
            var one = new Token<TKind>[1];
            while (lexer.MoveNext())
            {
                var ahead = lexer;
                try { _ = ahead.MoveNext() && ahead.Line > 0; } catch (LexerException) { }
                see(lexer.Kind, lexer.Start, lexer.Length, lexer.Text.ToString(), lexer.Line, lexer.Column);
                Shared.See<TKind>(one.AsSpan(0, lexer.Fill(one)), 0, text, see);
            }
            """),
        new("OneCharacterPerRead", "Shared.See(TLexer.Open(new Trickle(text.ToString(), 1)), isAsync: false, see);"),
        new("IrregularReads", "Shared.See(TLexer.Open(new Trickle(text.ToString(), 2, 7, 1, 3, 70, 5)), isAsync: false, see);"),
        new("Async", "Shared.See(TLexer.Open(new Trickle(text.ToString(), 3, 1, 40)), isAsync: true, see);"),
        new("Document", "Shared.See(TLexer.CreateDocument(default), text, see);"),
    ];

    private const string SeeType = "Action<Enum, int, int, string, int, int>";

    public const string SharedSource = $$"""
        internal static class Shared
        {
            public static void See<TKind>(ReadOnlySpan<Token<TKind>> tokens, int offset, ReadOnlySpan<char> text, {{SeeType}} see)
                where TKind : struct, Enum
            {
                var lines = new LineMap(text.ToString());
                foreach (var token in tokens)
                {
                    var start = token.Start - offset;
                    see(token.Kind, start, token.Length, text[start..(token.End - offset)].ToString(), lines.GetLine(start), lines.GetColumn(start));
                }
            }

            public static void See<TKind>(TokenReader<TKind> reader, bool isAsync, {{SeeType}} see)
                where TKind : struct, Enum
            {
                using (reader)
                {
                    while (isAsync ? reader.MoveNextAsync().AsTask().GetAwaiter().GetResult() : reader.MoveNext())
                        see(reader.Kind, (int)reader.Start, reader.Length, reader.Text.ToString(), reader.Line, reader.Column);
                    if (reader.MoveNext()) throw new InvalidOperationException("A token came after the end.");
                }
            }

            // The quarters of the text go into an empty document, at its start, at its end and in its middle.
            public static void See<TKind>(TokenDocument<TKind> document, ReadOnlySpan<char> text, {{SeeType}} see)
                where TKind : struct, Enum
            {
                int first = text.Length / 4, second = text.Length / 2, third = text.Length * 3 / 4;
                document.Edit(0, 0, text[second..third]);
                document.Edit(0, 0, text[..first]);
                document.Edit(document.TextLength, 0, text[third..]);
                document.Edit(first, 0, text[first..second]);
                See<TKind>(System.Linq.Enumerable.ToArray(document), 0, document.GetText(0, document.TextLength), see);
                if (document.Error is { } error) throw error;
            }
        }

        // Gives its text in reads of these sizes, round and round.
        internal sealed class Trickle : System.IO.StringReader
        {
            private readonly int[] sizes;
            private int reads;

            public Trickle(string text, params int[] sizes) : base(text) => this.sizes = sizes;

            public override int Read(char[] buffer, int index, int count) => base.Read(buffer, index, Math.Min(count, sizes[reads++ % sizes.Length]));
        }

        """;

    public delegate void Lex(ReadOnlySpan<char> text, int start, Action<Enum, int, int, string, int, int> see);

    public delegate bool IsMatch(string kind, ReadOnlySpan<char> text);

    /// <summary>A class with one <see cref="Lex"/> method for each way, and an <see cref="IsMatch"/>.</summary>
    public static string DriverSource(string enumName) => $$"""
        public static class {{enumName}}Driver
        {
            public static bool IsMatch(string kind, ReadOnlySpan<char> text) => TLexer.IsMatch(Enum.Parse<TKind>(kind), text);
            {{string.Concat(All.Select(way => $"public static void {way.Name}(ReadOnlySpan<char> text, int start, {SeeType} see) {{\n{way.Body}\n}}\n"))}}
        }

        """.Replace("TLexer", enumName + "Lexer", StringComparison.Ordinal).Replace("TKind", enumName, StringComparison.Ordinal);
}
