namespace Lexing.LanguageTests.Highlighting;

public class LuaTests
{
    [Theory]
    [InlineData("[==[ ]] ]=]\n]==] x", "string([==[ ]] ]=]\n]==]) name(x)")]
    [InlineData("[=[a]]=] x", "string([=[a]]=]) name(x)")]
    [InlineData("--[[ a ]] x", "comment(--[[ a ]]) name(x)")]
    [InlineData("--[=[ a\n]] ]=] x", "comment(--[=[ a\n]] ]=]) name(x)")]
    [InlineData("--[= a\nx --\ny", "comment(--[= a) name(x) comment(--) name(y)")]
    [InlineData("[[ open\nx", "string([[ open\nx)")]
    [InlineData("'a\\z\n  b' \"c\\\nd\" 'open\nx", "string('a\\z\n  b') string(\"c\\\nd\") string('open) name(x)")]
    [InlineData("0x1.8p-1 .5e3 3. a..b ...", "number(0x1.8p-1) number(.5e3) number(3.) name(a) operator(..) name(b) punctuation(...)")]
    [InlineData("local ending <const> ::top:: elseif", "keyword(local) name(ending) meta(<const>) meta(::top::) keyword(elseif)")]
    [InlineData("#!/bin/lua\n#t[1]", "comment(#!/bin/lua) operator(#) name(t) punctuation([) number(1) punctuation(])")]
    public void Cuts_the_hard_parts_with_any_line_end(string text, string expected)
    {
        foreach (var lineEnd in new[] { "\n", "\r\n", "\r" })
            Assert.Equal(expected.Replace("\n", lineEnd), Pieces.Of("lua", text.Replace("\n", lineEnd)));
    }
}
