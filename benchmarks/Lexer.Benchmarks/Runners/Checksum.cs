using System.Runtime.CompilerServices;

namespace Lexing.Benchmarks.Runners;

/// <summary>A hash of the kind, start and length of every token, in order. <see cref="Rivals.NativeScanner"/> has it in C.</summary>
internal readonly record struct Checksum(ulong Hash, long Tokens)
{
    public const ulong Multiplier = 0x9E3779B97F4A7C15;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Checksum Add(int kind, int start, int length) =>
        new((Hash ^ ((uint)kind + ((ulong)(uint)length << 10) + ((ulong)(uint)start << 32))) * Multiplier, Tokens + 1);

    public override string ToString() => $"{Tokens:N0} tokens, checksum {Hash:x16}";
}
