using System.Buffers.Text;
using System.IO.Compression;
using System.Runtime.InteropServices;

namespace Playground.Engine;

/// <summary>Packs rules and a text into the part of a URL after its <c>#</c>, which a browser sends to no server.</summary>
/// <remarks>
/// That part is <c>v1:</c> and then Base64 of zlib data, which holds the rules and the text. Each is a length and then UTF-16 code
/// units, so any string comes back as it was, and a link that would inflate to gigabytes is refused before it does.
/// </remarks>
public static class SharedLink
{
    private const string Prefix = "v1:";
    private const string Damaged = "This link is damaged or cut short, so its rules and text cannot be read.";
    private const string TooLarge = "This link holds more text than the playground takes.";

    /// <exception cref="RefusalException">The link would be too long.</exception>
    public static string Pack(Draft draft)
    {
        using var packed = new MemoryStream();
        using (var writer = new BinaryWriter(new ZLibStream(packed, CompressionLevel.Optimal)))
        {
            Write(writer, draft.Rules);
            Write(writer, draft.Text);
        }

        string link = Prefix + Base64Url.EncodeToString(packed.ToArray());
        if (link.Length > Limits.LinkLength || !Limits.Rules.Holds(draft.Rules) || !Limits.Text.Holds(draft.Text))
            throw new RefusalException("The rules and the text are too long for a link. Shorten the text, and share again.");
        return link;
    }

    /// <exception cref="RefusalException">The link is damaged, or holds too much.</exception>
    public static Draft Unpack(string link)
    {
        if (!link.StartsWith(Prefix, StringComparison.Ordinal) || link.Length > Limits.LinkLength)
            throw new RefusalException(Damaged);

        try
        {
            var packed = new MemoryStream(Base64Url.DecodeFromChars(link.AsSpan(Prefix.Length)));
            using var reader = new BinaryReader(new ZLibStream(packed, CompressionMode.Decompress));
            var draft = new Draft(Read(reader, Limits.Rules), Read(reader, Limits.Text));

            // Reading to the end makes zlib test its checksum.
            return reader.BaseStream.ReadByte() < 0 ? draft : throw new RefusalException(Damaged);
        }
        catch (Exception error) when (error is FormatException or InvalidDataException or IOException)
        {
            throw new RefusalException(Damaged);
        }
    }

    private static void Write(BinaryWriter writer, string text)
    {
        writer.Write(text.Length);
        writer.Write(MemoryMarshal.AsBytes(text.AsSpan()));
    }

    private static string Read(BinaryReader reader, Capacity capacity)
    {
        uint length = reader.ReadUInt32();
        if (length > capacity.Length)
            throw new RefusalException(TooLarge);

        var text = new char[length];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(text.AsSpan()));
        return capacity.Holds(text) ? new(text) : throw new RefusalException(TooLarge);
    }
}
