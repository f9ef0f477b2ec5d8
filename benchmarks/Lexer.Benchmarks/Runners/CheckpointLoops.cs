using System.Runtime.CompilerServices;

namespace Lexing.Benchmarks.Runners;

internal sealed class CheckpointLoops<TLexer, TKind>(Func<string, TLexer> open) : ICheckpointLoops
    where TLexer : ILexer<TKind>, allows ref struct
{
    public Pass Plain(params string[] texts) => () =>
    {
        Span<Checksum> checksums = stackalloc Checksum[texts.Length];
        for (var index = 0; index < texts.Length; index++)
        {
            var lexer = open(texts[index]);
            checksums[index] = MoveNextLoop<TLexer, TKind>.Run(ref lexer);
        }

        return Merge(checksums);
    };

    public Pass Peek(string text) => () =>
    {
        var checksum = default(Checksum);
        var lexer = open(text);
        do
        {
            var ahead = lexer;
            Step(ref ahead, ref checksum);
        }
        while (MoveNextLoop<TLexer, TKind>.Next(ref lexer));
        return checksum;
    };

    public Pass GoBack(string text, int period) => () =>
    {
        var checksum = default(Checksum);
        var lexer = open(text);
        while (Advance(ref lexer, ref checksum, period / 2))
        {
            var checkpoint = lexer;
            var again = checksum;
            if (!Advance(ref lexer, ref checksum, period / 2))
            {
                break;
            }

            lexer = checkpoint;
            Advance(ref lexer, ref again, period / 2);
            checksum = again;
        }

        return checksum;
    };

    // A ref struct cannot be kept in an array.
    public Pass TakeTurns(string[] texts) => () =>
    {
        Span<Checksum> sums = stackalloc Checksum[8];
        TLexer a = open(texts[0]), b = open(texts[1]), c = open(texts[2]), d = open(texts[3]);
        TLexer e = open(texts[4]), f = open(texts[5]), g = open(texts[6]), h = open(texts[7]);
        for (var isAnyLeft = true; isAnyLeft;)
        {
            isAnyLeft = Step(ref a, ref sums[0]) | Step(ref b, ref sums[1]) | Step(ref c, ref sums[2]) | Step(ref d, ref sums[3]);
            isAnyLeft |= Step(ref e, ref sums[4]) | Step(ref f, ref sums[5]) | Step(ref g, ref sums[6]) | Step(ref h, ref sums[7]);
        }

        return Merge(sums);
    };

    public Pass LineOnCopy(string text) => () =>
    {
        var checksum = default(Checksum);
        for (var lexer = open(text); Step(ref lexer, ref checksum);)
        {
            LineOf(lexer);
        }

        return checksum;
    };

    // The lexer is passed by value, as a user might do by mistake. The JIT keeps a call that it does not inline.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int LineOf(TLexer copy) => copy.Line;

    private static bool Advance(ref TLexer lexer, ref Checksum checksum, int tokens)
    {
        var sum = checksum;
        while (tokens > 0 && Step(ref lexer, ref sum))
        {
            tokens--;
        }

        checksum = sum;
        return tokens == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Step(ref TLexer lexer, ref Checksum checksum)
    {
        if (!MoveNextLoop<TLexer, TKind>.Next(ref lexer))
        {
            return false;
        }

        checksum = checksum.Add(Unsafe.BitCast<TKind, int>(lexer.Kind), lexer.Start, lexer.Length);
        return true;
    }

    private static Checksum Merge(ReadOnlySpan<Checksum> checksums)
    {
        var merged = default(Checksum);
        foreach (var checksum in checksums)
        {
            merged = new Checksum(merged.Hash + checksum.Hash, merged.Tokens + checksum.Tokens);
        }

        return merged;
    }
}
