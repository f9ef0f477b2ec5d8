namespace Lexing.LanguageTests.Highlighting;

public class RubyTests
{
    [Theory]
    [InlineData("a / b / c/2", "name(a) operator(/) name(b) operator(/) name(c) operator(/) number(2)")]
    [InlineData("split /;?,/i", "name(split) string(/;?,/i)")]
    [InlineData("size /2\n/=a/", "name(size) operator(/) number(2) string(/=a/)")]
    [InlineData("def /(a) = a.end / 2",
        "keyword(def) name(/) punctuation(() name(a) punctuation()) operator(=) name(a) punctuation(.) name(end) operator(/) number(2)")]
    [InlineData("\"a#{b { \"}\" }}#@c \\#{d} #$ \"",
        "string(\"a) punctuation(#{) name(b) punctuation({) string(\"}\") punctuation(}) punctuation(}) variable(#@c) string( \\#{d} ) string(#$ \")")]
    [InlineData("'#{a}\\'', %q(a (b) #{c}); %w[a]", "string('#{a}\\'') punctuation(,) string(%q(a (b) #{c})) punctuation(;) string(%w[a])")]
    [InlineData("%r{a{#{b}}}x % c %= 2",
        "string(%r{a{) punctuation(#{) name(b) punctuation(}) string(}}x) operator(%) name(c) operator(%=) number(2)")]
    [InlineData("a ? ?\" : :b?; $'; :<=>",
        "name(a) operator(?) string(?\") operator(:) variable(:b?) punctuation(;) variable($') punctuation(;) variable(:<=>)")]
    [InlineData("f if: 1_0r, :a=>0x1F, 1..2.5e3",
        "name(f) attribute(if:) number(1_0r) punctuation(,) variable(:a) operator(=>) number(0x1F) punctuation(,) number(1) operator(..) number(2.5e3)")]
    [InlineData("f(<<~A, <<'B') # c\n a#{x\n}\n A\n#{y}\n B\nB\nz",
        "name(f) punctuation(() string(<<~A) punctuation(,) string(<<'B') punctuation()) comment(# c) string( a) punctuation(#{) name(x) punctuation(}) string(\n A) string(#{y}\n B\nB) name(z)")]
    [InlineData("<<A\n#{<<B}\nb\nB\nA\nz", "string(<<A) punctuation(#{) string(<<B) punctuation(}) string(b\nB) string(\nA) name(z)")]
    [InlineData("class <<self\na << B\nc", "keyword(class) operator(<<) keyword(self) name(a) operator(<<) name(B) name(c)")]
    [InlineData("=begin a\n=ending\n=end b\nc =begin", "comment(=begin a\n=ending\n=end b) name(c) operator(=) keyword(begin)")]
    [InlineData("a\n__END__\n\"b", "name(a) comment(__END__\n\"b)")]
    [InlineData("a.\nclass", "name(a) punctuation(.) name(class)")]
    [InlineData("\"open\na", "string(\"open\na)")]
    public void Cuts_the_hard_parts_with_any_line_end(string text, string expected)
    {
        foreach (var lineEnd in new[] { "\n", "\r\n", "\r" })
            Assert.Equal(expected.Replace("\n", lineEnd), Pieces.Of("ruby", text.Replace("\n", lineEnd)));
    }
}
