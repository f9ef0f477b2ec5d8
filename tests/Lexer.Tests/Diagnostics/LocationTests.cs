using Microsoft.CodeAnalysis.Testing;

namespace Lexing.Tests.Diagnostics;

public class LocationTests
{
    [Theory]
    [InlineData(""" "\t\x41\u0041\U0001F680\\d\"{|LEX008:.*|}" """)]
    [InlineData(""" "#{|LEX008:\x2E\u002A|}" """)]
    [InlineData(""" @"\d""{|LEX008:.*|}" """)]
    [InlineData("\"\"\"a\"{|LEX008:.*|}\"\"\"")]
    [InlineData("\"\"\"  \r\n    (?x) a\r\n\r\n  \n      b{|LEX008:.*|}\r\n    \"\"\"")]
    [InlineData(""" {|LEX008:"#" + ".*"|} """)]
    [InlineData(""" "a", Skip = true, {|LEX001:Options = RegexOptions.RightToLeft|} """)]
    [InlineData("{|LEX002:null|}")]
    [InlineData("{|LEX002:\"\"|}")]
    [InlineData(""" "if{|LEX009:\b|}" """)]
    [InlineData(""" "if\u0008" """)]
    [InlineData(""" @"(a){|LEX015:\1|}" """)]
    public Task A_diagnostic_points_at_the_offending_characters(string arguments) =>
        new EditorTest<EmptyCodeFixProvider>($"enum Kind {{ [TokenPattern({arguments})] A }}").RunAsync();

    [Theory]
    [InlineData("")]
    [InlineData("()")]
    [InlineData("(Missing)")]
    [InlineData("(1)")]
    [InlineData("(\"(\n)")]
    [InlineData("(\"\\d*\")")]
    [InlineData("(\"a+\", Options = )")]
    [InlineData("(\"a+\", Options = Missing)")]
    [InlineData("(\"a+\", Opt = 1)")]
    public Task A_half_typed_rule_is_left_to_the_compiler(string arguments) =>
        new EditorTest<EmptyCodeFixProvider>($"enum Kind {{ [TokenPattern{arguments}] A, [TokenPattern(\"a\")] B }}")
        {
            CompilerDiagnostics = CompilerDiagnostics.None,
        }.RunAsync();
}
