using System.Text.RegularExpressions;

namespace Lexing.Generator.Hosting;

/// <summary>Works around known bugs in the output of the .NET 10 regex generator. Code without them means the same afterwards.</summary>
internal static class RegexRepairs
{
    public static string Apply(string code) => ShadowRangeSearches(TestBothSidesOfBoundaries(EndBareLabels(code)));

    /// <summary>
    /// The platform's <c>IndexOfAnyInRange</c> and its kin box their bounds until the JIT optimises them, so lexing would allocate.
    /// This adds plain loops of the same names to the code's own namespace, where the compiler looks first.
    /// </summary>
    private static string ShadowRangeSearches(string code) => !code.Contains("InRange(") ? code : code + """

        namespace System.Text.RegularExpressions.Generated
        {
            file static class RangeSearches
            {
                public static int IndexOfAnyInRange(this ReadOnlySpan<char> text, char low, char high) => First(text, low, high, isIn: true);
                public static int IndexOfAnyExceptInRange(this ReadOnlySpan<char> text, char low, char high) => First(text, low, high, isIn: false);
                public static int LastIndexOfAnyInRange(this ReadOnlySpan<char> text, char low, char high) => Last(text, low, high, isIn: true);
                public static int LastIndexOfAnyExceptInRange(this ReadOnlySpan<char> text, char low, char high) => Last(text, low, high, isIn: false);

                private static int First(ReadOnlySpan<char> text, char low, char high, bool isIn)
                {
                    int index = 0;
                    while (index < text.Length && (text[index] >= low && text[index] <= high) != isIn) index++;
                    return index < text.Length ? index : -1;
                }

                private static int Last(ReadOnlySpan<char> text, char low, char high, bool isIn)
                {
                    int index = text.Length - 1;
                    while (index >= 0 && (text[index] >= low && text[index] <= high) != isIn) index--;
                    return index;
                }
            }
        }

        """;

    /// <summary>Some nested loops end a block with a label, which does not compile.</summary>
    private static string EndBareLabels(string code) =>
        Regex.Replace(code, @"^ +\w+:(?=(?:\s|//.*\n)*\})", "$0;", RegexOptions.Multiline);

    /// <summary>
    /// Beside a set that it takes for word characters, the generator tests only the other side of <c>\b</c>.
    /// It takes negated sets for such, so that <c>[^a]+\b</c> would match "*".
    /// </summary>
    private static string TestBothSidesOfBoundaries(string code) => Regex.Replace(
        code,
        @"^( +(?:return )?)(?:unchecked)?\(\(uint\)(index|indexMinus1) >= \(uint\)inputSpan\.Length "
            + @"\|\| !IsBoundaryWordChar\(inputSpan\[\2\]\)\);",
        "$1(index > 0 && IsBoundaryWordChar(inputSpan[index - 1])) != (index < inputSpan.Length && IsBoundaryWordChar(inputSpan[index]));",
        RegexOptions.Multiline);
}
