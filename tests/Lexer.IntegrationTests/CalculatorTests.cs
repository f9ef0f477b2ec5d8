namespace Lexing.IntegrationTests;

public sealed class CalculatorTests
{
    [Theory]
    [InlineData("2 * (3 + sqrt(16))", "14")]
    [InlineData("10 - 4 - 3 + 8 / 4 / 2 + 7 % 4", "7")]
    [InlineData("-2 ^ 2 + 2 ** 3 ^ 2 + 2 ^ -1", "508.5")]
    [InlineData("0.1 + .2", "0.3")]
    [InlineData("1.5e3 * cos(pi) * ln(e)", "-1500")]
    [InlineData("0 * -1", "0")]
    public async Task It_evaluates(string expression, string value) =>
        Assert.Equal(new(0, value + "\n", ""), await Calculate(expression));

    [Theory]
    [InlineData("1 + $2", "Unexpected character '$'", 5)]
    [InlineData("1,5", "Unexpected character ','", 2)]
    [InlineData("", "Expected number, name or '(' but found the end of the text", 1)]
    [InlineData("(1 + 2", "Expected an operator or ')' but found the end of the text", 7)]
    [InlineData("1 2", "Expected an operator but found number '2'", 3)]
    [InlineData("2 * tau", "Unknown name 'tau'", 5, 3)]
    [InlineData("1 / (2 - 2)", "Division by zero", 3)]
    [InlineData("1 + sqrt(-1)", "The value is not a real number", 5, 4)]
    [InlineData("1 / 1e999", "The number \"1e999\" is outside the range of Double", 5, 5)]
    [InlineData("1e300 * 1e300", "The value is out of range", 7)]
    public async Task An_error_has_carets_under_its_cause(string expression, string problem, int column, int length = 1)
    {
        var carets = new string(' ', column - 1) + new string('^', length);

        Assert.Equal(new(1, "", $"{problem} at line 1, column {column}.\n{expression}\n{carets}\n"), await Calculate(expression));
    }

    [Fact]
    public async Task Control_characters_do_not_reach_the_terminal() =>
        Assert.Equal(
            new(1, "", "Unexpected character U+001B at line 2, column 2.\n+\\u001B[2J\n ^^^^^^\n"), await Calculate("1\t\n+\e[2J"));

    [Theory]
    [InlineData("(")]
    [InlineData("-")]
    [InlineData("1^")]
    public async Task Deep_nesting_is_refused(string level)
    {
        var outcome = await Calculate(string.Concat(Enumerable.Repeat(level, 15_000)));

        Assert.Equal(1, outcome.ExitCode);
        Assert.StartsWith("The expression nests more than 200 deep", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_long_sum_is_not_nesting() =>
        Assert.Equal(new(0, "10000\n", ""), await Calculate(string.Join('+', Enumerable.Repeat(1, 10_000))));

    private static Task<Outcome> Calculate(string expression) => Command.Sample("Calculator", AppContext.BaseDirectory, expression);
}
