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
    Console.WriteLine((Evaluator.Evaluate(expression) + 0.0).ToString("G15", CultureInfo.InvariantCulture));
    return 0;
}
catch (LexerException error)
{
    return Report(error.Message, (int)error.Position);
}
catch (ExpressionException error)
{
    return Report(error.Message, error.Position);
}

int Report(string message, int position)
{
    Console.Error.WriteLine(message);
    Console.Error.WriteLine(string.Concat(expression.Select(c => IsVisible(c) ? c : ' ')));
    Console.Error.WriteLine(new string(' ', position) + '^');
    return 1;
}

// Tabs, line ends and escape characters would move the text away from the caret.
static bool IsVisible(char c) => !char.IsWhiteSpace(c) && char.GetUnicodeCategory(c) is not (UnicodeCategory.Control or UnicodeCategory.Format);
