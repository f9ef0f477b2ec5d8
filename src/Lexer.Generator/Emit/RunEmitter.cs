using Lexing.Core.Patterns;

namespace Lexing.Generator.Emit;

/// <summary>
/// Writes a method that passes over a run of a set's characters. It loads only vectors that lie wholly inside the
/// text. A scalar loop takes the tail, and the characters whose category must be looked up.
/// </summary>
internal static class RunEmitter
{
    private const int MaxComparisons = 6;

    public static void Emit(CodeWriter code, string name, CharSet set, string scalarTest)
    {
        code.Write("[MethodImpl(MethodImplOptions.AggressiveInlining)]");
        using var _ = code.Block($"private static int {name}(ReadOnlySpan<char> text, int pos)");
        var certain = CharSet.FromAscending(set.Ranges.Where(range => range.IsWhole));
        if (!certain.Equals(set))
            certain = certain.Intersect(CharSet.Ascii);
        if (!certain.IsEmpty && Math.Min(Comparisons(certain).Count, Comparisons(certain.Complement()).Count) <= MaxComparisons)
        {
            code.Write("ref ushort first = ref Unsafe.As<char, ushort>(ref MemoryMarshal.GetReference(text));");
            EmitVectorLoop(code, "if", 256, certain, isExact: certain.Equals(set));
            EmitVectorLoop(code, "else if", 128, certain, isExact: certain.Equals(set));
        }

        code.Gap().Write($$"""
            for (; (uint)pos < (uint)text.Length; pos++)
            {
                int c = text[pos];
                if (!({{scalarTest}})) break;
            }

            return pos;
            """);
    }

    private static void EmitVectorLoop(CodeWriter code, string keyword, int bits, CharSet set, bool isExact)
    {
        string vector = $"Vector{bits}";
        var inside = Comparisons(set);
        var outside = Comparisons(set.Complement());
        string stops = outside.Count == 0 ? $"{vector}<ushort>.Zero" : outside.Count <= inside.Count ? $"({AnyOf(outside)})" : $"(~({AnyOf(inside)}))";
        const string Stop = "(BitOperations.TrailingZeroCount(stops) >> 1)";
        code.Write($$"""
            {{keyword}} ({{vector}}.IsHardwareAccelerated)
            {
                for (; pos <= text.Length - {{bits / 16}}; pos += {{bits / 16}})
                {
                    var v = {{vector}}.LoadUnsafe(ref first, (uint)pos);
                    uint stops = {{stops}}.AsByte().ExtractMostSignificantBits();
                    if (stops != 0) {{(isExact ? $"return pos + {Stop};" : $"{{ pos += {Stop}; break; }}")}}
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

        string All(string value) => $"{vector}.Create<ushort>({value})";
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
