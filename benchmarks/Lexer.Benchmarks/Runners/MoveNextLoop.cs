using System.Runtime.CompilerServices;
using System.Text;

namespace Lexing.Benchmarks.Runners;

internal static class MoveNextLoop<TLexer, TKind>
    where TLexer : ILexer<TKind>, allows ref struct
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Checksum Run(ref TLexer lexer, Checksum checksum = default)
    {
        while (Next(ref lexer))
        {
            checksum = checksum.Add(Unsafe.BitCast<TKind, int>(lexer.Kind), lexer.Start, lexer.Length);
        }

        return checksum;
    }

    // A parser asks for tokens from many places, so it pays for a call. The rivals pay for one too.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool Next(ref TLexer lexer) => lexer.MoveNext();
}

internal static class Utf16Loop<TLexer, TKind>
    where TLexer : IUtf16Lexer<TLexer, TKind>, allows ref struct
{
    public static Pass Load(string text) => () =>
    {
        var lexer = TLexer.Over(text);
        return MoveNextLoop<TLexer, TKind>.Run(ref lexer);
    };

    public static Pass LoadEach(string[] texts) => () =>
    {
        var checksum = default(Checksum);
        foreach (var text in texts)
        {
            var lexer = TLexer.Over(text);
            checksum = MoveNextLoop<TLexer, TKind>.Run(ref lexer, checksum);
        }

        return checksum;
    };
}

internal static class Utf8Loop<TLexer, TKind>
    where TLexer : IUtf8Lexer<TLexer, TKind>, allows ref struct
{
    public static Pass Load(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return () =>
        {
            var lexer = TLexer.Over(bytes);
            return MoveNextLoop<TLexer, TKind>.Run(ref lexer);
        };
    }
}
