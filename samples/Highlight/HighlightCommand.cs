using System.CommandLine;
using Languages.Highlighting;
using Lexing;

namespace Highlight;

internal sealed class HighlightCommand : RootCommand
{
    private readonly Argument<string?> _file = new("FILE")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "The source. Without it, or with -, standard input is read.",
    };

    private readonly Option<string> _language = new("--language", "-l")
    {
        HelpName = "NAME",
        Description = "The default comes from the extension, or else the #! line.",
    };

    private readonly Option<string> _format = new("--format", "-f")
    {
        Description = "The default is ansi, which has no colours if NO_COLOR is set.",
    };

    private readonly Option<string> _encoding = new("--encoding")
    {
        HelpName = "NAME",
        Description = "The encoding of a source that is not Unicode, such as windows-1252.",
    };

    private readonly Option<string> _rules = new("--rules")
    {
        HelpName = "FILE",
        Description = "A file of NAME = pattern lines, in place of a language.",
    };

    private readonly Option<string> _rulesSyntax = new("--rules-syntax")
    {
        Description = "The default is properties for a .properties file, and otherwise rules.",
    };

    private readonly Option<bool> _list = new("--list") { Description = "Print the names of the languages." };

    public HighlightCommand()
        : base("Highlights source code, and prints it as UTF-8.")
    {
        _format.AcceptOnlyFromAmong("ansi", "html", "json");
        _rulesSyntax.AcceptOnlyFromAmong("rules", "properties", "jsyntaxpane");
        Arguments.Add(_file);
        foreach (var option in new Option[] { _language, _format, _encoding, _rules, _rulesSyntax, _list })
            Options.Add(option);
        Validators.Add(result =>
        {
            if (result.GetResult(_rules) is not null && result.GetResult(_language) is not null)
                result.AddError("Give either --language or --rules.");
            if (result.GetResult(_rules) is null && result.GetResult(_rulesSyntax) is not null)
                result.AddError("--rules-syntax needs --rules.");
        });
        SetAction(parsed =>
        {
            var output = new Output(Console.OpenStandardOutput());
            if (parsed.GetValue(_list))
                output.Write(string.Concat(LanguageChoice.Names.Select(name => $"{name}\n")));
            else
                Highlight(parsed, output);
            output.Flush();
        });
    }

    private void Highlight(ParseResult parsed, Output output)
    {
        string? file = parsed.GetValue(_file);
        string? path = file == "-" ? null : file;
        string title = path ?? "standard input";

        // The options are checked first, so that a mistake in them does not wait for the input.
        var chosen = ChosenLanguage(parsed);
        var text = HighlightException.About(title, () => Source.Read(path, parsed.GetValue(_encoding)));
        var language = chosen ?? HighlightException.About(title, () => LanguageChoice.Detect(path, text));
        try
        {
            Write(parsed.GetValue(_format), title, text, language, output);
        }
        catch (LexerException error)
        {
            throw new HighlightException($"{title}: {error.Message}");
        }
    }

    private Language? ChosenLanguage(ParseResult parsed)
    {
        if (parsed.GetValue(_rules) is { } rules)
            return LanguageChoice.FromRules(rules, parsed.GetValue(_rulesSyntax));
        return parsed.GetValue(_language) is { } name ? LanguageChoice.Named(name) : null;
    }

    private static void Write(string? format, string title, string text, Language language, Output output)
    {
        switch (format)
        {
            case "json":
                JsonFormat.Write(text, language, output);
                break;
            case "html":
                HtmlFormat.Write(Path.GetFileName(title), text, language, output);
                break;
            default:
                AnsiFormat.Write(text, language, output, hasColour: string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")));
                break;
        }
    }
}
