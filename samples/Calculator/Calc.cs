using Lexing;

namespace Calculator;

internal enum Calc
{
    [TokenPattern(@"\s+", Skip = true)] Space,
    [TokenPattern(@"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")] Number,
    [TokenPattern("[A-Za-z][A-Za-z0-9]*")] Name,
    [TokenLiteral("+")] Plus,
    [TokenLiteral("-")] Minus,
    [TokenLiteral("*")] Times,
    [TokenLiteral("/")] Divide,
    [TokenLiteral("%")] Remainder,
    [TokenLiteral("^"), TokenLiteral("**")] Power,
    [TokenLiteral("(")] Open,
    [TokenLiteral(")")] Close,
}
