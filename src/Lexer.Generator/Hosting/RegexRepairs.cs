using System.Text.RegularExpressions;

namespace Lexing.Generator.Hosting;

/// <summary>Mends known faults in the output of the .NET 10 regex generator. Code without them means the same afterwards.</summary>
internal static class RegexRepairs
{
    public static string Apply(string code) => TestBothSidesOfBoundaries(EndBareLabels(code));

    /// <summary>Some nested loops end a block with a label, which does not compile.</summary>
    private static string EndBareLabels(string code) =>
        Regex.Replace(code, @"^ +\w+:(?=(?:\s|//.*\n)*\})", "$0;", RegexOptions.Multiline);

    /// <summary>
    /// Beside a set that it takes for word characters, the generator tests only the other side of <c>\b</c>.
    /// It takes negated sets for such, so that <c>[^a]+\b</c> would match "*".
    /// </summary>
    private static string TestBothSidesOfBoundaries(string code) => Regex.Replace(
        code,
        @"^( +(?:return )?)(?:unchecked)?\(\(uint\)(index|indexMinus1) >= \(uint\)inputSpan\.Length \|\| !IsBoundaryWordChar\(inputSpan\[\2\]\)\);",
        "$1(index > 0 && IsBoundaryWordChar(inputSpan[index - 1])) != (index < inputSpan.Length && IsBoundaryWordChar(inputSpan[index]));",
        RegexOptions.Multiline);
}
