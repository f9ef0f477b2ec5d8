using System.Reflection;

namespace Lexing.Inputs;

// Reads the private fields by reflection.
internal static partial class StreamReaderBuffer
{
    private static FieldInfo LengthField => field ??= FieldNamed("charLen");

    private static FieldInfo PositionField => field ??= FieldNamed("charPos");

    private static int DecodedLength(StreamReader reader) => (int)LengthField.GetValue(reader);

    private static int DecodedPosition(StreamReader reader) => (int)PositionField.GetValue(reader);

    /// <summary>.NET Framework has no underscore before the name, and .NET has one.</summary>
    private static FieldInfo FieldNamed(string name)
    {
        const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;
        return typeof(StreamReader).GetField(name, Private)
            ?? typeof(StreamReader).GetField("_" + name, Private)
            ?? throw new MissingFieldException(nameof(StreamReader), name);
    }
}
