using System.Runtime.CompilerServices;

namespace Lexing.Inputs;

internal static partial class StreamReaderBuffer
{
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_charLen")]
    private static extern ref int DecodedLength(StreamReader reader);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_charPos")]
    private static extern ref int DecodedPosition(StreamReader reader);
}
