using System.CommandLine;
using System.Text;
using Lexing.Import;
using Lexing.Import.Writing;

namespace Lexing.Tool;

internal sealed class TokensCommand : Command
{
    /// <summary>A rule on its regex can take exponential time. This makes that an error which names the rule.</summary>
    private static readonly TimeSpan MatchTimeout = TimeSpan.FromSeconds(10);

    private readonly Argument<string> _rules = new("RULES")
    {
        Description = "A rule file, or an ANTLR 4, flex or JFlex grammar.",
        Validators = { SharedOptions.CheckPath },
    };

    private readonly Argument<string?> _file = new("FILE")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "The text. Without it, or with -, standard input is read.",
        Validators = { SharedOptions.CheckPath },
    };

    private readonly Option<TokenFormat?> _format = SharedOptions.Choice<TokenFormat>("--format", "The default is table.");
    private readonly Option<GrammarFormat?> _syntax = SharedOptions.Syntax();
    private readonly Option<Encoding?> _encoding = SharedOptions.Encoding("--encoding", "a text");
    private readonly Option<Encoding?> _rulesEncoding = SharedOptions.Encoding("--rules-encoding", "a grammar");

    public TokensCommand(StandardStreams streams)
        : base("tokens", "Prints the tokens of a text, as a table or as JSON lines.")
    {
        _format.Aliases.Add("-f");
        Arguments.Add(_rules);
        Arguments.Add(_file);
        foreach (var option in new Option[] { _format, _syntax, _encoding, _rulesEncoding })
            Options.Add(option);
        SetAction(parsed => PrintTokens(parsed, streams));
    }

    private void PrintTokens(ParseResult parsed, StandardStreams streams)
    {
        string rules = parsed.GetRequiredValue(_rules);
        string? path = parsed.GetValue(_file) is { } named and not "-" ? named : null;
        if (rules == "-" && path is null)
            throw new ToolException("lexer", "The rules and the text cannot both come from standard input.");

        // The rules are checked first, so that a mistake in them does not wait for the input.
        var file = new GrammarFile(rules, streams.Input, parsed.GetValue(_syntax), parsed.GetValue(_rulesEncoding), _rulesEncoding.Name);
        var lexer = file.Syntax.OfRuleFile() is { } syntax ? FromRuleFile(file, syntax, streams.Error) : FromGrammar(file, streams.Error);

        using var input = path is null ? streams.Input : ToolException.About(path, () => OpenShared(path));
        using var tokens = lexer.Open(new FlushingInput(input, streams.Output), parsed.GetValue(_encoding));
        try
        {
            if (parsed.GetValue(_format) == TokenFormat.Json)
                TokenPrinter.PrintJson(tokens, streams.Output);
            else
                TokenPrinter.PrintTable(tokens, lexer.Kinds.Max(kind => kind.Length), streams.Output);
        }
        catch (LexerException error)
        {
            streams.Output.Flush();
            string hint = error.InnerException is DecoderFallbackException ? " See --encoding." : "";
            throw new ToolException($"{path ?? StandardStreams.InputName}({error.Line},{error.Column})", error.Message + hint);
        }
    }

    private static FileStream OpenShared(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

    private static Lexer FromRuleFile(GrammarFile file, RuleFileSyntax syntax, TextWriter errors)
    {
        var builder = file.ReadRules(syntax);
        builder.MatchTimeout = MatchTimeout;

        // jsyntaxpane passes over text that no rule matches.
        var roles = builder.Draft.Roles;
        if (syntax == RuleFileSyntax.JSyntaxPane && !roles.HasUnmatched)
            builder.Unmatched("DEFAULT", skip: true);

        var grammar = builder.Build();
        foreach (var warning in grammar.Warnings)
            errors.WriteLine(Messages.Of(warning, "warning"));
        return new((input, encoding) => grammar.Open(input, encoding), KindsOf(builder));
    }

    private static Lexer FromGrammar(GrammarFile file, TextWriter errors)
    {
        var grammar = file.Import();
        var scanner = ImportedScanner.Build(grammar, MatchTimeout);
        foreach (var item in grammar.AllUntranslated)
            errors.WriteLine(item);
        return new((input, encoding) => scanner.Open(input, encoding, options: null), KindsOf(grammar.ToBuilder()));
    }

    private static IEnumerable<string> KindsOf(GrammarBuilder<string> builder)
    {
        var roles = builder.Draft.Roles;
        string?[] ofRoles = ["", roles.Unmatched, roles.End, roles.Newline, roles.IgnoredNewline, roles.Indent, roles.Dedent];
        var yielding = builder.Draft.Rules.Where(rule => rule.Spec is { Skip: false, More: false });
        return yielding.Select(rule => rule.Kind).Concat(ofRoles.OfType<string>());
    }

    private sealed record Lexer(Func<Stream, Encoding?, TokenReader<string>> Open, IEnumerable<string> Kinds);
}
