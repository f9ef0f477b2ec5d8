using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using Lexing;

namespace Targets;

/// <summary>A short example of each feature, with the tokens that it must give.</summary>
public static class Examples
{
    public static async Task Run()
    {
        Rules();
        Callbacks();
        Values();
        Cursor();
        Steering();
        RuleFiles();
        BuiltGrammars();
        InvalidBytes();
        await CancelledRead();
    }

    private static void Rules()
    {
        Check.Equal("modes", "Text Open Name Open Close Close Text", Kinds(MarkupLexer.Tokenize("a<b<>>c")));
        Check.Equal("first match", "Go Word", Kinds(OrderedLexer.Tokenize("good")));
        Check.Equal("byte-order mark", "Call Repeat", Kinds(SearchLexer.Tokenize("\uFEFF1aa")));
        Check.Equal("whole match", (true, false), (CodeLexer.IsMatch(Code.Name, "é1"), CodeUtf8Lexer.IsMatch(Code.Name, "1é"u8)));
        Check.Fails("error", "Unexpected character '!' at line 2, column 2", () => BlockLexer.Tokenize("a\r\nb!"));

        const string Indented = "Name Newline Indent Open Name Close Newline Dedent Name Newline";
        Check.Equal("indentation", Indented, Kinds(BlockLexer.Tokenize("a\n  (\nb)\nc")));
        var document = BlockLexer.CreateDocument("a\n(\nb)\nc");
        document.Edit(2, 0, "  ");
        Check.Equal("edited indentation", Indented, Kinds(document));

        const string Symbols = "𝒙é😀<=>𝄞";
        Check.Equal("code points", "Name Face Comparison Other", Kinds(SymbolLexer.Tokenize(Symbols)));
        Check.Equal("code points of UTF-8", "Name Face Comparison Other", Kinds(SymbolUtf8Lexer.Tokenize(Encoding.UTF8.GetBytes(Symbols))));

        bool hasAttribute = typeof(Regex).Assembly.GetType("System.Text.RegularExpressions.GeneratedRegexAttribute") is not null;
        bool isForNetStandard = Array.Exists(typeof(Search).Assembly.GetReferencedAssemblies(), name => name.Name == "netstandard");
        bool hasGenerated = Array.Exists(typeof(Search).Assembly.GetTypes(), type => type.IsSubclassOf(typeof(Regex)));
        Check.Equal("generated regexes", hasAttribute && !isForNetStandard, hasGenerated);
    }

    private static void Callbacks()
    {
        const string Text = "a/ /b/ (*(**)*) (**)";
        Check.Equal("callbacks", "Name Divide Regex Comment LaterComment", Kinds(ScriptLexer.Tokenize(Text)));
        Check.Equal("callbacks in a document", "Name Divide Regex Comment LaterComment", Kinds(ScriptLexer.CreateDocument(Text)));
        byte[] bytes = Encoding.UTF8.GetBytes(Text);
        Check.Equal("callbacks on UTF-8", "Name Divide Regex Comment Comment", Kinds(ScriptUtf8Lexer.Tokenize(bytes)));
        Check.Fails("failed action", "The comment is not closed at line 1, column 3", () => ScriptLexer.Tokenize("a (*"));
    }

    private static void Values()
    {
        Check.Equal("integer", int.MinValue, First("-0x8000_0000").ParseNumber<int>());
        Check.Equal("fraction", 1.25, First("1.25").ParseNumber<double>());
        Check.Equal("decimal", 0.10m, First("0.10").ParseNumber<decimal>());
        Check.Equal("large integer", BigInteger.One << 64, First("0x1_0000_0000_0000_0000").ParseNumber<BigInteger>());
        Check.Fails("range", "The number \"256\" is outside the range of Byte", () => First("256").ParseNumber<byte>());
        Check.Fails("syntax", "\"1.5\" is not a valid Int32", () => First("1.5").ParseNumber<int>());
        Check.Equal("escapes", "a\n😀", First(@"""a\n\U0001F600""").Unquote());
        Check.Equal("capture", "é", First("\"é\"").Capture("body").ToString());

        var search = new SearchLexer("1ßß", 1);
        search.MoveNext();
        Check.Equal("capture of a regex", "ß", search.Capture("letter").ToString());

        var bytes = new CodeUtf8Lexer("0b101"u8);
        bytes.MoveNext();
        Check.Equal("number in UTF-8", 5L, bytes.Current.ParseNumber<long>());
    }

    private static void Cursor()
    {
        var cursor = CodeLexer.CreateCursor("if\n  42 x");
        cursor.Expect(Code.Keyword);
        var mark = cursor.Mark();
        Check.Equal("peek", Code.Name, cursor.Peek(1).Kind);
        cursor.Next();
        cursor.Reset(mark);
        var number = cursor.Next();
        Check.Equal("cursor", (42, 2, 3), (number.ParseNumber<int>(), number.Line, number.Column));
        Check.Equal("excerpt", true, number.CreateError("No").Excerpt.EndsWith("^^", StringComparison.Ordinal));
    }

    private static void Steering()
    {
        var cursor = MarkupLexer.CreateCursor("ab>c");
        Check.Equal("split token", "a", cursor.Split(Markup.Text, 1).Text.ToString());
        cursor.PushMode("Tag");
        Check.Equal("steered cursor", (Markup.Name, Markup.Close), (cursor.Next().Kind, cursor.Next().Kind));

        var lexer = new MarkupLexer("<ab>", 1, "Tag");
        lexer.MoveNext();
        lexer.Consume(-1);
        lexer.MoveNext();
        Check.Equal("steered lexer", (Markup.Name, 2, 1), (lexer.Kind, lexer.Start, lexer.Length));
    }

    private static void RuleFiles()
    {
        const string Rules = """
            option code-points
            fragment letter = \p{L}
            longest Sign = <|<=
            Name = (?&letter)+
            literal push(String) Quote = '
            mode String
            Chars = [^']+
            literal pop Quote = '
            """;
        string path = Path.GetTempFileName();
        File.WriteAllText(path, Rules, Encoding.Unicode);
        var grammar = RuleFile.Load(path).Build();
        File.Delete(path);
        Check.Equal("rule file with modes", "Name Sign Quote Chars Quote", Kinds(grammar.Tokenize("a𝒙<='<'")));
    }

    private static void BuiltGrammars()
    {
        var grammar = RuleFile.Parse("Name = [a-z]+\nIf = if\nTwice = ([0-9])\\1\nskip Space = \\s+").Build();
        Check.Equal("rule file", "Name Twice", Kinds(grammar.Tokenize("if 11")));
        Check.Equal("warnings", "LEX004", string.Join(" ", grammar.GetWarnings(CancellationToken.None).Select(warning => warning.Id)));
        Check.Equal("line map", 3, new LineMap("a\r\nb\rc").GetLine(5));
    }

    private static void InvalidBytes()
    {
        // An overlong slash, a surrogate and a character that is cut short.
        byte[] bytes = { 0x61, 0xC0, 0xAF, 0x62, 0xED, 0xA0, 0x80, 0xC3, 0xA9, 0xE2, 0x82 };
        Check.Equal("invalid UTF-8", "1 2 1 3 2 2", string.Join(" ", CodeUtf8Lexer.Tokenize(bytes).Select(token => token.Length)));
        Check.Fails("invalid stream", "Invalid UTF-8 byte 0xC0 (byte offset 1)", () =>
        {
            using var reader = CodeLexer.Open(new MemoryStream(bytes));
            while (reader.MoveNext())
            {
            }
        });
    }

    private static async Task CancelledRead()
    {
        var late = new LateStream(Encoding.UTF8.GetBytes("7 a"));
        using var reader = CodeLexer.Open(new StreamReader(late), new TokenReaderOptions { LeaveOpen = true });
        using var impatient = new CancellationTokenSource();
        var waiting = reader.MoveNextAsync(impatient.Token).AsTask();
        impatient.Cancel();
        await Task.WhenAny(waiting);
        late.Arrival.SetResult(true);
        await reader.MoveNextAsync();
        Check.Equal("cancelled read", (TaskStatus.Canceled, 7), (waiting.Status, reader.ParseNumber<int>()));
    }

    private static string Kinds<TKind>(IEnumerable<Token<TKind>> tokens) => string.Join(" ", tokens.Select(token => token.Kind));

    private static Lexeme<Code> First(string text)
    {
        var lexer = new CodeLexer(text);
        lexer.MoveNext();
        return lexer.Current;
    }
}
