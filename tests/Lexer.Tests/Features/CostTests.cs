using System.Reflection;
using Lexing.Tests.Contract;
using Lexing.Tests.Harness;

namespace Lexing.Tests.Features;

public class CostTests
{
    // The platform's search for a range such as [0-9] would allocate until the JIT optimises it.
    private static readonly BothEngines Lexers = new("""
        [TokenFragment("digits", "[0-9]+")]
        public enum Kind
        {
            [TokenPattern(" +", Skip = true)] Space,
            [TokenPattern("(?&digits)")] Number,
            [TokenPattern(@"(?<gene>\p{Lu}+)\.p:[A-Z](?<at>(?&digits))[A-Z]")] Variant,
            [TokenPattern("'[^']*'", Guard = "IsInside")] Quoted,
            [TokenLiteral("/*", Skip = true, Action = "Close")] Comment,
            [TokenLiteral("(", Push = "Inner"), TokenPair(nameof(Leave))] Enter,
            [TokenLiteral(")", Mode = "Inner", Pop = true)] Leave,
            [TokenNewline] Newline,
            [TokenIndent] Indent,
            [TokenDedent] Dedent,
        }

        public ref partial struct KindLexer
        {
            private bool IsInside() => Column > 1 && PreviousKind == Kind.Newline;
            private void Close() => ConsumeThrough("*/");
        }

        public static class Script
        {
            public static int Sum(string text)
            {
                var sum = 0;
                Span<char> buffer = stackalloc char[16];
                foreach (var token in new KindLexer(text))
                {
                    sum += token.Kind switch
                    {
                        Kind.Number => token.ParseNumber<int>(),
                        Kind.Quoted => token.Unquote(buffer),
                        Kind.Variant => token.Capture("gene").Length + token.Capture("at").Length,
                        _ => KindLexer.Pairs.TryGetPartner(token.Kind, out _) ? 1 : 0,
                    };
                }

                return sum;
            }
        }
        """);

    [Theory]
    [InlineData(LexerEngine.Auto)]
    [InlineData(LexerEngine.Regex)]
    public void No_feature_allocates_once_warm(LexerEngine engine)
    {
        var sum = Lexers.Method<int>(engine, "Script", "Sum");
        var text = string.Concat(Enumerable.Repeat("100 /* a */ ()\n  'a\\nb' KRAS.p:G12D\n", 20));
        sum(text);

        var before = GC.GetAllocatedBytesForCurrentThread();
        var total = sum(text);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(20 * (100 + 2 + 3 + 6), total);
    }

    [Fact]
    public void A_lexer_without_features_has_no_state_for_them() => Assert.Equal(
        ["__scanner"],
        typeof(CalcLexer).GetFields(BindingFlags.Instance | BindingFlags.NonPublic).Select(field => field.Name));
}
