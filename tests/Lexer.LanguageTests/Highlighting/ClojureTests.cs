namespace Lexing.LanguageTests.Highlighting;

public class ClojureTests
{
    [Theory]
    [InlineData("\\\" \\; \\( \\\\ \\newline a", "string(\\\") string(\\;) string(\\() string(\\\\) string(\\newline) name(a)")]
    [InlineData(@"[\a\b]", @"punctuation([) string(\a) string(\b) punctuation(])")]
    public void A_character_opens_nothing(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("clojure", text));

    [Theory]
    [InlineData("\"a\r\n;\\\"\" ; b\rc", "string(\"a\r\n;\\\"\") comment(; b) name(c)")]
    [InlineData("#\"\\d\\\"\" \"open\na", "string(#\"\\d\\\"\") string(\"open\na)")]
    public void Strings_span_lines_and_comments_do_not(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("clojure", text));

    [Theory]
    [InlineData("let letter defn- when-let* a' b# a.b/c?",
        "keyword(let) name(letter) keyword(defn-) name(when-let*) name(a') name(b#) name(a.b/c?)")]
    [InlineData("- -1 +a ->> ->a", "name(-) number(-1) name(+a) keyword(->>) name(->a)")]
    [InlineData(":a ::b/c, nil", "variable(:a) variable(::b/c) punctuation(,) keyword(nil)")]
    [InlineData("1/2 36rZz 0xFFN 1.5e3M ##-Inf", "number(1/2) number(36rZz) number(0xFFN) number(1.5e3M) number(##-Inf)")]
    public void Symbols_take_in_most_signs(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("clojure", text));

    [Theory]
    [InlineData("#(% %2) #{}", "punctuation(#() variable(%) variable(%2) punctuation()) punctuation(#{) punctuation(})")]
    [InlineData("`a ~@b #'c #_d ^:e", "meta(`) name(a) meta(~@) name(b) meta(#') name(c) meta(#_) name(d) meta(^) variable(:e)")]
    [InlineData("#inst \"a\" #?@ #:b", "meta(#inst) string(\"a\") meta(#?@) meta(#:b)")]
    public void Reader_macros_stand_apart(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("clojure", text));
}
