using Lexing.Core.Patterns;
using Lexing.Generator.Plan;

namespace Lexing.Generator.Emit;

/// <summary>Writes tests of the variable <c>c</c> against character sets, and the helper methods that they turn out to need.</summary>
internal sealed class SetEmitter(LexerPlan lexer)
{
    private const int MaxInlineRanges = 2;

    private readonly CharSet _all = lexer.IsUtf8 ? CharSet.CodePoints : CharSet.Any;
    private readonly NameScope _names = new();
    private readonly Dictionary<CharSet, string> _tests = [], _skippers = [];
    private readonly List<Action<CodeWriter>> _helpers = [];

    public static string CaseLabels(IEnumerable<int> characters) => string.Join("\n", Literals.Wrap(characters.Select(c => $"case {Literals.Char(c)}:"), 10));

    /// <summary>An expression for whether <c>c</c> is in a set. The hint names a helper, if it takes one.</summary>
    public string Test(CharSet set, string hint)
    {
        if (InlineTest(set) is { } inline)
            return inline;
        if (!_tests.TryGetValue(set, out string? name))
        {
            _tests[set] = name = _names.Claim("Is" + hint);
            _helpers.Add(code => EmitTest(code, name, set));
        }

        return $"{name}(c)";
    }

    /// <summary>The same where <c>c</c> is known not to be ASCII.</summary>
    public string TestBeyondAscii(CharSet set, string hint) => set.Union(CharSet.Ascii).Covers(_all) ? "true" : Test(set.Except(CharSet.Ascii), hint);

    /// <summary>The name of a method that passes over a run of a set's characters.</summary>
    public string Skipper(CharSet set, string hint)
    {
        if (!_skippers.TryGetValue(set, out string? name))
        {
            _skippers[set] = name = _names.Claim("Skip" + hint);
            string test = Test(set, hint), byVectors = _names.Claim(name + "ByVectors");
            _helpers.Add(code => new RunEmitter(code, lexer.IsUtf8, lexer.Uses(Optimizations.VectorRuns)).Emit(name, byVectors, set, test));
        }

        return name;
    }

    public void EmitHelpers(CodeWriter code) => _helpers.ForEach(emit => emit(code.Gap()));

    private string? InlineTest(CharSet set)
    {
        var rest = _all.Except(set);
        return rest.IsEmpty ? "true"
            : set.Only is char only ? $"c == {Literals.Char(only)}"
            : rest.Only is char excluded ? $"c != {Literals.Char(excluded)}"
            : IsShort(set) ? $"c is {Pattern(set.Ranges)}"
            : IsShort(rest) ? $"c is not ({Pattern(rest.Ranges)})"
            : null;

        static bool IsShort(CharSet set) => set.Ranges.Count <= MaxInlineRanges && set.Ranges.All(range => range.IsWhole);
    }

    private static string Pattern(IEnumerable<CharRange> ranges) => string.Join(" or ", ranges.Select(range =>
        range.First == range.Last ? Literals.Char(range.First) : $">= {Literals.Char(range.First)} and <= {Literals.Char(range.Last)}"));

    private void EmitTest(CodeWriter code, string name, CharSet set)
    {
        var ascii = set.Intersect(CharSet.Ascii);
        var beyond = set.Except(CharSet.Ascii);
        string? lookup = beyond.IsEmpty || beyond.Union(CharSet.Ascii).Covers(_all) ? null : _names.Claim(name + "BeyondAscii");
        string bitmap = new([.. Enumerable.Range(0, 8).Select(word => (char)Enumerable.Range(0, 16).Sum(bit => set.Contains((char)((word * 16) + bit)) ? 1 << bit : 0))]);
        string asciiTest = ascii.IsEmpty ? "false" : $"({Literals.String(bitmap)}[c >> 4] & (1 << (c & 15))) != 0";
        if (!ascii.IsEmpty)
            code.Write($"// In ASCII: [{string.Concat(ascii.Ranges.Select(Describe))}]");
        code.Write($"""
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            private static bool {name}(int c) => (uint)c < 0x80 ? {asciiTest} : {(lookup is not null ? $"{lookup}(c)" : beyond.IsEmpty ? "false" : "true")};
            """);
        if (lookup is not null)
            EmitLookup(code.Gap(), lookup, beyond);

        static string Describe(CharRange range) =>
            Literals.Comment(range.First == range.Last ? $"{(char)range.First}" : $"{(char)range.First}-{(char)range.Last}");
    }

    private static void EmitLookup(CodeWriter code, string name, CharSet set)
    {
        using var _ = code.Block($"private static bool {name}(int c) => c switch", "};");
        foreach (var ranges in set.Ranges.GroupBy(range => range.Categories))
        {
            string result = ranges.First().IsWhole ? "true,"
                : $"(({Literals.Hex(ranges.Key)} >> (int)char.GetUnicodeCategory((char)c)) & 1) != 0, // "
                    + string.Join(" ", CharClasses.CategoryNames.Where((_, category) => ((ranges.Key >> category) & 1) != 0));
            code.Write(ranges.Select(range => $"{Pattern([range])} => {result}"));
        }

        code.Write("_ => false,");
    }
}
