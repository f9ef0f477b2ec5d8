namespace Calculator;

internal sealed class ExpressionException(string message, int position) : Exception(message)
{
    public int Position { get; } = position;
}
