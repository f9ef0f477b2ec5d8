using System.Numerics;
using Lexing.Text;

namespace Lexing;

public readonly ref partial struct Utf8Lexeme<TKind>
{
    /// <inheritdoc cref="Lexeme{TKind}.ParseNumber"/>
    public T ParseNumber<T>()
        where T : struct, INumber<T>
    {
        using var text = Decode();
        return NumberParser.TryParse(text.Chars, out T value) is { } error ? throw InToken(error, text) : value;
    }
}
