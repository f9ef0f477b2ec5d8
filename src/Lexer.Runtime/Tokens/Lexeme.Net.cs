using System.Numerics;
using Lexing.Text;

namespace Lexing;

public readonly ref partial struct Lexeme<TKind>
{
    /// <summary>
    /// The text as a number, whatever the culture. It may have a sign, underscores, and either a prefix <c>0x</c>,
    /// <c>0o</c> or <c>0b</c> or, for a type with fractions, a point and an exponent.
    /// </summary>
    /// <typeparam name="T">The type of number, such as <see cref="int"/>, <see cref="double"/> or <see cref="decimal"/>.</typeparam>
    /// <exception cref="LexerException">The text is no such number, or is outside the type's range.</exception>
    public T ParseNumber<T>()
        where T : struct, INumber<T> => NumberParser.TryParse(Text, out T value) is { } error ? throw InToken(error) : value;
}
