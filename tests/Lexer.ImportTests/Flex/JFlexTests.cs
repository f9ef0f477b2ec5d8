using Lexing.Import.Flex;

namespace Lexing.ImportTests.Flex;

public class JFlexTests
{
    [Theory]
    [InlineData("a | a b", "aba", "T[ab] T[a]")]
    [InlineData("a\n | \" \" /* or /* nested */ */ b {2, 3}", "a bbbb", "T[a] T[ bbb]")]
    [InlineData(".+", "a\rb\u2028c\n😀", "T[a] T[b] T[c] T[😀]")]
    [InlineData(@"\R", "\r\n\n\u0085", "T[\r\n] T[\n] T[\u0085]")]
    [InlineData("[^]", "\n😀", "T[\n] T[😀]")]
    [InlineData("a | b []", "ab", "T[a]")]
    [InlineData(@"\x41 \102 \u0043 \U01F600 \u{44 45} \q", "ABC😀DEq", "T[ABC😀DEq]")]
    [InlineData("[\"ab\"+-]+", "ab+-\"", "T[ab+-]")]
    [InlineData("[[a-z]--[aeiou]&&[^x]]+", "bcaxd", "T[bc] T[d]")]
    [InlineData("[a-c~~b-d||e]+", "abde", "T[a] T[de]")]
    [InlineData(@"[^\W\d]+", "é_1a", "T[é_] T[a]")]
    [InlineData("[:jletter:][:jletterdigit:]*", "$é1 1𝐀", "T[$é1] T[𝐀]")]
    [InlineData(@"\p{Script:Greek}\P{L}[:uppercase:]", "α1Ⓐ a1A", "T[α1Ⓐ]")]
    [InlineData("\"/*\" ~\"*/\"", "/* a **/ b */", "T[/* a **/]")]
    [InlineData("a ~b c", "abbc axbc", "T[axbc]")]
    [InlineData("x ~\"aa\"", "xaaaa", "T[xaaa]")]
    [InlineData("!(![a-z]+ | \"if\")", "if iffy", "T[i] T[f] T[iffy]")]
    [InlineData("^[a\\n]", "a\ra\r\nb\u2028aa", "T[a] T[a] T[a]")]
    [InlineData("a+ $", "aa\r\na\u2028a", "T[aa] T[a]")]
    [InlineData("[ \\r]+ $", " \r\n", "T[ ] T[\r]")]
    [InlineData("a+ / b+ c", "aabbc ab", "T[aa]")]
    public void A_pattern_matches_as_in_JFlex(string pattern, string text, string expected) =>
        Assert.Equal(expected, Read($"%%\n%standalone\n%%\n{pattern} {{ return T; }}").Scan(text));

    [Theory]
    [InlineData("%%\na { return A; }", "ab", "A[a] error")]
    [InlineData("%caseless\n%%\n\"if\" é { return A; }\n[a-z] { return B; }", "IFÉaA", "A[IFÉ] B[a] error")]
    [InlineData("%caseless\n%%\n\\p{Ll}+ { return A; }\n\\P{Lu} { return B; }", "aÉ1b", "A[aÉ] B[1] A[b]")]
    [InlineData("%caseless\n%%\n\\P{Lu} { return A; }\n[:lowercase:] { return B; }", "1aA", "A[1] B[a] error")]
    [InlineData("A = {B} |\n b // second\n | c\nB =\n a\n%%\n{A}+ { return T; }", "abc", "T[abc]")]
    [InlineData("D = [0-9]\nE = {D}|_\n%%\n[{E}a]+ { return T; }", "1_a", "T[1_a]")]
    [InlineData("%s A\n%x X\n%%\n<A> { <X> b { return B; } }\na { yybegin(A); }\nx { yybegin(X); }", "abxba", "B[b] B[b] error")]
    [InlineData("%xstate X\n%%\nx { yybegin(X); }\nb { return B; }\n<X> a* { yybegin(YYINITIAL); }", "xaabxb", "B[b] B[b]")]
    [InlineData("%xstate X\n%%\nab { yypushback(yylength()); yybegin(X); }\n<X> . { return X; }", "ab", "X[a] X[b]")]
    [InlineData("%xstate X\n%%\na { pushState(X); }\nb { return B; }\n<X> b { popState(); }", "abb", "B[b]")]
    [InlineData("%eofval{\n  return symbol(sym.EOF);\n%eofval}\n%%\na { return new Symbol(\"a\", sym.A); }", "a", "A[a] Eof[]")]
    [InlineData("%%\na |\n\nb / c |\nc { return T; }", "abc", "T[a] T[b] T[c]")]
    public void Rules_compete_as_in_JFlex(string source, string text, string expected) =>
        Assert.Equal(expected, Read("%%\n" + source).Scan(text));

    [Fact]
    public void An_included_file_is_read_in_place_and_named_in_errors()
    {
        var files = new Dictionary<string, string>
        {
            ["macros"] = "D = [0-9]\n",
            ["rules"] = "{D} { return DIGIT; }",
            ["loop"] = "\n%include loop",
        };

        Assert.Equal("Digit[1]", With("rules").Scan("1"));
        Assert.Equal("loop(2,1): error: The file loop includes itself.", Assert.Throws<ImportException>(() => With("loop")).Message);
        Assert.Equal(new("a.flex", 4, 1), Assert.Throws<ImportException>(() => With("none")).Place);

        ImportedGrammar With(string name) => JFlexReader.Read(
            new("a.flex", $"%%\n%include macros\n%%\n%include {name}"),
            path => files.TryGetValue(path, out string text) ? new(path, text) : null);
    }

    [Theory]
    [InlineData("class A {}", 1, 11, "The file has no line %% after its first section.")]
    [InlineData("%%\n%class A", 2, 9, "The file has no second line %%")]
    [InlineData("%%\nD [0-9]\n%%", 2, 1, "Expected a macro")]
    [InlineData("%%\n%{\nint n;\n%%", 2, 1, "This '%{' has no line '%}' after it.")]
    [InlineData("%%\n/* /* */\n%%", 2, 1, "This comment is not closed.")]
    [InlineData("%%\nD = a{D}\n%%\n{D} {}", 2, 6, "{D} is defined in terms of itself.")]
    [InlineData("%%\nD = ab\n%%\n[{D}] {}", 4, 2, "A macro in a class must be a class.")]
    [InlineData("%%\n%%\na", 3, 1, "This rule has no action.")]
    [InlineData("%%\n%%\na { if (b) {}", 3, 3, "This code has a '{' that is not closed.")]
    [InlineData("%%\n%%\na {} }", 3, 6, "This '}' closes nothing.")]
    [InlineData("%%\n%%\n<YYINITIAL> {\na {}", 3, 13, "This '{' is not closed.")]
    [InlineData("%%\n%%\na[b {}\n", 3, 2, "This class is not closed")]
    [InlineData("%%\n%%\n[az-a] {}", 3, 3, "This range runs backwards.")]
    [InlineData("%%\n%%\n\\u{110000} {}", 3, 1, "The code point 110000 is past 10FFFF.")]
    [InlineData("%%\n%%\n\\p{Elvish} {}", 3, 1, "The Unicode property \"Elvish\" is not known here.")]
    [InlineData("%%\n%%\nx !([ab]* a [ab]{20}) {}", 3, 3, "What follows this '!' is too complex")]
    public void A_bad_file_is_an_error_with_its_place(string source, int line, int column, string reason)
    {
        var error = Assert.Throws<ImportException>(() => Read(source));

        Assert.StartsWith($"a.flex({line},{column}): error: {reason}", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("%%\n%%\n", "[")]
    [InlineData("%%\nD = ", "[")]
    [InlineData("%%\n%%\n", "~")]
    public void Deep_nesting_is_refused(string head, string opener) => Assert.Contains(
        "nested at most",
        Assert.Throws<ImportException>(() => Read($"{head}{string.Concat(Enumerable.Repeat(opener, 100_000))} {{}}")).Reason,
        StringComparison.Ordinal);

    private static ImportedGrammar Read(string source) => JFlexReader.Read(new("a.flex", source));
}
