using System.Runtime.CompilerServices;
using System.Text;

namespace Lexing.Benchmarks.Runners;

/// <summary>The ways to drive one of our lexers.</summary>
internal abstract class GeneratedLexer
{
    public abstract Type Kinds { get; }

    public abstract ICheckpointLoops Checkpoints { get; }

    /// <summary>Keeps the JIT from dropping the reads of lines and columns.</summary>
    public long PositionSum { get; protected set; }

    public abstract Pass MoveNext(string text);

    public abstract Pass MoveNextOverEach(string[] texts);

    public abstract Pass Fill(string text);

    public abstract Pass ForEach(string text);

    public abstract Pass ForEachWithLines(string text);

    public abstract Pass Cursor(string text);

    public abstract Pass Stream(string text);

    public abstract List<(int Kind, int Start, int Length)> Tokens(string text);
}

internal sealed class GeneratedLexer<TLexer, TKind> : GeneratedLexer
    where TLexer : IGeneratedLexer<TLexer, TKind>, allows ref struct
    where TKind : struct, Enum
{
    private readonly Token<TKind>[] _batch = new Token<TKind>[256];

    public override Type Kinds => typeof(TKind);

    public override ICheckpointLoops Checkpoints => new CheckpointLoops<TLexer, TKind>(TLexer.Over);

    public override Pass MoveNext(string text) => Utf16Loop<TLexer, TKind>.Load(text);

    public override Pass MoveNextOverEach(string[] texts) => Utf16Loop<TLexer, TKind>.LoadEach(texts);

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
        var lexer = TLexer.Over(text).GetEnumerator();
        while (MoveNextLoop<TLexer, TKind>.Next(ref lexer))
        {
            var token = lexer.Current;
            checksum = checksum.Add(Number(token.Kind), token.Start, token.Length);
        }

        return checksum;
    };

    public override Pass ForEachWithLines(string text) => () =>
    {
        var checksum = default(Checksum);
        var positions = 0L;
        var lexer = TLexer.Over(text).GetEnumerator();
        while (MoveNextLoop<TLexer, TKind>.Next(ref lexer))
        {
            var token = lexer.Current;
            checksum = checksum.Add(Number(token.Kind), token.Start, token.Length);
            positions += token.Line + token.Column;
        }

        PositionSum = positions;
        return checksum;
    };

    public override Pass Cursor(string text) => () =>
    {
        var checksum = default(Checksum);
        for (var cursor = TLexer.CreateCursor(text); !cursor.AtEnd;)
        {
            var token = Next(cursor);
            checksum = checksum.Add(Number(token.Kind), token.Start, token.Length);
        }

        return checksum;
    };

    public override Pass Stream(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return () =>
        {
            var checksum = default(Checksum);
            using var reader = TLexer.Over(new MemoryStream(bytes));
            while (reader.MoveNext())
            {
                checksum = checksum.Add(Number(reader.Kind), (int)reader.Start, reader.Length);
            }

            return checksum;
        };
    }

    public override List<(int Kind, int Start, int Length)> Tokens(string text)
    {
        List<(int, int, int)> tokens = [];
        for (var lexer = TLexer.Over(text); lexer.MoveNext();)
        {
            tokens.Add((Number(lexer.Kind), lexer.Start, lexer.Length));
        }

        return tokens;
    }

    // Every runner pays for a call.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static SourceToken<TKind> Next(TokenCursor<TKind> cursor) => cursor.Next();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Number(TKind kind) => Unsafe.BitCast<TKind, int>(kind);
}
