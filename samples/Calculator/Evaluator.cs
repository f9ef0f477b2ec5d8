using System.Globalization;
using Lexing;

namespace Calculator;

/// <summary>A recursive descent parser that computes as it goes.</summary>
internal sealed class Evaluator
{
    private const int MaxDepth = 200;

    private readonly string _text;
    private readonly List<Token<Calc>> _tokens;
    private int _index;
    private int _depth;

    private Evaluator(string text)
    {
        _text = text;
        _tokens = CalcLexer.Tokenize(text);
    }

    private Token<Calc> Next => _tokens[_index];

    public static double Evaluate(string text)
    {
        var evaluator = new Evaluator(text);
        var value = evaluator.Sum();
        evaluator.Expect(Calc.End, "an operator");
        return value;
    }

    private double Sum()
    {
        var value = Product();
        while (Next.Kind is Calc.Plus or Calc.Minus)
        {
            value = Apply(value, Take(), Product());
        }

        return value;
    }

    private double Product()
    {
        var value = Signed();
        while (Next.Kind is Calc.Times or Calc.Divide or Calc.Remainder)
        {
            value = Apply(value, Take(), Signed());
        }

        return value;
    }

    // Every recursion passes through here, so this is the one place that bounds it.
    private double Signed()
    {
        if (_depth++ > MaxDepth)
        {
            throw Error($"The expression nests more than {MaxDepth} deep", Next);
        }

        var value = Next.Kind is Calc.Plus or Calc.Minus ? Apply(0, Take(), Signed()) : Power();
        _depth--;
        return value;
    }

    private double Power()
    {
        var value = Operand();
        return Next.Kind is Calc.Power ? Apply(value, Take(), Signed()) : value;
    }

    private double Operand() => Next.Kind switch
    {
        Calc.Number => Number(Take()),
        Calc.Name => Named(Take()),
        Calc.Open => Group(),
        _ => throw Error("Expected a number, a name or '('", Next),
    };

    private double Number(Token<Calc> number) => Finite(double.Parse(TextOf(number), CultureInfo.InvariantCulture), number);

    private double Named(Token<Calc> name)
    {
        var value = TextOf(name) switch
        {
            "pi" => Math.PI,
            "e" => Math.E,
            "abs" => Math.Abs(Group()),
            "sqrt" => Math.Sqrt(Group()),
            "ln" => Math.Log(Group()),
            "sin" => Math.Sin(Group()),
            "cos" => Math.Cos(Group()),
            _ => throw Error($"Unknown name '{TextOf(name)}'", name),
        };
        return Finite(value, name);
    }

    private double Group()
    {
        Expect(Calc.Open, "'('");
        var value = Sum();
        Expect(Calc.Close, "an operator or ')'");
        return value;
    }

    private double Apply(double left, Token<Calc> operation, double right)
    {
        var value = operation.Kind switch
        {
            Calc.Divide or Calc.Remainder when right == 0 => throw Error("Division by zero", operation),
            Calc.Plus => left + right,
            Calc.Minus => left - right,
            Calc.Times => left * right,
            Calc.Divide => left / right,
            Calc.Remainder => left % right,
            _ => Math.Pow(left, right),
        };
        return Finite(value, operation);
    }

    private double Finite(double value, Token<Calc> cause) =>
        double.IsFinite(value) ? value : throw Error(double.IsNaN(value) ? "The value is not a real number" : "The value is out of range", cause);

    private Token<Calc> Take() => _tokens[_index++];

    private void Expect(Calc kind, string description)
    {
        var token = Take();
        if (token.Kind != kind)
        {
            throw Error($"Expected {description}", token);
        }
    }

    private ReadOnlySpan<char> TextOf(Token<Calc> token) => _text.AsSpan(token.Start, token.Length);

    private ExpressionException Error(string problem, Token<Calc> token)
    {
        var lines = new LineMap(_text);
        return new($"{problem} at line {lines.GetLine(token.Start)}, column {lines.GetColumn(token.Start)}.", token.Start);
    }
}
