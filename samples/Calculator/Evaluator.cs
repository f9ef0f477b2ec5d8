using Lexing;

namespace Calculator;

/// <summary>A recursive descent parser that computes as it goes.</summary>
internal sealed class Evaluator(string text)
{
    private const int MaxDepth = 200;

    private readonly TokenCursor<Calc> _tokens = CalcLexer.CreateCursor(text);
    private int _depth;

    public double Evaluate()
    {
        var value = Sum();
        return _tokens.AtEnd ? value : throw _tokens.Unexpected("an operator");
    }

    private static double Apply(double left, SourceToken<Calc> operation, double right)
    {
        var value = operation.Kind switch
        {
            Calc.Divide or Calc.Remainder when right == 0 => throw operation.CreateError("Division by zero"),
            Calc.Plus => left + right,
            Calc.Minus => left - right,
            Calc.Times => left * right,
            Calc.Divide => left / right,
            Calc.Remainder => left % right,
            _ => Math.Pow(left, right),
        };
        return Finite(value, operation);
    }

    private static double Finite(double value, SourceToken<Calc> cause) => double.IsFinite(value)
        ? value
        : throw cause.CreateError(double.IsNaN(value) ? "The value is not a real number" : "The value is out of range");

    private double Sum()
    {
        var value = Product();
        while (_tokens.Peek().Kind is Calc.Plus or Calc.Minus)
        {
            value = Apply(value, _tokens.Next(), Product());
        }

        return value;
    }

    private double Product()
    {
        var value = Signed();
        while (_tokens.Peek().Kind is Calc.Times or Calc.Divide or Calc.Remainder)
        {
            value = Apply(value, _tokens.Next(), Signed());
        }

        return value;
    }

    // Every recursion passes through here, so this is the one place that bounds it.
    private double Signed()
    {
        if (_depth++ > MaxDepth)
        {
            throw _tokens.Peek().CreateError($"The expression nests more than {MaxDepth} deep");
        }

        var value = _tokens.Peek().Kind is Calc.Plus or Calc.Minus ? Apply(0, _tokens.Next(), Signed()) : Power();
        _depth--;
        return value;
    }

    private double Power()
    {
        var value = Operand();
        return _tokens.Peek().Kind is Calc.Power ? Apply(value, _tokens.Next(), Signed()) : value;
    }

    private double Operand()
    {
        if (_tokens.Accept(Calc.Number, out var number))
        {
            return number.ParseNumber<double>();
        }

        return _tokens.Accept(Calc.Name, out var name) ? Named(name) : Group();
    }

    private double Named(SourceToken<Calc> name)
    {
        var value = name.Text switch
        {
            "pi" => Math.PI,
            "e" => Math.E,
            "abs" => Math.Abs(Group()),
            "sqrt" => Math.Sqrt(Group()),
            "ln" => Math.Log(Group()),
            "sin" => Math.Sin(Group()),
            "cos" => Math.Cos(Group()),
            _ => throw name.CreateError($"Unknown name '{name.Text}'"),
        };
        return Finite(value, name);
    }

    private double Group()
    {
        _tokens.Expect(Calc.Open);
        var value = Sum();
        return _tokens.Accept(Calc.Close) ? value : throw _tokens.Unexpected("an operator or ')'");
    }
}
