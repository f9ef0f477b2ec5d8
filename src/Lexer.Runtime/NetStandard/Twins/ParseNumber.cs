using Lexing.Text;

namespace Lexing;

// Without generic math, no constraint can say "a number". A type that is not one is refused at run time.
public readonly ref partial struct Lexeme<TKind>
{
    /// <summary>
    /// The text as a number, whatever the culture. It may have a sign, underscores, and either a prefix <c>0x</c>,
    /// <c>0o</c> or <c>0b</c> or, for a type with fractions, a point and an exponent.
    /// </summary>
    /// <typeparam name="T">A built-in type of number with a fixed size, or <see cref="System.Numerics.BigInteger"/>.</typeparam>
    /// <exception cref="LexerException">The text is no such number, or is outside the type's range.</exception>
    public T ParseNumber<T>()
        where T : struct, IFormattable => NumberParser.TryParse(Text, out T value) is { } error ? throw InToken(error) : value;
}

public sealed partial class TokenReader<TKind>
{
    /// <inheritdoc cref="Lexeme{TKind}.ParseNumber"/>
    public T ParseNumber<T>()
        where T : struct, IFormattable => NumberParser.TryParse(Text, out T value) is { } error ? throw InToken(error) : value;
}

public readonly ref partial struct Utf8Lexeme<TKind>
{
    /// <inheritdoc cref="Lexeme{TKind}.ParseNumber"/>
    public T ParseNumber<T>()
        where T : struct, IFormattable
    {
        using var text = Decode();
        return NumberParser.TryParse(text.Chars, out T value) is { } error ? throw InToken(error, text) : value;
    }
}

public readonly partial record struct SourceToken<TKind>
{
    /// <inheritdoc cref="Lexeme{TKind}.ParseNumber"/>
    public T ParseNumber<T>()
        where T : struct, IFormattable => Lexeme.ParseNumber<T>();
}
