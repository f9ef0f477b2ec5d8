namespace Lexing.ImportTests.Flex;

/// <summary>The enums of whole files, compiled.</summary>
public class EnumTests
{
    private const string Rules = """
        # Sums.

        option longest
        # Decimal only.
        fragment digits = [0-9]+
        skip SPACE = [ ]+
        NUMBER = (?&digits)|(?&digits)\.(?&digits)
        literal push(inner-most) OPEN = (
        mode inner-most
        literal ignore-case let = let
        literal pop CLOSE = )
        pair OPEN CLOSE
        unmatched other
        """;

    private const string Lines = """
        more Sign = -
        Word = [a-z]+
        newline Break = \n
        ignored-newline Blank
        display Word = a "word"
        mode Default, A, B
        switch(A) One = 1
        switch(B) Two = 2
        switch(Default) Zero = 0
        """;

    private static readonly Dictionary<string, ImportedGrammar> Grammars = new()
    {
        ["Script"] = GrammarImporter.Read(Scanned.Fixture("script.l")),
        ["Markup"] = GrammarImporter.Read(Scanned.Fixture("markup.flex")),
        ["Sums"] = GrammarImporter.Read(new("sums.rules", Rules)),
        ["Lines"] = GrammarImporter.Read(new("lines.rules", Lines)),
    };

    private static readonly CompiledEnum Compiled = new([.. Grammars.Select(each => (each.Key, EnumWriter.Write(each.Value, each.Key)))]);

    [Fact]
    public void They_compile_with_no_warning() => Assert.Empty(Compiled.Problems);

    [Theory]
    [InlineData("Script", "#x\nif End iffy # ", "Directive[#x] Newline[\n] KwIf[if] KwEnd[End] Name[iffy] EndOfFile[]")]
    [InlineData("Script", "f (a.b)", "Call[f] OpenParen[(] Name[a] Dot[.] Field[b] CloseParen[)] EndOfFile[]")]
    [InlineData("Script", "-if(", "Minus[-] Call[if] OpenParen[(] EndOfFile[]")]
    [InlineData("Script", "12..3.5", "Integer[12] Range[..] Real[3.5] EndOfFile[]")]
    [InlineData("Script", "/* /* */ */\"a\n\"b\"", "Text[a] Newline[\n] Text[b] EndOfFile[]")]
    [InlineData("Markup", "<!-- a --><?b?>c<BR>\r\n==\r\n==", "Text[c] Rule[<BR>] Underline[==] Text[==]")]
    [InlineData("Markup", "<img 12PX!>", "Open[<] Name[img] Size[12] Name[PX] Error[!] Close[>]")]
    [InlineData("Sums", "1.5 (LET)?", "Number[1.5] Open[(] Let[LET] Close[)] Other[?]")]
    [InlineData("Lines", "-a\n\n120b\n", "Word[-a] Break[\n] Blank[\n] One[1] Two[2] Zero[0] Word[b] Break[\n]")]
    public void The_enum_and_the_scanner_give_the_tokens_of_the_original(string name, string text, string expected)
    {
        Assert.Equal(expected, Compiled.Lex(name, text).Describe(text));
        Assert.Equal(expected, Grammars[name].Scan(text));
    }

    [Theory]
    [InlineData("Script", "// A small scripting language.\n\nusing")]
    [InlineData("Script", "// Without a sign.\n[TokenFragment(\"Digit\", \"[0-9]\")]")]
    [InlineData("Script", "// Keywords come before names.\n    [TokenLiteral(\"if\"")]
    [InlineData("Markup", "// A small markup language.\n\nusing")]
    [InlineData("Markup", "// As in Java.\n[TokenFragment(\"Name\"")]
    [InlineData("Markup", "// Nobody reads these.\n    [TokenPattern(\"(?&Comment)\"")]
    [InlineData("Markup", "[TokenLiteral(\"<br>\", IgnoreCase = true)]")]
    [InlineData("Sums", "// Sums.\n\nusing")]
    [InlineData("Sums", "// Decimal only.\n[TokenFragment(\"digits\"")]
    [InlineData("Lines", "TokenDisplayName(\"a \\\"word\\\"\")] Word,")]
    [InlineData("Lines", "public const string All = \"Default, A, B\";")]
    public void Comments_fragments_and_literals_are_kept(string name, string part) =>
        Assert.Contains(part, EnumWriter.Write(Grammars[name], name), StringComparison.Ordinal);
}
