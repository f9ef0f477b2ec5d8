using Lexing.Tests.Harness;

namespace Lexing.Tests.Features;

public class CallbackTests
{
    private static readonly BothEngines Lexers = new("""
        public enum Code
        {
            [TokenPattern(@"\s+", Skip = true, Mode = "Default,Loud")] Space,
            [TokenLiteral("#", Action = "ToLineEnd"), TokenTrivia] Remark,
            [TokenLiteral("/*", Skip = true, Action = "Nested")] Comment,
            [TokenPattern("/[a-z ]+/", Guard = "ExpectsValue")] Pattern,
            [TokenLiteral("/")] Slash,
            [TokenPattern("<<[A-Z]+", Action = "Heredoc")] Here,
            [TokenPattern("[a-z]+", Action = "Classify")] Name,
            [TokenPattern("[a-z]+", Mode = "Loud", Action = "Classify")] Shout,
            [TokenPattern(@"[0-9]+\.?", Action = "LeaveRange")] Number,
            [TokenLiteral("..")] Range,
            [TokenLiteral("!", Guard = "Touches")] Suffix,
            [TokenLiteral("@", Action = "Count")] Odd,
            [TokenPattern("'.*?'", Action = "LexInside")] Quoted,
            [TokenLiteral("$", Action = "TakeAll")] Rest,
            Even,
            Call,
        }

        public ref partial struct CodeLexer
        {
            private int _count;

            private bool ExpectsValue() => PreviousKind is not (Code.Name or Code.Number);
            private bool Touches() => Peek(-1) is not (' ' or -1);
            private void ToLineEnd() => ConsumeUntilAny("\r\n");
            private void TakeAll() => Consume(int.MaxValue);
            private void Count() => Kind = ++_count % 2 == 0 ? Code.Even : Code.Odd;
            private void LexInside() => Tokenize(Text[1..^1]);
            private void LeaveRange() { if (Peek(-1) == '.' && Peek() == '.') Consume(-1); }
            private void Heredoc() { if (!ConsumeThrough($"\n{Text[2..]}")) Fail($"{Line} has no end.", 2); }

            private void Nested()
            {
                for (var depth = 1; depth > 0;)
                {
                    if (TryConsume("/*")) depth++;
                    else if (TryConsume("*/")) depth--;
                    else if (Peek() < 0) Fail("The comment is not closed");
                    else Consume();
                }
            }

            private void Classify()
            {
                if (IsNext("..")) Kind = Code.Call;
                switch (Text)
                {
                    case "um": SkipToken(); break;
                    case "push": PushMode("Loud"); break;
                    case "pop": PopMode(); break;
                    case "switch": SwitchMode("Loud"); break;
                    case "lost": SwitchMode("Nowhere"); break;
                    case "undone": PushMode("Loud"); Fail("No"); break;
                }
            }
        }

        public enum Reach
        {
            [TokenLiteral("(:", Action = "Nest")] Nested,
            [TokenLiteral("|", Action = "NestAlike")] Barred,
            [TokenLiteral("?", Action = "NestNothing")] Wrong,
            [TokenLiteral("[", Action = "Until")] Section,
            [TokenLiteral("<", Guard = "IsBeforeEnd")] EndTag,
            [TokenLiteral("=", Guard = "IsInArrow")] Shaft,
            [TokenLiteral("~", Guard = "IsFarBefore")] Never,
            [TokenUnmatched] Other,
            Open,
        }

        public ref partial struct ReachLexer
        {
            private void Nest() { if (!ConsumeNested("(:", ":)")) Kind = Reach.Open; }
            private void NestAlike() => ConsumeNested("|", "|");
            private void NestNothing() => ConsumeNested("?", "");
            private void Until() { if (!ConsumeUntil("]]>")) Kind = Reach.Open; }
            private bool IsBeforeEnd() => IsNext("énd", 2, ignoreCase: true);
            private bool IsInArrow() => IsNext("-=>", -1);
            private bool IsFarBefore() => IsNext("~", int.MaxValue);
        }

        public enum Margin { [TokenLiteral("*", Guard = "IsFirst")] Bullet, [TokenUnmatched] Other }

        public ref partial struct MarginLexer { private bool IsFirst() => Column == 1; }

        public static class Script
        {
            public static string Places(string text)
            {
                var places = "";
                for (var lexer = new MarginLexer(text); lexer.MoveNext();) places += $"{lexer.Kind} {lexer.Line}:{lexer.Column};";
                return places;
            }
        }
        """);

    [Theory]
    [InlineData("/a/ b /c/ d", "Pattern(/a/) Name(b) Slash(/) Name(c) Slash(/) Name(d)")]
    [InlineData("a #x\n/*y*/ um /b/", "Name(a) Remark(#x) Slash(/) Name(b) Slash(/)")]
    [InlineData("a! !", "Name(a) Suffix(!) Unexpected character '!' at line 1, column 4.")]
    [InlineData("\uFEFF!", "Unexpected character '!' at line 1, column 1.")]
    public void A_guard_sees_the_text_and_the_last_token_that_counts(string text, string expected) =>
        Assert.Equal(expected, Lexers.Lex("Code", text));

    [Theory]
    [InlineData("a /* b /* c */ d */ e", "Name(a) Name(e)")]
    [InlineData("<<END\nx END\nEND a", "Here(<<END\nx END\nEND) Name(a)")]
    [InlineData("#a\r\n#b", "Remark(#a) Remark(#b)")]
    [InlineData("1..2. f..", "Number(1) Range(..) Number(2.) Call(f) Range(..)")]
    [InlineData("a $ ? b", "Name(a) Rest($ ? b)")]
    [InlineData("a push b pop c pop d", "Name(a) Name(push) Shout(b) Shout(pop) Name(c) Name(pop) Name(d)")]
    [InlineData("switch pop a", "Name(switch) Shout(pop) Shout(a)")]
    public void An_action_changes_the_token_or_the_mode(string text, string expected) => Assert.Equal(expected, Lexers.Lex("Code", text));

    [Theory]
    [InlineData("(: a (: b :) (::) ( : :):)", "Nested((: a (: b :) (::) ( : :)) Other(:))")]
    [InlineData("(:) (:):):)x", "Nested((:) (:):):)) Other(x)")]
    [InlineData("(: (: :) :", "Open((: (: :) :)")]
    [InlineData("|a|b", "Barred(|a|) Other(b)")]
    public void ConsumeNested_stops_at_the_closer_of_the_first_opener(string text, string expected) =>
        Assert.Equal(expected, Lexers.Lex("Reach", text));

    [Fact]
    public void ConsumeNested_refuses_an_empty_text() =>
        Assert.Equal("close", Assert.Throws<ArgumentException>(() => Lexers.Lex("Reach", "?")).ParamName);

    [Theory]
    [InlineData("[a]]b]]]>", "Section([a]]b]) Other(]]>)")]
    [InlineData("[]]>", "Section([) Other(]]>)")]
    [InlineData("[a]]", "Open([a]])")]
    public void ConsumeUntil_stops_before_the_text(string text, string expected) => Assert.Equal(expected, Lexers.Lex("Reach", text));

    [Theory]
    [InlineData("</ÉnD <énd </én", "EndTag(<) Other(/ÉnD <énd </én)")]
    [InlineData("=> -=> -=", "Other(=> -) Shaft(=) Other(> -=)")]
    [InlineData("a~~<", "Other(a~~<)")]
    public void IsNext_looks_at_an_offset_and_in_any_case(string text, string expected) =>
        Assert.Equal(expected, Lexers.Lex("Reach", text));

    [Fact]
    public void A_catch_all_whose_action_reads_on_gets_no_warning() => Assert.Empty(new GeneratorRun("""
        public enum Kind { [TokenPattern(@"[\s\S]", Action = "Read")] Text }
        public ref partial struct KindLexer { private void Read() => ConsumeUntil("<"); }
        """).Diagnostics);

    [Fact]
    public void A_copy_has_its_own_fields() => Assert.Equal("Odd(@) Even(@) Odd(@) Even(@)", Lexers.Lex("Code", "@@@@"));

    [Theory]
    [InlineData("a b\n /* /* */\n", "Name(a) Name(b) The comment is not closed at line 2, column 2.")]
    [InlineData("\n<<END\nx\ny", "2 has no end at line 2, column 3.")]
    [InlineData("a undone", "Name(a) No at line 1, column 3.")]
    [InlineData("push undone", "Name(push) No at line 1, column 6 in mode Loud.")]
    [InlineData("a 'b ?'", "Name(a) Unexpected character '?' at line 1, column 3. That is within the token at line 1, column 3.")]
    public void A_failure_comes_after_the_tokens_before_it_and_comes_again(string text, string expected) =>
        Assert.Equal(expected, Lexers.Lex("Code", text));

    [Fact]
    public void An_action_meets_the_limit_of_modes() => Assert.EndsWith(
        "Shout(push) Modes are nested more than 128 deep at line 129, column 1 in mode Loud.",
        Lexers.Lex("Code", string.Concat(Enumerable.Repeat("push\n", 129))),
        StringComparison.Ordinal);

    [Fact]
    public void An_unknown_mode_is_the_fault_of_the_program() => Assert.Equal(
        "There is no mode \"Nowhere\". The modes are: Default, Loud. (Parameter 'mode')",
        Assert.Throws<ArgumentException>(() => Lexers.Lex("Code", "lost")).Message);

    [Fact]
    public void A_guard_may_ask_for_its_column_amid_unmatched_text() =>
        Assert.Equal("Bullet 1:1;Other 1:2;Bullet 3:1;Other 3:2;", Lexers.Run<string>("Places", "*a*\r\nb*\n**\nc*"));
}
