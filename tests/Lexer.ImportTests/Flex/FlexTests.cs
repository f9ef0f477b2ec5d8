using Lexing.Import.Flex;

namespace Lexing.ImportTests.Flex;

public class FlexTests
{
    [Theory]
    [InlineData("a|ab", "aba", "T[ab] T[a]")]
    [InlineData("a+?b", "b aab", "T[b] T[aab]")]
    [InlineData("ab{2}", "abb abab", "T[abb]")]
    [InlineData("\"a|b\"+", "a|ba|b a", "T[a|ba|b]")]
    [InlineData("\"a\\\"\\n b\"", "a\"\n b", "T[a\"\n b]")]
    [InlineData(@"\x41\102\d\ ", "ABd ", "T[ABd ]")]
    [InlineData("a^$b<]", "a^$b<]", "T[a^$b<]]")]
    [InlineData(".+", "a\r\nb😀", "T[a\r] T[b😀]")]
    [InlineData("[^a]", "a\n😀", "T[\n] T[😀]")]
    [InlineData("[]^-]+", "]^-a", "T[]^-]")]
    [InlineData("[^]a]+", "]ba", "T[b]")]
    [InlineData("[[:upper:][:digit:]_]+", "A1_Éb", "T[A1_]")]
    [InlineData("[[:^alpha:]]+", "a1 b", "T[1 ]")]
    [InlineData("[a-z]{-}[aeiou]{+}[0-1]+", "bc1a2", "T[bc1]")]
    [InlineData("(?i:a[b-c](?-i:d))", "ABd ABD", "T[ABd]")]
    [InlineData("(?sx: a . /* two */\n  b )(?# end)", "a\nb", "T[a\nb]")]
    [InlineData("^a", "aa\na\ra", "T[a] T[a]")]
    [InlineData("a$", "aa\na\r\na", "T[a]")]
    [InlineData("a+/b+c", "aabbc ab", "T[aa]")]
    [InlineData("a?b*", "bb-ab-a", "T[bb] T[ab] T[a]")]
    [InlineData(@"[a\x80-\xff]+", "aé😀b", "T[aé😀]")]
    [InlineData(@"[^\200-\377]+", "aéb", "T[a] T[b]")]
    [InlineData(@"""\xE2\x80\xA8""|\xC3[\xA0-\xBF]|[\xF0-\xF4][\x80-\xBF]{3}", "\u2028éÉ😀", "T[\u2028] T[é] T[😀]")]
    public void A_pattern_matches_as_in_flex(string pattern, string text, string expected) =>
        Assert.Equal(expected, Read($"%%\n{pattern} return T;").Scan(text));

    [Theory]
    [InlineData("%%\n[a-z]+ return NAME;\nif return IF;", "if", "Name[if]")]
    [InlineData("%%\nab return LONG;\na/bc return SHORT;", "abc ab", "Short[a] Long[ab]")]
    [InlineData("%%\n[a-z]+ return NAME;\nend$ return END;", "end end\n", "Name[end] End[end]")]
    [InlineData("%%\na/b return A;\n[ab]+ return B;", "ab abb", "A[a] B[b] B[abb]")]
    [InlineData("D a|b\n%%\nx{D}y return T;", "xay by", "T[xay]")]
    [InlineData("D a{E}\nE b\n%%\n(?i:{D})-{D} return T;", "AB-ab AB-AB", "T[AB-ab]")]
    [InlineData("D ^a\n%%\n{D}b return T;", "abab", "T[ab]")]
    [InlineData("D b|c\n%%\na/x{D} return T;", "axb ac", "T[a] T[a]")]
    [InlineData("%option lex-compat\nD a|b\n%%\nx{D} return T;\ncd{2} return U;", "b cdcd", "T[b] U[cdcd]")]
    [InlineData("%option caseless\n%%\nif return IF;\n[a-c[:lower:]]+ return NAME;", "IF Zb", "If[IF] Name[Zb]")]
    [InlineData("%option nodefault\n%%\na return A;", "ab", "A[a] error")]
    [InlineData("%s S\n%x X\n%%\ns BEGIN(S);\nx BEGIN(X);\na return A;\n<X>b return B;\n<*>0 BEGIN 0;", "sabxab0a", "A[a] B[b] A[a]")]
    [InlineData("%x X Y\n%%\nx BEGIN X;\n<X>{\ny BEGIN Y;\n<Y>b return B;\n}", "bxbyb", "B[b] B[b]")]
    [InlineData("%x X\n%%\nx BEGIN X;\na return A;", "axa", "A[a]")]
    [InlineData("%%\n  int depth;\n%{\nint n;\n%}\na |\n  b return T;\nc\n", "abc", "T[a] T[b]")]
    [InlineData("%%\na {\n  /* } */ puts(\"}\"); putchar('}'); // }\n  return A;\n}\nb %{ return B; %}", "ab", "A[a] B[b]")]
    [InlineData("%top{\n#include <a.h>\n}\n%e 200\n%%\n<<EOF>> return END;\na return A;\n%%\nint main() {}", "a", "A[a] End[]")]
    [InlineData("%%\n- yymore();\na/bc return A;\nde { yyless(yyleng - 1); return D; }\nf ;", "--abc-de-fabc", "A[--a] D[-d] A[a]")]
    [InlineData("%%\n- yymore();\na+/b+ return A;", "-aab", "A[-aa]")]
    public void Rules_compete_as_in_flex(string source, string text, string expected) => Assert.Equal(expected, Read(source).Scan(text));

    [Theory]
    [InlineData("return (TOK_A);", "TokA[ab]")]
    [InlineData("return yy::parser::token::A;", "A[ab]")]
    [InlineData("return yy::parser::make_A(loc);", "A[ab]")]
    [InlineData("return (int) '+';", "Plus[ab]")]
    [InlineData("return 300;", "Ab[ab]")]
    [InlineData("{ ; }", "")]
    [InlineData("break; return A;", "")]
    [InlineData("yyless(1); return A;", "A[a] B[b]")]
    [InlineData("{ yyless(yyleng - 1); }", "B[b]")]
    [InlineData("{ yyless(0); BEGIN(X); }", "InX[a] InX[b]")]
    [InlineData("{ yy_push_state(X, yyscanner); yy_pop_state(yyscanner); yyless(1); }", "B[b]")]
    [InlineData("TOKEN(A)", "KwA[ab]")]
    [InlineData("AGAIN(A);", "KwA[ab]")]
    public void A_usual_action_is_translated_whole(string action, string expected)
    {
        var grammar = WithAction(action);

        Assert.Equal(expected, grammar.Scan("ab"));
        Assert.DoesNotContain(grammar.AllUntranslated, item => item.Place.Line > 6);
    }

    [Theory]
    [InlineData("{ yylval = atoi(yytext); return A; }", "A[ab]", "The rule yields A. The rest of its action is not translated.")]
    [InlineData("ECHO;", "", "The rule yields no token. The rest")]
    [InlineData("{ if (n) BEGIN(X); return A; }", "A[ab]", "The tokens may differ: the rule always yields A")]
    [InlineData("{ if (n) return A; else return LEX_ERROR; }", "A[ab]", "The tokens may differ")]
    [InlineData("{ int kind = f(); return kind; }", "Ab[ab]", "The tokens may differ")]
    [InlineData("return look_up(yytext);", "Ab[ab]", "The tokens may differ")]
    [InlineData("return enter('(', YY_START);", "OpenParen[ab]", "The tokens may differ")]
    [InlineData("return n ? A : B;", "Ab[ab]", "The tokens may differ")]
    [InlineData("BEGIN(saved);", "", "The tokens may differ")]
    [InlineData("REJECT;", "", "The tokens may differ")]
    [InlineData("unput('a');", "", "The tokens may differ")]
    [InlineData("yyterminate();", "Stop[ab]", "The action stops the scanner. The rule yields Stop instead")]
    public void Other_code_is_reported_and_marked(string action, string expected, string message)
    {
        var grammar = WithAction(action);

        Assert.Equal(expected, grammar.Scan("ab"));
        var item = Assert.Single(grammar.AllUntranslated, item => item.Place.Line > 6);
        Assert.StartsWith($"a.l(7,4): warning: {message}", item.ToString(), StringComparison.Ordinal);
        Assert.Contains($"//     {action}\n", EnumWriter.Write(grammar, "A"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("%{\nint depth;\n%}\n%%\na ;", "(1,3): warning: This code is not translated.")]
    [InlineData("%%\na ;\n%%\nint main() {}", "(4,1): warning: This code is not translated.")]
    [InlineData("D (\n%%\na ;", "(1,4): warning: No rule uses D")]
    [InlineData("%%\n[\\xe0-\\xff] ;", "(2,1): warning: The pattern has bytes that make up no character")]
    [InlineData("%%\na ;\n\"\" return A;", "(3,1): warning: This rule is left out")]
    [InlineData("%%\n- yymore();\na+/b+ ;", "(3,1): warning: The tokens may differ: since the file uses yymore")]
    [InlineData("%%\na yyless(0);", "(2,1): warning: The tokens may differ: the match is kept")]
    [InlineData("%%\na+ yyless(2);", "(2,1): warning: The tokens may differ: the action's count is ignored")]
    [InlineData("%x X\n%%\na BEGIN X;\n<X><<EOF>> return OPEN;", "(4,12): warning: In every mode the end of the text yields no token.")]
    public void Nothing_is_dropped_in_silence(string source, string message) =>
        Assert.StartsWith("a.l" + message, Assert.Single(Read(source).AllUntranslated).ToString(), StringComparison.Ordinal);

    [Theory]
    [InlineData("", 1, 1, "The file has no line %% before its rules.")]
    [InlineData("%%\n", 1, 3, "The file has no rule")]
    [InlineData("%token A\n%%\na ;", 1, 1, "Expected a definition")]
    [InlineData("D\n%%\na ;", 1, 1, "The definition D has no pattern.")]
    [InlineData("D a\nD b\n%%\na ;", 2, 1, "D is defined twice.")]
    [InlineData("D a b\n%%\n{D} ;", 1, 4, "A blank ends the pattern.")]
    [InlineData("D a{E}\nE {D}\n%%\n{D} ;", 2, 3, "{D} is defined in terms of itself.")]
    [InlineData("%{\nint n;\n%%\na ;", 1, 1, "This '%{' has no line '%}' after it.")]
    [InlineData("/* a\n%%\na ;", 1, 1, "This comment is not closed.")]
    [InlineData("%%\na{D} ;", 2, 2, "{D} is not defined.")]
    [InlineData("%%\n<X>a ;", 2, 1, "The state X is not declared.")]
    [InlineData("%%\n<= ;", 2, 1, "Expected a list of states")]
    [InlineData("%%\n<*>{\na ;", 2, 4, "This '{' is not closed.")]
    [InlineData("%%\na { if (b) {\n}", 2, 3, "This code has a '{' that is not closed.")]
    [InlineData("%%\na(b ;", 2, 2, "This '(' is not closed.")]
    [InlineData("%%\nab) ;", 2, 3, "This ')' closes nothing.")]
    [InlineData("%%\na[b ;\n", 2, 2, "This class is not closed")]
    [InlineData("%%\na\"b ;\n", 2, 2, "This quote is not closed")]
    [InlineData("%%\n[z-a] ;", 2, 1, "In this class, the range z-a runs backwards.")]
    [InlineData("%%\n[[:word:]] ;", 2, 1, "There is no class [:word:].")]
    [InlineData("%%\na|* ;", 2, 3, "Expected a character, a class or a group, but found '*'.")]
    [InlineData("%%\na{3,2} ;", 2, 2, "The second count is less than the first.")]
    [InlineData("%%\na{99999999999} ;", 2, 2, "A count may be at most")]
    [InlineData("%%\na/b/c ;", 2, 4, "A rule may have one '/' or '$'")]
    [InlineData("%%\na |\n", 2, 1, "This rule's '|' has no rule after it.")]
    public void A_bad_file_is_an_error_with_its_place(string source, int line, int column, string reason)
    {
        var error = Assert.Throws<ImportException>(() => Read(source));

        Assert.StartsWith($"a.l({line},{column}): error: {reason}", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Deep_nesting_and_doubling_are_refused()
    {
        string Doubled(string suffix) => string.Concat(Enumerable.Range(0, 40).Select(i => $"D{i} {{D{i + 1}}}{{D{i + 1}}}{suffix}\n"));

        Assert.Contains("nested at most", ReasonOf($"%%\n{new string('(', 100_000)} ;"), StringComparison.Ordinal);
        Assert.Contains("nested at most", ReasonOf($"%%\na{string.Concat(Enumerable.Repeat("{2}", 100_000))} ;"), StringComparison.Ordinal);
        Assert.Contains("at most 200000 characters", ReasonOf($"{Doubled("")}D40 a\n%%\n{{D0}} ;"), StringComparison.Ordinal);
        Assert.Contains("at most 100000 characters", ReasonOf($"{Doubled("$")}D40 a\n%%\n{{D0}} ;"), StringComparison.Ordinal);

        static string ReasonOf(string source) => Assert.Throws<ImportException>(() => Read(source)).Reason;
    }

    private static ImportedGrammar WithAction(string action) => Read($$"""
        %{
        #define TOKEN(name) { return KW_ ## name; }
        #define AGAIN(name) TOKEN(name)
        %}
        %x X
        %%
        ab {{action}}
        b return B;
        <X>. return IN_X;
        """);

    private static ImportedGrammar Read(string source) => FlexReader.Read(new("a.l", source));
}
