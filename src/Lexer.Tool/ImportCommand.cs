using System.CommandLine;
using System.Text;
using Lexing.Import;

namespace Lexing.Tool;

internal sealed class ImportCommand : Command
{
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "An ANTLR 4, flex or JFlex grammar, or a rule file. With -, standard input is read.",
        Validators = { SharedOptions.CheckPath },
    };

    private readonly Option<string> _name = new("--name", "-n")
    {
        HelpName = "NAME",
        Description = "The name of the enum. The default comes from the name of the grammar's file.",
    };

    private readonly Option<string> _namespace = new("--namespace")
    {
        HelpName = "NAME",
        Description = "The enum's namespace. The default is the global one.",
    };

    private readonly Option<string> _output = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = "The C# file to write. The default is standard output.",
        Validators = { SharedOptions.CheckPath },
    };

    private readonly Option<bool> _force = new("--force") { Description = "Replace the output file if it exists." };
    private readonly Option<GrammarFormat?> _syntax = SharedOptions.Syntax();
    private readonly Option<Encoding?> _encoding = SharedOptions.Encoding("--encoding", "a grammar");

    public ImportCommand(StandardStreams streams)
        : base("import", "Writes a grammar as a C# enum that gives the same tokens.")
    {
        _name.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: var name }] && !EnumWriter.IsName(name))
                result.AddError($"'{name}' is not a C# name. Give a name such as Calc.");
        });
        _namespace.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: var name }] && !name.Split('.').All(EnumWriter.IsName))
                result.AddError($"'{name}' is not a C# namespace. Give a name such as MyCompany.Parsing.");
        });
        Arguments.Add(_file);
        foreach (var option in new Option[] { _name, _namespace, _output, _force, _syntax, _encoding })
            Options.Add(option);
        SetAction(parsed => Import(parsed, streams));
    }

    private void Import(ParseResult parsed, StandardStreams streams)
    {
        string path = parsed.GetRequiredValue(_file);
        var output = parsed.GetValue(_output) is { } target and not "-" ? new OutputFile(target, parsed.GetValue(_force)) : null;
        output?.CheckIsFree();

        var file = new GrammarFile(path, streams.Input, parsed.GetValue(_syntax), parsed.GetValue(_encoding), _encoding.Name);
        var grammar = file.Import();
        if (grammar is { Rules: [], Kinds: [] })
            throw new ImportException(new(path, 1, 1), "The file has no rule.");
        output?.CheckIsNoneOf(file.PathsRead);

        string code = EnumWriter.Write(grammar, parsed.GetValue(_name) ?? NameFrom(path), parsed.GetValue(_namespace));
        foreach (var item in grammar.AllUntranslated)
            streams.Error.WriteLine(item);
        if (output is null)
            streams.Output.Write(code);
        else
            output.Write(code);
    }

    /// <summary>The generator appends Lexer to the enum's name, so CalcLexer.g4 gives Calc.</summary>
    private static string NameFrom(string path)
    {
        string name = Names.PascalCase(Path.GetFileNameWithoutExtension(path));
        return name.EndsWith("Lexer", StringComparison.Ordinal) ? Names.Identifier(name[..^"Lexer".Length]) : name;
    }
}
