using Lexing.Core.Patterns;

namespace Lexing.Generator.Emit;

/// <summary>
/// Writes a method that passes over a run of a set's characters. It loads only vectors that lie wholly inside the
/// text. A scalar loop takes the tail, and the characters whose category must be looked up.
/// </summary>
internal sealed class RunEmitter(CodeWriter code, bool isUtf8, bool usesVectors)
{
    private const int MaxComparisons = 6;

    private readonly string _unit = isUtf8 ? "byte" : "char", _lane = isUtf8 ? "byte" : "ushort";
    private readonly CharSet _lanes = isUtf8 ? CharSet.Range(0, byte.MaxValue) : CharSet.Any;

    public void Emit(string name, string byVectors, CharSet set, string scalarTest)
    {
        // Where the vectors judge only ASCII, they take over again after each stretch beyond it.
        bool isExact = CharSet.Ascii.Covers(set) || (!isUtf8 && set.Ranges.All(range => range.IsWhole));
        var certain = isExact ? set : set.Intersect(CharSet.Ascii);
        bool hasVectors = usesVectors && !certain.IsEmpty && Math.Min(Comparisons(certain).Count, Comparisons(_lanes.Except(certain)).Count) <= MaxComparisons;
        using (code.Write(Names.ShortInline).Block($"private static int {name}(ReadOnlySpan<{_unit}> text, int pos)"))
        {
            if (hasVectors)
                code.Write(isExact ? $"if (Vectors.Pay && {byVectors}(text, ref pos)) return pos;" : $"Again:\nif (Vectors.Pay) {byVectors}(text, ref pos);");
            using (code.Block("while ((uint)pos < (uint)text.Length)"))
            {
                bool decodes = isUtf8 && !isExact;
                code.Write($"""
                    int c = {(decodes ? "Utf8Text.At(text, pos)" : "text[pos]")};
                    if (!({scalarTest})) break;
                    {(decodes ? "pos += Utf8Text.Width(c)" : "pos++")};
                    """);
                if (hasVectors && !isExact)
                    code.Write("if (c < 0x80) goto Again;");
            }

            code.Gap().Write("return pos;");
        }

        if (!hasVectors)
            return;

        using var _ = code.Gap().Write(Names.ShortInline).Block($"private static bool {byVectors}(ReadOnlySpan<{_unit}> text, ref int pos)");
        EmitVectorLoop("if", 256, certain);
        EmitVectorLoop("else if", 128, certain);
        code.Gap().Write("return false;");
    }

    private void EmitVectorLoop(string keyword, int bits, CharSet set)
    {
        string vector = $"Vector{bits}";
        var inside = Comparisons(set);
        var outside = Comparisons(_lanes.Except(set));
        string stops = outside.Count == 0 ? $"{vector}<{_lane}>.Zero" : outside.Count <= inside.Count ? $"({AnyOf(outside)})" : $"(~({AnyOf(inside)}))";
        string stop = isUtf8 ? "BitOperations.TrailingZeroCount(stops)" : "(BitOperations.TrailingZeroCount(stops) >> 1)";
        string first = isUtf8 ? "MemoryMarshal.GetReference(text)" : "Unsafe.As<char, ushort>(ref MemoryMarshal.GetReference(text))";
        int count = bits / (isUtf8 ? 8 : 16);
        code.Write($$"""
            {{keyword}} ({{vector}}.IsHardwareAccelerated)
            {
                for (; pos <= text.Length - {{count}}; pos += {{count}})
                {
                    var v = {{vector}}.LoadUnsafe(ref {{first}}, (uint)pos);
                    uint stops = {{stops}}.AsByte().ExtractMostSignificantBits();
                    if (stops != 0) { pos += {{stop}}; return true; }
                }
            }
            """);

        string AnyOf(List<Comparison> comparisons) => string.Join("\n            | ", comparisons.Select(Compare));

        string Compare(Comparison range)
        {
            string value = range.FoldsCase ? $"(v | {All("0x20")})" : "v";
            return range.First == range.Last
                ? $"{vector}.Equals({value}, {All(Literals.Char(range.First))})"
                : $"{vector}.LessThanOrEqual({value} - {All(Literals.Char(range.First))}, {All($"{range.Last - range.First}")})";
        }

        string All(string value) => $"{vector}.Create(({_lane}){value})";
    }

    /// <summary>Two ranges that differ only in the case bit take one comparison.</summary>
    private static List<Comparison> Comparisons(CharSet set)
    {
        var ranges = set.Ranges;
        return
        [
            .. ranges.Where(range => !(range.First >= 'A' && range.Last <= 'Z' && HasTwin(range, 0x20)))
                .Select(range => new Comparison(range.First, range.Last, range.First >= 'a' && range.Last <= 'z' && HasTwin(range, -0x20))),
        ];

        bool HasTwin(CharRange range, int shift) => ranges.Contains(range with { First = range.First + shift, Last = range.Last + shift });
    }

    private sealed record Comparison(int First, int Last, bool FoldsCase);
}
