using System.Text.RegularExpressions;
using Lexing.Core.Analysis;
using Lexing.Core.Rules;

namespace Lexing.Tests.Analysis;

public class DialectTests
{
    private static readonly FragmentSpec[] Fragments = [new("DIGIT", "[0-9]"), new("posix", "[[:alpha:]]"), new("blank", @"\h")];

    /// <summary>The last column is a text that the pattern matches in its own dialect.</summary>
    [Theory]
    [InlineData("[[:alpha:]]", "[a-zA-Z]", "x")]
    [InlineData("[^[:space:]]+", @"[^ \t\r\n\f\v]+", "a+b")]
    [InlineData("[[:alpha:]_][[:alnum:]_]*", "[a-zA-Z_][a-zA-Z0-9_]*", "_x1")]
    [InlineData("[[:upper:][:digit:]-_]+", @"[A-Z0-9\-_]+", "A-1")]
    [InlineData("[[:^digit:]]+", "[^0-9]+", "x")]
    [InlineData("[:digit:]", "[0-9]", "7")]
    [InlineData("[[:<:]]if[[:>:]]", @"\bif\b", "if")]
    [InlineData("{DIGIT}+", "(?&DIGIT)+", "12")]
    [InlineData(@"{DIGIT}+"".""{DIGIT}*", @"(?&DIGIT)+\.(?&DIGIT)*", "1.5")]
    [InlineData(@"""+""|""-""", @"\+|-", "-")]
    [InlineData("'if'|'else'", "if|else", "else")]
    [InlineData("#{DIGIT}+", "#(?&DIGIT)+", "#1")]
    [InlineData("[a-z]{-}[aeiou]", "[a-z-[aeiou]]", "b")]
    [InlineData("[a-z]{+}[0-9]", "(?:[a-z]|[0-9])", "1")]
    [InlineData("[a-z&&[^aeiou]]", "[a-z-[aeiou]]", "b")]
    [InlineData("[[a-z]&&[def]]", "[a-z-[^def]]", "e")]
    [InlineData("[[a-z]--[aeiou]]", "[a-z-[aeiou]]", "b")]
    [InlineData("[a-d[m-p]]", "[a-dm-p]", "n")]
    [InlineData("ba{,3}", "ba{0,3}", "baa")]
    [InlineData("a{1, 3}", "a{1,3}", "aa")]
    [InlineData(@"[0-9]\{2,3\}", "[0-9]{2,3}", "12")]
    [InlineData(@"\<if\>", @"\bif\b", "if")]
    [InlineData(@"\<(if|else)\>", @"\b(if|else)\b", "else")]
    [InlineData("DIGIT+", "(?&DIGIT)+", "12")]
    [InlineData("('a'..'z')+", "([a-z])+", "ab")]
    [InlineData(@"//~[\r\n]*", @"//[^\r\n]*", "// a")]
    [InlineData("/[a-z]+/gi", "(?i)[a-z]+", "Ab")]
    [InlineData(@"'(\\[^]|[^'\\])*'", @"'(\\[\s\S]|[^'\\])*'", @"'a\''")]
    public void A_misread_pattern_is_corrected(string pattern, string corrected, string text)
    {
        var warnings = Diagnose(pattern);

        Assert.All(warnings, warning => Assert.Equal(DiagnosticKind.OtherDialect, warning.Kind));
        Assert.Equal(corrected, Enumerable.Reverse(warnings).Aggregate(pattern, (edited, warning) => warning.Edit!.ApplyTo(edited)));
        Assert.Empty(Diagnose(corrected));
        Assert.True(Matches(corrected, text) && !Matches(pattern, text));
        Assert.All(warnings, warning => Assert.True(Matches(corrected, warning.Example!) && !Matches(pattern, warning.Example!)));
    }

    [Theory]
    [InlineData("[a-z&&[^aeiou]]", "In the rule A, '[a-z&&[^aeiou]]' is an intersection in Java, but not in .NET: the rule does not match \"b\". Write '[a-z-[aeiou]]'.")]
    [InlineData("[a-z--[aeiou]]", "In the rule A, '[a-z--[aeiou]]' is a difference in JavaScript and JFlex, but not in .NET: the rule matches \"-\". Write '[a-z-[aeiou]]'.")]
    [InlineData("{letter}+", @"In the rule A, '{letter}' is a definition in flex, but not in .NET: the rule matches ""{letter}"". Declare a fragment and write '(?&letter)', or write '\{' for a brace.")]
    [InlineData(@"\\d+", @"In the rule A, '\\d' is a class in a string of Java, but not in .NET: the rule matches ""\\d"". Write one backslash for every two.")]
    [InlineData("[^a-z&&[def]]", "In the rule A, '[^a-z&&[def]]' is a nested class in Java, but not in .NET: the rule matches \"0]\". Subtract one class from another, as in '[a-z-[aeiou]]'.")]
    [InlineData("x(?&posix)", "In the fragment posix (used by the rule A), '[[:alpha:]]' is a class with a POSIX name in flex and PCRE, but not in .NET: the rule does not match \"xa\". Write '[a-zA-Z]'.")]
    public void A_warning_has_an_example_and_a_fix(string pattern, string message) =>
        Assert.Equal(message, Assert.Single(Diagnose(pattern)).Message);

    [Theory]
    [InlineData(@"\[[:alpha]\]")]
    [InlineData("[:;]+[a-z:]")]
    [InlineData("[:abc:]")]
    [InlineData(@"\{DIGIT}+")]
    [InlineData("{else}")]
    [InlineData(@"\${HOME}")]
    [InlineData(@"\\begin{ABC}")]
    [InlineData(@"\p{L}+\p{N}*")]
    [InlineData("[{,3}]")]
    [InlineData("(?x) a # [[:alpha:]] {DIGIT}+")]
    [InlineData("a(?#{,3})")]
    [InlineData("[&&||]")]
    [InlineData(@"[+--/]")]
    [InlineData("[a-z-[aeiou]]")]
    [InlineData(@"\[[^[a-z]+]")]
    [InlineData(@"[[\]]")]
    [InlineData(@"\[[^]*]+]")]
    [InlineData(@"\<\=\>|\<|\>")]
    [InlineData(@"\</[a-z]+\>")]
    [InlineData("~[a-z]+")]
    [InlineData("~[\"']")]
    [InlineData("\".\"")]
    [InlineData("/[^/]+/[gim]*")]
    [InlineData("DIGITS?")]
    public void A_look_alike_is_not_reported(string pattern) => Assert.Empty(Diagnose(pattern).Select(warning => warning.Message));

    [Fact]
    public void Escaped_brackets_are_left_alone_in_a_tag() =>
        Assert.Empty(new GrammarBuilder<string>().Pattern("OpenTag", @"\<[a-z]+\>").Build().Warnings);

    [Theory]
    [InlineData(@"\p{Alpha}", null, @"Write '[a-zA-Z]' for ASCII, as in Java, or '\p{L}' for Unicode.")]
    [InlineData(@"\p{Letter}", @"\p{L}", @"Write '\p{L}' for '\p{Letter}'.")]
    [InlineData(@"[\p{L}\P{gc=Decimal_Number}]\pL", @"[\p{L}\P{Nd}]\p{L}", @"Write '\P{Nd}' for '\P{gc=Decimal_Number}'.")]
    [InlineData(@"\p{Script=Greek}", null, @"The nearest is '\p{IsGreek}'.")]
    [InlineData(@"\p{Emoji}", null, "List the ranges in a class.")]
    [InlineData("a++", "(?>a+)", "Write '(?>a+)' for a possessive loop. Most tokens need only 'a+'.")]
    [InlineData(@"(a|\))*+[a-z]{2}+\p{L}?+", @"(?>(a|\))*)(?>[a-z]{2})(?>\p{L}?)", @"Most tokens need only '(a|\))*'.")]
    [InlineData("(?&DIGIT)++", "(?>(?&DIGIT)+)", "Most tokens need only '(?&DIGIT)+'.")]
    [InlineData(@"\Q..\E", @"\.\.", @"Write '\.\.' for '\Q..\E'.")]
    [InlineData(@"\R", @"(?:\r\n|[\n-\r\u0085\u2028\u2029])", @"for '\R'.")]
    [InlineData(@"\h[\h,]\H", @"[\t\p{Zs}][\t\p{Zs},][^\t\p{Zs}]", @"Write '[\t\p{Zs}]' for '\h'.")]
    [InlineData("(?&blank)", null, @"Write '[\t\p{Zs}]' for '\h'.")]
    [InlineData("(?P<n>a)(?P=n)", @"(?<n>a)\k<n>", "Write '(?<n>' for '(?P<n>'.")]
    [InlineData("[^]", @"[\s\S]", @"Write '[\s\S]' for '[^]'.")]
    [InlineData(@"/\*[^]*?\*/", @"/\*[\s\S]*?\*/", @"Write '[\s\S]' for '[^]'.")]
    [InlineData(@"\u{1F600}", null, @"Set CodePoints = true on the lexer to use '\u{1F600}'.")]
    [InlineData(@"\U0001F600", null, @"Set CodePoints = true on the lexer, and write '\u{1F600}'.")]
    [InlineData(@"[\uD83D\uDE00-\uD83D\uDE4F]", null, "so that a class takes whole characters.")]
    [InlineData("[😀-🙏]", null, "Set CodePoints = true on the lexer, so that a class takes whole characters.")]
    [InlineData(@"\p{ID_Start}", null, @"Set CodePoints = true on the lexer to use '\p{XID_Start}'.")]
    [InlineData(@"\x{E9}", @"\u00E9", @"Write '\u00E9' for '\x{E9}'.")]
    [InlineData(@"(?iu)\_", "(?i)_", "Leave out the option u: .NET always uses Unicode.")]
    [InlineData(@"\((?R)\)", null, "and a mode for what nests.")]
    [InlineData(@"\h(", null, @"Write '[\t\p{Zs}]' for '\h'.")]
    [InlineData("+a(?P<n>b)", null, "following nothing.")]
    [InlineData("++", null, "make it a literal.")]
    public void A_refused_pattern_gets_advice(string pattern, string? corrected, string advice)
    {
        var error = Assert.Single(Diagnose(pattern));

        Assert.Equal(DiagnosticKind.InvalidPattern, error.Kind);
        Assert.EndsWith(advice, error.Message, StringComparison.Ordinal);
        Assert.Equal(corrected, error.Edit?.ApplyTo(pattern));
    }

    [Fact]
    public void A_rule_file_gets_the_same_reports_at_their_places()
    {
        var warning = Assert.Single(RuleFile.Parse("\nName = x[[:alpha:]]", fileName: "a.rules").Build().Warnings);
        var error = Assert.Throws<GrammarException>(() => RuleFile.Parse(@"Gap = x\h", fileName: "a.rules").Build());

        Assert.StartsWith("a.rules(2,9): LEX027: In the rule Name, '[[:alpha:]]' is", warning.ToString(), StringComparison.Ordinal);
        Assert.Matches(@"^a\.rules\(1,8\): LEX001: .* Write '.*' for '\\h'\.$", error.Message);
    }

    private static RuleBook Book(string pattern) => new([new("A", pattern, false, default, false)], Fragments, false, true, default);

    private static List<RuleDiagnostic> Diagnose(string pattern) =>
        Analyzed.Findings(Book(pattern)).FindAll(diagnostic => diagnostic.Kind != DiagnosticKind.StaysOnRegex);

    private static bool Matches(string pattern, string text) => Regex.IsMatch(text, $@"\A(?:{Book(pattern).Rules[0].Pattern})\z");
}
