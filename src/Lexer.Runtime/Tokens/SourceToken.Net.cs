using System.Numerics;

namespace Lexing;

public readonly partial record struct SourceToken<TKind>
{
    /// <inheritdoc cref="Lexeme{TKind}.ParseNumber"/>
    public T ParseNumber<T>()
        where T : struct, INumber<T> => Lexeme.ParseNumber<T>();
}
