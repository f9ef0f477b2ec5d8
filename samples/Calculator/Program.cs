using System.Globalization;
using Calculator;
using Lexing;

if (args is [] or ["-h" or "--help"])
{
    (args is [] ? Console.Error : Console.Out).WriteLine("""
        Usage: Calculator EXPRESSION
        Knows + - * / % ^, parentheses, pi, e, abs, sqrt, ln, sin and cos, as in "2 * (3 + sqrt(16))".
        """);
    return args is [] ? 2 : 0;
}

var expression = string.Join(' ', args);
try
{
    // Fifteen digits hide the binary rounding in 0.1 + 0.2, and adding zero turns -0 into 0.
    Console.WriteLine((new Evaluator(expression).Evaluate() + 0.0).ToString("G15", CultureInfo.InvariantCulture));
    return 0;
}
catch (LexerException error)
{
    Console.Error.WriteLine(error.Message);
    Console.Error.WriteLine(error.Excerpt);
    return 1;
}
