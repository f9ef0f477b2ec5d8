using System.Globalization;
using Lexing.Tests.Harness;

namespace Lexing.Tests.Diagnostics;

/// <summary>Each mistake gets one diagnostic, and the generated code still compiles.</summary>
public class FeatureDiagnosticTests
{
    [Theory]
    [InlineData("""[TokenLiteral("a", Push = "X")] A""", "LEX016", "Push = \"X\"",
        "The rule A enters the mode \"X\", which has no rules. Give it some, or use one of: Default.")]
    [InlineData("""[TokenLiteral("a", Switch = "X")] A""", "LEX016", "Switch = \"X\"",
        "The rule A enters the mode \"X\", which has no rules. Give it some, or use one of: Default.")]
    [InlineData("""[TokenLiteral("a", Mode = "X")] A""", "LEX017", "Mode = \"X\"",
        "The lexer starts in the mode Default, which has no rules. Add Default to the modes of a rule.")]
    [InlineData("""[TokenLiteral("a", Mode = "Default,")] A""", "LEX017", "Mode = \"Default,\"",
        "The rule A has an empty name among its modes. Name the mode, or remove the comma.")]
    [InlineData("""[TokenLiteral("a")] A, [TokenLiteral("a", Mode = "X", Push = "X")] B""", "LEX018", "Mode = \"X\"",
        "The lexer can never reach the mode \"X\". Enter it with Push or Switch, or remove its rules.")]
    [InlineData("""[TokenLiteral("a", Guard = "Absent")] A""", "LEX021", "Guard = \"Absent\"",
        "The guard of the rule A does not exist. Declare 'bool Absent()' in 'ref partial struct KindLexer'.")]
    [InlineData("""[TokenLiteral("a", Action = "Ask")] A""", "LEX021", "Action = \"Ask\"",
        "The action of the rule A has the wrong shape. Declare 'void Ask()' in 'ref partial struct KindLexer'.")]
    [InlineData("""[TokenLiteral("a"), TokenPair("B")] A""", "LEX022", "TokenPair(\"B\")",
        "\"B\" cannot close A. Name another member of Kind that opens no pair itself, and give each opener one closer.")]
    [InlineData("""[TokenLiteral("a"), TokenPair("A")] A""", "LEX022", "TokenPair(\"A\")",
        "\"A\" cannot close A. Name another member of Kind that opens no pair itself, and give each opener one closer.")]
    [InlineData("""[TokenLiteral("a")] A, [TokenNewline] B, [TokenIndent] C""", "LEX023", "TokenIndent",
        "Indentation needs a member with each of TokenNewline, TokenIndent, TokenDedent. Add what is missing.")]
    [InlineData(
        """[TokenLiteral("a")] A, [TokenIgnoredNewline] B""", "LEX023", "TokenIgnoredNewline",
        "No line end is ignored without a member with TokenNewline. Add one, or remove this attribute.")]
    [InlineData("""[TokenLiteral("a"), TokenNewline] A, [TokenLiteral("b"), TokenNewline()] B""", "LEX023", "TokenNewline()",
        "Another member of Kind already has this attribute. Keep one.")]
    [InlineData("""[TokenNewline] A, [TokenPattern(@"\s+", Skip = true)] B""", "LEX024", @"\s+",
        @"The rule B skips line ends, so A misses them. Let it match only other blanks, such as [ \t]+.")]
    [InlineData("""[TokenNewline] A, [TokenPattern(@"\s+"), TokenTrivia] B""", "LEX024", @"\s+",
        @"The rule B takes line ends, so A misses them. Let it match only other blanks, such as [ \t]+.")]
    public void A_mistake_is_reported_where_it_is(string members, string id, string place, string message) => Assert.Equal(
        (place, message),
        Report($"public enum Kind {{ {members} }} public ref partial struct KindLexer {{ public bool Ask() => true; }}", id));

    [Fact]
    public void A_missing_action_may_yet_enter_a_mode() => Assert.Equal(
        "Action = \"Absent\"",
        Report("""public enum Kind { [TokenLiteral("a", Action = "Absent")] A, [TokenLiteral("b", Mode = "X")] B }""", "LEX021").Place);

    [Fact]
    public void A_missing_guard_does_not_make_its_rule_hide_another() => Assert.Equal(
        "Guard = \"Absent\"",
        Report("""public enum Kind { [TokenLiteral("a", Guard = "Absent")] A, [TokenLiteral("a")] B }""", "LEX021").Place);

    [Theory]
    [InlineData("a(?&absent)b", "LEX019", "(?&absent)", "There is no fragment named absent. Declare it, or correct the name.")]
    [InlineData("(?&digit)(?&broken)", "LEX019", "(?&broken)", "There is no fragment named absent. Declare it, or correct the name.")]
    [InlineData("(?&twice)", "LEX019", "(?&twice)", "There are several fragments named twice. Keep one.")]
    [InlineData(
        "a(?&ping)", "LEX020", "(?&ping)", "The fragment ping uses itself (ping -> pong -> ping). Use a mode or an action for what nests.")]
    [InlineData("a(?&escape)", "LEX001", "(?&escape)", "The fragment escape has an unbalanced parenthesis or ends in a backslash.")]
    [InlineData(
        "(?&digit)(?&digit).*", "LEX008", ".*", @"ends in '.*', which takes the CR of a Windows line end. Use [^\r\n] for the dot.")]
    [InlineData("(?&digit)#(?&rest)", "LEX008", "(?&rest)",
        @"ends in '.*', which takes the CR of a Windows line end. Use [^\r\n] for the dot.")]
    public void A_place_is_traced_through_fragments(string pattern, string id, string place, string ending)
    {
        var report = Report($$"""
            [TokenFragment("digit", "[0-9]"), TokenFragment("broken", "x(?&absent)"), TokenFragment("rest", "x.*"), TokenFragment("escape", "a)(b")]
            [TokenFragment("ping", "(?&pong)"), TokenFragment("pong", "(?&ping)"), TokenFragment("twice", "a"), TokenFragment("twice", "b")]
            public enum Kind { [TokenPattern("{{pattern}}")] A }
            """, id);

        Assert.Equal(place, report.Place);
        Assert.EndsWith(ending, report.Message, StringComparison.Ordinal);
    }

    // Written out, the first would have 2^45 characters.
    [Theory]
    [InlineData(45, 2, "With its fragments written out, a pattern may have at most 200000 characters.")]
    [InlineData(60, 1, "Fragments may be nested at most 50 deep.")]
    public void Fragments_past_a_limit_are_refused(int depth, int uses, string problem)
    {
        var fragments = Enumerable.Range(0, depth)
            .Select(level => $"[TokenFragment(\"f{level}\", \"{string.Concat(Enumerable.Repeat($"(?&f{level + 1})", uses))}\")]");

        Assert.Equal(
            ("(?&f0)", $"The rule A is invalid: {problem}"),
            Report($$"""{{string.Concat(fragments)}} [TokenFragment("f{{depth}}", "a")] public enum Kind { [TokenPattern("(?&f0)")] A }""",
                "LEX001"));
    }

    private static (string Place, string Message) Report(string source, string id)
    {
        var diagnostic = new GeneratorRun(source, [id]).Diagnostics[0];
        var span = diagnostic.Location.SourceSpan;
        return (source[span.Start..span.End], diagnostic.GetMessage(CultureInfo.InvariantCulture));
    }
}
