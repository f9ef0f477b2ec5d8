using Lexing.Import;

namespace Lexing.Fuzz;

/// <summary>
/// What can be fuzzed. A target takes any bytes, and throws only for a fault of the product. Its first inputs are in the folder
/// of its name under <c>Seeds</c>.
/// </summary>
internal static class Targets
{
    public static readonly Dictionary<string, Action<byte[]>> All = new()
    {
        ["patterns"] = PatternTarget.Run,
        ["rules"] = input => ReadRuleFile(input, RuleFileSyntax.Rules),
        ["properties"] = input => ReadRuleFile(input, RuleFileSyntax.JSyntaxPane),
        ["antlr"] = input => ImportTarget.Run(input, GrammarFormat.Antlr),
        ["flex"] = input => ImportTarget.Run(input, GrammarFormat.Flex),
        ["jflex"] = input => ImportTarget.Run(input, GrammarFormat.JFlex),
    };

    /// <summary>Goes through a file, so that the decoding of its bytes is fuzzed too.</summary>
    private static void ReadRuleFile(byte[] input, RuleFileSyntax syntax)
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(path, input);
            GrammarTrial.Run(() => RuleFile.Load(path, syntax), "let x = 'a' (1.5)\n  # é😀\n");
        }
        finally
        {
            File.Delete(path);
        }
    }
}
