namespace Lexing.LanguageTests.Highlighting;

public class BashTests
{
    [Theory]
    [InlineData("echo a#b $# \\#c \"d\"#e $(f)#g # h",
        "name(echo) name(a#b) variable($#) name(\\#c) string(\"d\") name(#e) punctuation($() name(f) punctuation()) name(#g) comment(# h)")]
    [InlineData("(a)#b\nc;#d", "punctuation(() name(a) punctuation()) comment(#b) name(c) operator(;) comment(#d)")]
    [InlineData("if echo if; then done.sh; fi",
        "keyword(if) name(echo) name(if) operator(;) keyword(then) name(done.sh) operator(;) keyword(fi)")]
    [InlineData("for do in done; do { echo }; }; done",
        "keyword(for) name(do) keyword(in) name(done) operator(;) keyword(do) punctuation({) name(echo) name(}) operator(;) punctuation(}) operator(;) keyword(done)")]
    [InlineData("'a\\' $'b\\'c' \"d\\\"\n'\"", "string('a\\') string($'b\\'c') string(\"d\\\"\n'\")")]
    [InlineData(
        "\"a $(b \"c\") $d.\"", "string(\"a ) punctuation($() name(b) string(\"c\") punctuation()) string( ) variable($d) string(.\")")]
    [InlineData("${a##*/ #} ${#b[@]} ${c:-\"}\"}",
        "punctuation(${) variable(a) operator(##) name(*/ #) punctuation(}) punctuation(${) variable(#b[@]) punctuation(}) punctuation(${) variable(c) operator(:-) string(\"}\") punctuation(})")]
    [InlineData("`a # b` c", "punctuation(`) name(a) comment(# b) punctuation(`) name(c)")]
    [InlineData(
        "$((16#f << a))\nb", "punctuation($() punctuation(() number(16#f) operator(<<) name(a) punctuation()) punctuation()) name(b)")]
    [InlineData("a+=(case # b\n) c=d=e",
        "variable(a) operator(+=) punctuation(() name(case) comment(# b) punctuation()) variable(c) operator(=) name(d=e)")]
    [InlineData("\"$(case a in if|b) c;; esac)\" d",
        "string(\") punctuation($() keyword(case) name(a) keyword(in) name(if) operator(|) name(b) punctuation()) name(c) punctuation(;;) keyword(esac) punctuation()) string(\") name(d)")]
    [InlineData("[[ a =~ (#|b) ]]",
        "punctuation([[) name(a) operator(=~) punctuation(() name(#) operator(|) name(b) punctuation()) punctuation(]])")]
    [InlineData("cat <<A <<'B' # c\nit's $x\nAA\nA\n$y\n B\nB\nls",
        "name(cat) string(<<A) string(<<'B') comment(# c) string(it's ) variable($x) string(\nAA\nA) string($y\n B\nB) name(ls)")]
    [InlineData("cat <<- E\\ F\n\t$a\n\tE F\nls", "name(cat) string(<<- E\\ F) string(\t$a\n\tE F) name(ls)")]
    [InlineData("cat <<A <<B\n$(a\nb)\nA\nB\nls",
        "name(cat) string(<<A) string(<<B) punctuation($() name(a) name(b) punctuation()) string(\nA) string(B) name(ls)")]
    [InlineData("cat <<A\na\\\nA\nA\nls", "name(cat) string(<<A) string(a\\\nA\nA) name(ls)")]
    [InlineData("cat <<🚀\n🚀\nls", "name(cat) string(<<🚀) string(🚀) name(ls)")]
    [InlineData("cat <<< a\nb", "name(cat) operator(<<<) name(a) name(b)")]
    [InlineData("cat <<A\nopen\n", "name(cat) string(<<A) string(open\n)")]
    public void Cuts_the_hard_parts_with_any_line_end(string text, string expected)
    {
        foreach (var lineEnd in new[] { "\n", "\r\n", "\r" })
            Assert.Equal(expected.Replace("\n", lineEnd), Pieces.Of("bash", text.Replace("\n", lineEnd)));
    }
}
