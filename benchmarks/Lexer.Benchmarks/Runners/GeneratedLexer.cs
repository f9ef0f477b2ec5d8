using System.Runtime.CompilerServices;

namespace Lexing.Benchmarks.Runners;

/// <summary>The ways to drive one of our lexers.</summary>
internal abstract class GeneratedLexer
{
    public abstract Type Kinds { get; }

    /// <summary>Keeps the JIT from dropping the reads of lines and columns.</summary>
    public long PositionSum { get; protected set; }

    public abstract Pass MoveNext(string text);

    public abstract Pass Fill(string text);

    public abstract Pass ForEach(string text);
}

internal sealed class GeneratedLexer<TLexer, TKind> : GeneratedLexer
    where TLexer : IGeneratedLexer<TLexer, TKind>, allows ref struct
    where TKind : struct, Enum
{
    private readonly Token<TKind>[] _batch = new Token<TKind>[256];

    public override Type Kinds => typeof(TKind);

    public override Pass MoveNext(string text) => () =>
    {
        var checksum = default(Checksum);
        var lexer = TLexer.Over(text);
        while (Next(ref lexer))
        {
            checksum = checksum.Add(Number(lexer.Kind), lexer.Start, lexer.Length);
        }

        return checksum;
    };

    public override Pass Fill(string text) => () =>
    {
        var checksum = default(Checksum);
        var lexer = TLexer.Over(text);
        while (lexer.Fill(_batch) is > 0 and var count)
        {
            foreach (var token in _batch.AsSpan(0, count))
            {
                checksum = checksum.Add(Number(token.Kind), token.Start, token.Length);
            }
        }

        return checksum;
    };

    // This is what foreach compiles to, but for the call that keeps MoveNext from being inlined.
    public override Pass ForEach(string text) => () =>
    {
        var checksum = default(Checksum);
        var positions = 0L;
        var lexer = TLexer.Over(text).GetEnumerator();
        while (Next(ref lexer))
        {
            var token = lexer.Current;
            checksum = checksum.Add(Number(token.Kind), token.Start, token.Length);
            positions += token.Line + token.Column;
        }

        PositionSum = positions;
        return checksum;
    };

    // A parser asks for tokens from many places, so it pays for a call. The rivals pay for one too.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Next(ref TLexer lexer) => lexer.MoveNext();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Number(TKind kind) => Unsafe.BitCast<TKind, int>(kind);
}
