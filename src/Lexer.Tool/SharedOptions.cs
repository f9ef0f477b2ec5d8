using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using Lexing.Import;

namespace Lexing.Tool;

/// <summary>Makes the options and checks that both commands have.</summary>
internal static class SharedOptions
{
    public static Option<GrammarFormat?> Syntax() =>
        Choice<GrammarFormat>("--syntax", "The grammar's format. The default comes from its extension and its text.");

    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        string[] choices = [.. Enum.GetNames<T>().Select(choice => choice.ToLowerInvariant())];
        var option = new Option<T?>(name) { Description = description, HelpName = string.Join('|', choices) };
        return option.AcceptOnlyFromAmong(choices);
    }

    public static Option<Encoding?> Encoding(string name, string subject) => new(name)
    {
        HelpName = "NAME",
        Description = $"The encoding of {subject} that is not Unicode, such as windows-1252.",
        CustomParser = ParseEncoding,
    };

    /// <summary>An unknown option would otherwise be taken for a file.</summary>
    public static void CheckPath(SymbolResult result)
    {
        if (result.Tokens is [{ Value: "" }])
            result.AddError("The name of a file is empty.");
        else if (result.Tokens is [{ Value: ['-', _, ..] path }] && !File.Exists(path))
            result.AddError($"There is no option '{path}'.");
    }

    private static Encoding? ParseEncoding(ArgumentResult result)
    {
        string name = result.Tokens[0].Value;
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? System.Text.Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            result.AddError($"Unknown encoding '{name}'. Give a name such as windows-1252, shift_jis or utf-16.");
            return null;
        }
    }
}
