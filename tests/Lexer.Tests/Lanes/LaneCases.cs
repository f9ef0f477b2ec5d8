using System.Text;
using Lexing.Tests.Mixes;
using Lexing.Tests.Reference;
using static Lexing.Tests.Reference.RuleSpec;

namespace Lexing.Tests.Lanes;

/// <summary>
/// Grammars and texts that are hard on the lanes. They assume no size of a lane, and only that a window is shorter than
/// <see cref="LongToken"/>: awkward tokens stand so close together, in random order, that every edge meets some.
/// </summary>
internal static class LaneCases
{
    public const int LongToken = 17_000;

    private const string Inner = Ingredients.Inner, Alphabet = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLM";

    private static readonly RuleSpec Blanks = Pattern(Kinds.Space, @"\s+", skip: true), Word = Pattern(Kinds.Word, @"\p{L}\w*");

    private static readonly RuleSpec Number = Pattern(Kinds.Number, @"[0-9]+(\.[0-9]+)?"), Dots = Pattern(Kinds.Sign, @"\.\.\.|[./*=]");

    public static readonly GrammarSpec Code = new(
        Blanks,
        Word,
        Literal(Kinds.Keyword, "if"),
        Number,
        Dots,
        Pattern(Kinds.Quoted, @"""(?:[^""\\]|\\.)*"""),
        Pattern(Kinds.Remark, @"/\*[\s\S]*?\*/", skip: true),
        Pattern(Kinds.Tag, @"(?m)^#\w+\b"))
    { HasEnd = true };

    public static readonly Dictionary<string, GrammarSpec> Grammars = new()
    {
        ["code"] = Code,
        ["table in rows"] = WithManyStates(200),
        ["table in columns"] = WithManyStates(1200),
        ["fixed width"] = new(Pattern(Kinds.Chars, @"[ab\n]{7}")),
        ["modes"] = new(
            Blanks,
            Word,
            Literal(Kinds.Sign, "|", skip: true) with { Switch = Inner },
            Literal(Kinds.Sign, "|") with { Mode = Inner, Switch = DefaultMode },
            Pattern(Kinds.Chars, @"[a-z]{1,2}|\s") with { Mode = Inner },
            Literal(Kinds.Open, "(") with { Mode = Ingredients.BothModes, Push = Inner },
            Literal(Kinds.Close, ")") with { Mode = Inner, Pop = true }),
        ["search"] = new(Pattern(Kinds.Word, @"\w+@\w+"), Pattern(Kinds.Number, @"\b[0-9]{3}\b")) { Unmatched = UnmatchedText.Skip },
        ["strict"] = new(Blanks, Word, Number, Dots, Pattern(Kinds.Quoted, @"(['|])[a-z \n]*\1")) { Unmatched = UnmatchedText.Throw },
        ["callbacks"] = new(
            Blanks,
            Word,
            Number,
            Dots,
            Pattern(Kinds.Quoted, "/[a-z ]+/").When(it => it.PreviousKind != Kinds.Word),
            Pattern(Kinds.Tag, @"\$[0-9]").Then(it => it.Consume(it.Text[1] - '0')),
            Pattern(Kinds.Call, ">+").Then(it => it.Consume(1 - it.Length)),
            Pattern(Kinds.Remark, "#[a-z]*"))
        { Trivia = [Kinds.Remark] },
        ["indentation"] = new(
            Pattern(Kinds.Space, @"[ \t]+", skip: true),
            Pattern(Kinds.Space, @"\\\n", skip: true),
            Word,
            Pattern(Kinds.Remark, @"#[^\r\n]*"),
            Literal(Kinds.Open, "("),
            Literal(Kinds.Close, ")"))
        { Lines = LineStructure.Indentation, Trivia = [Kinds.Remark], Pairs = [(Kinds.Open, Kinds.Close)] },
    };

    public static readonly Dictionary<string, (string Grammar, Func<Random, string> Text)> All = new()
    {
        ["many windows"] = ("code", random => Jumble(random, 30_000, PlainCode)),
        ["long tokens"] = ("code", random => LongTokens(random, Long("/*", "a \n", "*/"), Long("\"", "a\\\"\n", "\""), Long("", " ", ""))),
        ["long attempts that fail"] = ("code", random => LongTokens(random, Long("", "~", ""), Long("/*", "abcdefgh\u0436 ", ""))),
        ["lines that start within strings"] = ("code", random => Jumble(random, 14_000, "\"\n\"abcde ", "\"a\nb\" ")),
        ["tokens that back up"] = ("code", random => Jumble(random, 14_000, "1.", "..", "...", "2.5", "abcdefg", " ", "~", "\n#a", "#")),
        ["beyond ASCII"] = ("code", random => Jumble(random, 14_000, [.. Wide, "\"\u4E2D\uD83D\uDE80\"", "/*\u00E9*/", " ", "\r\n", "1."])),
        ["long letters in UTF-8"] = ("code", random => Jumble(random, 14_000, "\u0440\u0438\u043C", "\u4E2D\u6587", "\u3002", " ")),
        ["a table in rows"] = ("table in rows", LongAndShortTags),
        ["a table in columns"] = ("table in columns", LongAndShortTags),
        ["tokens of a fixed width"] = ("fixed width", random => Jumble(random, 20_000, "a", "b", "\n")),
        ["lines that start in any mode"] = ("modes", random => Jumble(random, 14_000, "word", " ", "\n", "|", "(a(b\n)c)", "(|a|)", "~")),
        ["a mode that only a count tells"] = ("modes", random => Jumble(random, 14_000, [.. Enumerable.Repeat("ab\n", 50), "|"])),
        ["a search"] = ("search", random => Jumble(random, 14_000, [.. Wide, "word ", "abc", " ", "\n", "a@b", "@", " 123 ", "1234"])),
        ["regex rules and an error"] = ("strict", random => Jumble(random, 14_000, "'a b'", "|\n|", "word ", "1.", "..", "\n") + "~ a"),
        ["guards and actions"] = ("callbacks", random => Jumble(random, 14_000, "/a b/", "word", " ", "\n", "$3", ">>", "#a", "1.", "~")),
        ["indentation"] =
            ("indentation", random => Jumble(random, 14_000, "a b\n", "a\n  b c\n\td\n", "a(\n b)\n", " # c\n", "a \\\n b\r\n")),
    };

    private static readonly Lazy<Dictionary<string, Mix>> Compiled =
        new(() => Grammars.Keys.Zip(Mix.Compile([.. Grammars.Values], bothEngines: _ => false)).ToDictionary());

    public static string[] PlainCode =>
        ["if ", "name ", "another_name", " = ", "12 ", "3.5 ", "\"a \\\" b\"", "/* a\n b */", "\n", "\r\n        ", "\n#tag "];

    public static string[] Wide =>
        ["\u0440\u0438\u043C", "\u4E2D\u6587", "caf\u00E9", "\u00A0", "\u0120", "\u8061", "\uD83D\uDE80", "\uFEFF"];

    public static Mix MixOf(string grammar) => Compiled.Value[grammar];

    /// <summary>Whole pieces in random order, up to at least a length.</summary>
    public static string Jumble(Random random, int length, params string[] pieces)
    {
        var text = new StringBuilder();
        while (text.Length < length)
        {
            text.Append(pieces[random.Next(pieces.Length)]);
        }

        return text.ToString();
    }

    /// <summary>The keyword gives each letter a class of its own, so that the automaton is too large to go two characters a step.</summary>
    private static GrammarSpec WithManyStates(int count) =>
        new(Blanks, Word, Number, Dots, Literal(Kinds.Keyword, Alphabet), Pattern(Kinds.Tag, $"@[a-z]{{1,{count}}}"));

    private static string LongAndShortTags(Random random) =>
        string.Concat(Enumerable.Range(0, 5).Select(_ =>
            Jumble(random, 3000, [.. Wide, Alphabet, " ", "\n", "1.", "@ab"]) + "@" + new string('z', random.Next(150, 1300))));

    private static string Long(string opener, string unit, string closer) =>
        opener + Streams.Reading.Repeat(unit, LongToken / unit.Length) + closer;

    private static string LongTokens(Random random, params string[] tokens) =>
        string.Concat(tokens.Select(token => Jumble(random, random.Next(1000), PlainCode) + token)) + " the end";
}
