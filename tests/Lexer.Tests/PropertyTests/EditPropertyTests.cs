using System.Reflection;
using CsCheck;
using Lexing.Tests.Harness;

namespace Lexing.Tests.PropertyTests;

public class EditPropertyTests
{
    private const string Languages = """
        public enum Blocks
        {
            [TokenPattern(@"[ \t]+", Skip = true)] Space,
            [TokenPattern(@"//[^\r\n]*"), TokenPattern(@"/\*[\s\S]*?\*/"), TokenTrivia] Remark,
            [TokenPattern("[a-z]+")] Word,
            [TokenPattern("[a-z]+:"), TokenTrivia] Label,
            [TokenLiteral("/"), TokenLiteral("*")] Sign,
            [TokenLiteral("["), TokenPair(nameof(Close))] Open,
            [TokenLiteral("]")] Close,
            [TokenNewline] Newline,
            [TokenIndent] Indent,
            [TokenDedent] Dedent,
            [TokenUnmatched] Other,
            [TokenEnd] End,
        }

        public enum Template
        {
            [TokenPattern(@"\s+", Skip = true)] Space,
            [TokenPattern(@"/\*[\s\S]*?\*/", Skip = true)] Remark,
            [TokenPattern(@"(?<=a\s{0,3})b")] After,
            [TokenPattern(@"a(?=[ab]*\s*/)")] Before,
            [TokenPattern(@"(?m)^/|\A\*|\*\z")] Anchored,
            [TokenPattern("[a-z]+")] Word,
            [TokenLiteral("'", Push = "Text")] Open,
            [TokenLiteral("'", Mode = "Text", Pop = true)] Close,
            [TokenLiteral("[", Mode = "Text", Push = "Default")] Enter,
            [TokenLiteral("]", Pop = true)] Leave,
            [TokenUnmatched] Other,
        }

        public enum Code
        {
            [TokenPattern(@"\s+", Skip = true)] Space,
            [TokenLiteral("/*", Action = "Nested")] Remark,
            [TokenPattern("/[a-z ]+/", Guard = "ExpectsValue")] Pattern,
            [TokenPattern("[/*:]")] Sign,
            [TokenPattern("[a-z]+:?", Action = "LeaveColons")] Name,
            [TokenLiteral("'", Action = "Count")] Odd,
            [TokenLiteral("[", Guard = "Touches")] Index,
            [TokenUnmatched] Other,
            Even,
        }

        public ref partial struct CodeLexer
        {
            private bool _isOdd;

            private bool ExpectsValue() => PreviousKind != Code.Name;
            private bool Touches() => Peek(-1) == 'a' || Peek(3) == ']';
            private void Count() => Kind = (_isOdd = !_isOdd) ? Code.Odd : Code.Even;
            private void LeaveColons() { if (Peek(-1) == ':' && IsNext(":")) Consume(-1); }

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
        }

        // A long match that loses still decides the token, since a little more text would make it win.
        [GenerateLexer(Policy = MatchPolicy.First)]
        public enum Guarded
        {
            [TokenPattern("[ab]+:")] Label,
            [TokenLiteral("a", Guard = "Always")] One,
            [TokenPattern("[ab]+")] Word,
            [TokenUnmatched] Other,
        }

        public ref partial struct GuardedLexer { private bool Always() => true; }

        [GenerateLexer(Policy = MatchPolicy.First)]
        public enum Mixed
        {
            [TokenPattern("[ab]+:")] Label,
            [TokenPattern("(?>a)")] One,
            [TokenPattern("[ab]+")] Word,
            [TokenUnmatched] Other,
        }

        public enum Margin { [TokenLiteral("*", Guard = "IsPlaced")] Bullet, [TokenPattern(@"\s+")] Space, [TokenUnmatched] Other }

        public ref partial struct MarginLexer { private bool IsPlaced() => (Line + Column) % 2 == 0; }

        // The only question about a line comes from an action that then fails.
        public enum Picky { [TokenLiteral("*", Action = "Check")] Star, [TokenPattern("[^*]")] Other }

        public ref partial struct PickyLexer { private void Check() { if (Line == 1) Fail("Too early"); } }
        """;

    private static readonly Lazy<Assembly> Compiled = new(() => new GeneratorRun(Languages, analyze: false).Load());

    private static readonly Gen<string> Part = Gen.Frequency(
        (12, Gen.OneOfConst("a", "b", "ab", " ", "\n", "\n ", "/", "*", ":")),
        (3, Gen.OneOfConst("/*", "*/", "//", "\r", "\r\n", "\n  ", "\t", "'", "[", "]", "\uFEFF", "\uD83D\uDE80")));

    private delegate TokenDocument<TKind> Create<TKind>(ReadOnlySpan<char> text);

    private delegate void Tokenize<TKind>(ReadOnlySpan<char> text, List<Token<TKind>> tokens, int offset);

    public static IEnumerable<object[]> LanguagesAndSeeds =>
        from language in "Blocks Template Code Guarded Mixed Margin Picky".Split(' ')
        from seed in Rounds.Seeds.Cast<int>()
        select new object[] { language, seed };

    [Theory]
    [MemberData(nameof(LanguagesAndSeeds))]
    public void Edits_give_the_tokens_of_a_fresh_lex(string language, int seed)
    {
        var (kinds, random) = (Compiled.Value.GetType(language, throwOnError: true)!, Rounds.Random(seed));
        Check(kinds, language, random, Part.Array[0, 12].Select(parts => string.Concat(parts)).Draw(random, 300), Part, edits: 25,
            maxLength: 60);

        // Several blocks of tokens, with edits that span blocks. The lines are sound, so that no early error hides the rest.
        var large = Gen.OneOfConst("ab a:\n", "a\n b /* a */\n  b\nb\n", "'a[b]' / b\n", "a [\n b ]\n", "// ab\n").Array[300]
            .Select(lines => string.Concat(lines));
        var most = Check(kinds, language, random, large.Draw(random, 3), Gen.Frequency((15, Part), (1, large)), edits: 60, maxLength: 8000);
        Assert.InRange(most, 4 * 256, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Edits_give_the_tokens_of_a_fresh_lex_in_random_grammars(int seed)
    {
        var random = Rounds.Random(seed);
        (RandomGrammar Grammar, int MaxLength)[] cases =
            [.. Draw(Patterns.Tangled, 16), .. Draw(Patterns.Short, 60), .. Draw(Patterns.Run, 900)];
        var sources = cases.Select((each, index) =>
            EnumSource.Write(each.Grammar.Spec, $"G{index}", index % 4 == 0 ? LexerEngine.Regex : LexerEngine.Auto)).ToList();
        var assembly = new GeneratorRun(string.Concat(sources), analyze: false).Load();

        foreach (var (index, (grammar, maxLength)) in cases.Index())
        {
            var texts = grammar.Text(maxLength).Array[1, 12].Select(parts => string.Concat(parts))
                .Select(text => text[..Math.Min(text.Length, maxLength)]);
            var parts = Gen.OneOf(grammar.Text(3), grammar.Text(maxLength / 4));
            Check(assembly.GetType($"G{index}", throwOnError: true)!, sources[index], random, texts.Draw(random, 15), parts, edits: 20,
                maxLength);
        }

        IEnumerable<(RandomGrammar, int)> Draw(Gen<Piece> patterns, int maxLength) => RandomGrammar.Of(patterns).Draw(random, 10)
            .Select((grammar, index) => (index % 3 == 0 ? grammar.WithModes().Draw(random, 1)[0] : grammar, maxLength));
    }

    /// <summary>Returns the most tokens that a document had.</summary>
    private static int Check(Type kinds, string grammar, PCG random, string[] texts, Gen<string> parts, int edits, int maxLength) =>
        (int)typeof(EditPropertyTests).GetMethod(nameof(CheckKinds), BindingFlags.NonPublic | BindingFlags.Static)!.MakeGenericMethod(kinds)
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [grammar, random, texts, parts, edits, maxLength], null)!;

    private static int CheckKinds<TKind>(string grammar, PCG random, string[] texts, Gen<string> parts, int edits, int maxLength)
    {
        var lexer = typeof(TKind).Assembly.GetType(typeof(TKind).Name + "Lexer", throwOnError: true)!;
        var create = lexer.GetMethod("CreateDocument")!.CreateDelegate<Create<TKind>>();
        var tokenize = lexer.GetMethods()
            .Single(method => method.Name == "Tokenize" && method.ReturnType == typeof(void)).CreateDelegate<Tokenize<TKind>>();
        var most = 0;
        foreach (var first in texts)
        {
            var (text, document) = (first, create(first));
            var tokens = AssertFresh(document, text, () => $"{grammar} on {EnumSource.Quote(first)}");
            foreach (var part in parts.Draw(random, edits))
            {
                var (oldText, old, start) = (text, tokens, Below(text.Length + 1));
                var length = Math.Min(Below(12) == 0 ? Below(text.Length + 1) : Below(3), text.Length - start);
                var inserted = Below(4) == 0 || text.Length + part.Length > maxLength ? "" : part;
                text = text[..start] + inserted + text[(start + length)..];

                var change = document.Edit(start, length, inserted);

                tokens = AssertFresh(document, text, Describe);
                var (before, after) = (old[..change.Index], old[(change.Index + change.Removed)..]);
                var moved = after.ConvertAll(token => token with { Start = token.Start + text.Length - oldText.Length });
                if (!before.Concat(tokens.GetRange(change.Index, change.Added)).Concat(moved).SequenceEqual(tokens)
                    || !before.Concat(after).Zip(before.Concat(moved)).All(pair => oldText.AsSpan(pair.First.Start, pair.First.Length)
                        .SequenceEqual(text.AsSpan(pair.Second.Start, pair.Second.Length))))
                {
                    Assert.Fail($"{Describe()}: {change} misses a token that changed.");
                }

                most = Math.Max(most, tokens.Count);

                string Describe() =>
                    $"{grammar} on {EnumSource.Quote(oldText)} after Edit({start}, {length}, {EnumSource.Quote(inserted)})";
            }
        }

        return most;

        int Below(int limit) => (int)random.Next((uint)limit);

        List<Token<TKind>> AssertFresh(TokenDocument<TKind> document, string text, Func<string> describe)
        {
            var fresh = new List<Token<TKind>>();
            var error = Record.Exception(() => tokenize(text, fresh, 0));
            if (!fresh.SequenceEqual(document) || error?.Message != document.Error?.Message
                || text != document.GetText(0, document.TextLength))
            {
                var same = fresh.Zip(document).TakeWhile(pair => pair.First == pair.Second).Count();
                Assert.Fail($"{describe()}\nexpected: {string.Join(' ', fresh.Skip(same).Take(3))} {error?.Message}\nactual:   {string.Join(' ', document.Skip(same).Take(3))} {document.Error?.Message}");
            }

            return fresh;
        }
    }
}
