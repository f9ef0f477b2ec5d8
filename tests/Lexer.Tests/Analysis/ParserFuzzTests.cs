using System.Text.RegularExpressions;
using Lexing.Core;
using Lexing.Core.Patterns;
using Lexing.Tests.PropertyTests;
using static System.Text.RegularExpressions.RegexOptions;
using static Lexing.Tests.Analysis.Analyzed;

namespace Lexing.Tests.Analysis;

/// <summary>No pattern makes the core throw, and what the automaton takes means what it means to <see cref="Regex"/>.</summary>
public class ParserFuzzTests
{
    private const string Characters = "aaabbbAkK01 -_]^\n\r\t\u212A\u00E9\u200D\uD83D\uDE80";

    private static readonly string[] Syntax =
    [
        .. @"a a a b b A k 0 1 8 _ , : < > ' = ! # - - . ^ $ | | ( ( ) ) ) [ [ [^ ] ] ] -[ { } * + ? *? +? ?? {2} {0} {1,2} {2,} {,2} \ \\ \- \] \b \B \A \z \Z \G".Split(' '),
        .. @"\d \D \w \W \s \S \n \0 \1 \12 \101 \x41 \u0061 \cA \c \e \k \k<n> \<n> \p{L} \P{Ll} \p{IsGreek} [ab] [^a] [a-z] [:a:] (?: (?: (?= (?! (?<= (?<! (?> (?<n> (?'n' (?( (?# (?i) (?-i) (?x) (?s: (?m) (?n)".Split(' '),
        " ", "\n", "\v", "\0", "\u00E9", "\u212A", "\uD83D\uDE80",
    ];

    private static readonly string[] Originals =
    [
        @"[a-z_]\w*", @"\d+(\.\d+)?", @"a(?:.|\n)*?b", @"'([^'\\]|\\.)*'", "(a|ab)(b|1)?", @"\b(?i:ak)\b", "[a-z-[b]]+(?!0)",
        "(?:a{1,2}b?){2,3}", "(?m)^ *a+$", "(?x) a + # b\n b", @"[^\W\d]+\B-?", "(?<=a)b|a+?b*", @"(?:a+|b)+\s*[\]-a]", @"\W+\B|\D*-",
    ];

    private static readonly RegexOptions[] Options =
        [None, None, None, None, None, IgnoreCase, IgnoreCase, Multiline, Singleline, IgnorePatternWhitespace, ExplicitCapture, ECMAScript];

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Whatever_is_accepted_means_what_Regex_means(int seed)
    {
        var random = new Random(seed);
        var (faults, matches) = (new List<string>(), 0);
        for (var round = 0; round < 5000; round++)
        {
            var pattern = round % 2 == 0 ? string.Concat(random.GetItems(Syntax, random.Next(1, 7))) : Mutant(random);
            var options = Options[random.Next(Options.Length)];
            if (Record.Exception(() => matches += Compare(pattern, options, random)) is { } fault)
                faults.Add($"{Display.Pattern(pattern)} with {options}: {fault.Message}");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.InRange(matches, 10_000, int.MaxValue);
    }

    [Theory]
    [InlineData(@"-+\B")]
    [InlineData(@"\W+\B-?")]
    [InlineData(@"<+\B|\D*-")]
    [InlineData(@"[\🚀]")]
    public void A_pattern_that_once_failed_means_what_Regex_means(string pattern) =>
        Assert.All(Enumerable.Range(0, 20), seed => Compare(pattern, None, new Random(seed)));

    [Fact]
    public void Every_class_has_the_members_that_Regex_gives_it()
    {
        var all = new string([.. Enumerable.Range(0, 0x10000).Select(c => (char)c)]);
        string[] named =
        [
            .. @". \d \D \s \S \w \W [^\W\d] [\w-[a-f]] [a-z] [^a-z] [^k] [@-\[]".Split(' '),
            .. @"\p{IsGreek} \P{IsBasicLatin} [^\p{IsCyrillic}] [\u00C0-\u2FFF-[\u0430-\u0440]] [^\P{Lu}] [\u0100-\uFFFF]".Split(' '),
            .. CharClasses.CategoryNames.SelectMany(name => new[] { $@"\p{{{name}}}", $@"\P{{{name[0]}}}" }).Distinct(),
        ];
        foreach (var pattern in named.Concat(named.Concat(all[..128].Select(c => $@"\x{(int)c:X2}")).Select(each => "(?i)" + each)))
            AssertMembers(pattern, CultureInvariant);
        foreach (var pattern in @"\w \W \d \D \s \S [\w] [\W] [^\W] [\D-[\S]] [^] \p{Lu} [\P{Ll}]".Split(' '))
        {
            AssertMembers(pattern, CultureInvariant | ECMAScript);
            AssertMembers(pattern, CultureInvariant | ECMAScript | IgnoreCase);
        }

        Assert.DoesNotContain(all, c => Regex.IsMatch(c.ToString(), @"\b") != CharClasses.BoundaryWord.Contains(c));
        Assert.DoesNotContain(all, c => Regex.IsMatch(c.ToString(), @"\b", ECMAScript) != CharClasses.EcmaWord.Contains(c));

        void AssertMembers(string pattern, RegexOptions options)
        {
            var root = PatternParser.Parse(pattern, options);
            var node = Assert.IsType<SetNode>((root as OpaqueNode)?.Tree ?? root);
            var isMember = new bool[all.Length];
            foreach (var match in new Regex(pattern, options).EnumerateMatches(all))
                isMember[match.Index] = true;
            Assert.True(all.All(c => node.Set.Contains(c) == isMember[c]), $"{pattern} with {options}");
        }
    }

    private static string Mutant(Random random)
    {
        var pattern = Originals[random.Next(Originals.Length)];
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var at = random.Next(pattern.Length + 1);
            pattern = pattern.Remove(at, Math.Min(random.Next(3), pattern.Length - at))
                .Insert(at, random.Next(4) == 0 ? "" : Syntax[random.Next(Syntax.Length)]);
        }

        return pattern;
    }

    /// <summary>Returns how many non-empty matches the automaton agreed on.</summary>
    private static int Compare(string pattern, RegexOptions options, Random random)
    {
        var book = Book(pattern, options);
        var rule = book.Rules[0];
        foreach (var finding in Findings(book))
        {
            Assert.True(
                finding.Span is not { } span || (span.Start >= 0 && span.Length >= 0 && span.End <= pattern.Length), finding.Message);
            Assert.True(finding.Edit is null || Book(finding.Edit.ApplyTo(pattern), options).Rules[0].Error is null, finding.Message);
        }

        // The interpreter of Regex can spin for ever in a lazy loop whose body matches nothing. The automaton takes none.
        if (rule.Error is not null || rule.Root is OpaqueNode { Kind: OpaqueKind.Unknown }
            || rule.Root.Descendants().Any(node => node is RepeatNode { IsLazy: true, Max: > 1, Body.MinLength: 0 }))
            return 0;

        var (regex, matches) = (new Regex(rule.AnchoredPattern, options | CultureInvariant, TimeSpan.FromSeconds(5)), 0);
        for (var round = 0; round < 20; round++)
        {
            var text = new string(random.GetItems<char>(round % 2 == 0 ? Characters : pattern + "ab", 6));
            for (var start = 0; start < text.Length; start++)
            {
                var length = regex.Match(text, start).Length;
                if (length > 0 && !rule.First.Contains(text[start]))
                    Assert.Fail($"First lacks the character at {start} of {Display.Quote(text)}.");
                if (book.Automaton is not { } automaton)
                    continue;
                if (Math.Max(automaton.MatchLength(text, start), 0) != length)
                    Assert.Fail($"Regex matches {length} at {start} of {Display.Quote(text)}.");
                matches += Math.Sign(length);
            }
        }

        return matches;
    }
}
