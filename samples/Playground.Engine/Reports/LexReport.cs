using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Playground.Engine.Reports;

/// <param name="Start">The offset in the text.</param>
/// <param name="Length">The number of characters.</param>
/// <param name="Source">An index into <see cref="LexReport.Sources"/>.</param>
public readonly record struct TokenSpan(int Start, int Length, int Source)
{
    public int End => Start + Length;
}

/// <param name="Sources">What gave the tokens.</param>
/// <param name="Problems">Why the first pieces of unmatched text are unmatched, and then the error that ended the lexing, if any.</param>
/// <param name="UnmatchedCount">How many tokens are unmatched text.</param>
public sealed record LexReport(TokenSource[] Sources, Problem[] Problems, int UnmatchedCount)
{
    [JsonIgnore]
    public TokenSpan[] Tokens { get; set; } = [];

    /// <summary>Reads what <see cref="ToBytes"/> wrote.</summary>
    public static LexReport FromBytes(ReadOnlySpan<byte> bytes)
    {
        int tokensStart = sizeof(int) + BitConverter.ToInt32(bytes);
        var report = JsonSerializer.Deserialize(bytes[sizeof(int)..tokensStart], ReportJson.Default.LexReport)!;
        return report with { Tokens = MemoryMarshal.Cast<byte, TokenSpan>(bytes[tokensStart..]).ToArray() };
    }

    /// <summary>The length of the JSON, the JSON, and the tokens' memory. A million tokens in JSON would stall the page.</summary>
    public byte[] ToBytes()
    {
        byte[] json = JsonSerializer.SerializeToUtf8Bytes(this, ReportJson.Default.LexReport);
        return [.. BitConverter.GetBytes(json.Length), .. json, .. MemoryMarshal.AsBytes(Tokens.AsSpan())];
    }

    /// <summary>The index of the first token that ends after an offset, or the number of tokens if none does.</summary>
    public int FirstEndingAfter(int offset) => ~Tokens.AsSpan().BinarySearch(new Caret(offset));

    /// <summary>Lies between tokens and equals none, so a binary search gives its place.</summary>
    private readonly struct Caret(int offset) : IComparable<TokenSpan>
    {
        public int CompareTo(TokenSpan token) => token.End > offset ? -1 : 1;
    }
}
