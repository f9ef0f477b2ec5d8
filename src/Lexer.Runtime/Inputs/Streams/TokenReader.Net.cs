using System.Numerics;
using Lexing.Text;

namespace Lexing;

public sealed partial class TokenReader<TKind>
{
    /// <inheritdoc cref="Lexeme{TKind}.ParseNumber"/>
    public T ParseNumber<T>()
        where T : struct, INumber<T> => NumberParser.TryParse(Text, out T value) is { } error ? throw InToken(error) : value;
}
