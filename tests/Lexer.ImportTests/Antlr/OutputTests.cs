namespace Lexing.ImportTests.Antlr;

public class OutputTests
{
    private const string Source = """
        /*
         * A small language.
         */
        grammar Calc;

        // Only the parser needs this comment.
        statement[int[] depth]: LET NAME '=' value=(NUMBER | STRING) {print("';'");} ';' # Assignment;

        LET: L E T;
        BOOLEAN: 'true' | 'false';

        /** Such as 1 or 1.5. */
        NUMBER: DIGIT+ | DIGIT+ '.' DIGIT+;
        NAME: ('a'..'z' | '_')+ {isName()}?;
        STRING: '"' ~["\\]* '"' { unquote(); }; // No escapes yet.
        BLOCK_COMMENT: '/*' .*? '*/' -> channel(HIDDEN);
        WS: [ \t\r\n]+ -> skip;

        fragment DIGIT: [0-9];
        fragment L: [lL];
        fragment E: [eE];
        fragment T: [tT];
        """;

    [Fact]
    public void The_enum_keeps_names_comments_fragments_and_literals() => Assert.Equal(
        """"
        // A small language.

        using Lexing;

        namespace My.Language;

        [GenerateLexer(CodePoints = true)]
        [TokenFragment("Digit", "[0-9]")]
        public enum Calc
        {
            [TokenLiteral("=")] Equal,
            [TokenLiteral(";")] Semicolon,
            [TokenLiteral("let", IgnoreCase = true)] Let,

            [TokenLiteral("true")]
            [TokenLiteral("false")]
            Boolean,

            // Such as 1 or 1.5.
            [TokenPattern(@"(?&Digit)+|(?&Digit)+\.(?&Digit)+", Longest = true)] Number,

            // TODO Calc.g4(14,25): This predicate is not translated, and counts as true. Port it to a Guard.
            //     {isName()}?
            [TokenPattern("[a-z_]+")] Name,

            // No escapes yet.
            // TODO Calc.g4(15,25): This action is not translated. Port it to an Action.
            //     { unquote(); }
            [TokenPattern(@"""[^""\\]*""")] String,

            [TokenPattern(@"(?s)/\*.*?\*/"), TokenTrivia] BlockComment,
            [TokenPattern(@"[ \t\r\n]+", Skip = true)] Ws,
        }

        """",
        Write(Source));

    [Fact]
    public void Repeats_are_counted_and_a_rule_of_several_modes_stands_once()
    {
        string source = Write("lexer grammar G; U: 'u' H H H H -> mode(M); N: H H; fragment H: [0-9]; mode M; M_N: H H -> type(N);");

        Assert.Contains("""[TokenPattern("u(?&H){4}", Switch = "M")] U,""", source, StringComparison.Ordinal);
        Assert.Contains("""[TokenPattern("(?&H)(?&H)", Mode = "Default, M")] N,""", source, StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_pattern_is_wrapped()
    {
        string source = EnumWriter.Write(Cases.All.Single(each => each.Name == "CodePoints").Import(), "G");

        Assert.Contains("\n        + @\"\\u", source, StringComparison.Ordinal);
        Assert.All(source.Split('\n'), line => Assert.InRange(line.Length, 0, 140));
    }

    [Fact]
    public void Line_ends_and_a_byte_order_mark_change_nothing() =>
        Assert.Equal(Write(Source), Write("\uFEFF" + Source.ReplaceLineEndings("\r\n")));

    [Theory]
    [InlineData("options { superClass = Base; } A: 'a';", "(2,11): warning: The base class Base is not imported.")]
    [InlineData("@lexer::members { int n; } A: 'a';", "(2,1): warning: This code is not translated.")]
    [InlineData("A: B; fragment B: 'b' {n++;};", "(2,23): warning: This action is not translated.")]
    [InlineData("A: 'a' -> type(7);", "(2,11): warning: This command is not translated")]
    [InlineData("A: 'a'; B: EOF;", "(2,9): warning: A rule of B is left out")]
    [InlineData("A: 'a'; B: 'b' -> type(A), channel(HIDDEN);", "(2,9): warning: This yields HiddenA")]
    [InlineData("A: 'a' -> mode(M); mode M; B: -> mode(DEFAULT_MODE);", "(2,28): warning: Where B matches nothing")]
    [InlineData("A: 'a' A 'b' A 'c' | 'x';", "(2,1): warning: A uses itself, and is written out only to a depth of")]
    [InlineData("A: '(' (A | '()' | ~[()])* ')';", "(2,1): warning: A reads its text one way only.")]
    [InlineData("A: 'a' | 'a' .*? 'b';", "(2,1): warning: A takes its longest match. ANTLR may stop its lazy loop")]
    public void What_is_not_translated_is_reported_and_marked(string rules, string warning)
    {
        var grammar = AntlrReader.Read(new("G.g4", "lexer grammar G;\n" + rules));

        var item = Assert.Single(grammar.AllUntranslated);
        Assert.StartsWith("G.g4" + warning, item.ToString(), StringComparison.Ordinal);
        Assert.Contains($"// TODO {item.Place}: {item.Message}", EnumWriter.Write(grammar, "G"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_code_of_a_rule_with_several_parts_is_marked_once() =>
        Assert.Single(Write("grammar G; A: 'a' {code} -> skip | 'b' | 'c' -> more;").Split('\n'), line => line.Contains("{code}"));

    [Fact]
    public void Text_of_the_grammar_stays_text_and_awkward_names_compile()
    {
        const string Rules = "grammar G; // a\u2028 class X {} \u202E\n"
            + "a: '1' | '\"' | 'text' | '\\u0085' | 'value__';\n"
            + "A_B: 'x\\n\")] class Y {} //' {\n#error */ \u0085 class Z {\n}}; Ab: 'ab'; AB: 'AB'; TEXT: '\\\\';\n"
            + "P: [p-q] -> type(TEXT); Q: [p-r]; R: [p-s] -> type(TEXT);";
        const string Text = "1\"text\u0085x\n\")] class Y {} //abAB\\prs";
        var grammar = AntlrReader.Read(new("G.g4", Rules));

        string source = EnumWriter.Write(grammar, "Text");
        var compiled = new CompiledEnum(("Text", source));

        Assert.Empty(compiled.Problems);
        Assert.DoesNotContain(source, c => c is '\u2028' or '\u202E' or '\u0085');
        var kinds = compiled.Lex("Text", Text).Tokens.Select(token => token.Kind);
        Assert.Equal("_1 Quote Text2 U0085 AB Ab Ab2 Text Text Q Text", string.Join(' ', kinds));
    }

    private static string Write(string source) => EnumWriter.Write(AntlrReader.Read(new("dir/Calc.g4", source)), "Calc", "My.Language");
}
