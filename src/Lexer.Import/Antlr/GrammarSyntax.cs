using Lexing.Import.Patterns;

namespace Lexing.Import.Antlr;

/// <summary>What one <c>.g4</c> file says about tokens.</summary>
internal sealed class GrammarSyntax
{
    public SourcePlace Place { get; set; }

    public bool IsParserGrammar { get; set; }

    public bool IgnoresCase { get; set; }

    /// <summary>The grammar that the option <c>tokenVocab</c> names.</summary>
    public Reference? Vocabulary { get; set; }

    public List<Reference> Imports { get; } = [];

    /// <summary>The names in <c>tokens { }</c>.</summary>
    public List<ImportedKind> Tokens { get; } = [];

    public List<LexerRule> LexerRules { get; } = [];

    public List<ParserRule> ParserRules { get; } = [];

    public List<string> Comments { get; } = [];

    public List<Untranslated> Untranslated { get; } = [];
}

/// <summary>A rule whose name starts in upper case.</summary>
internal sealed record LexerRule(string Name, SourcePlace Place, string Mode, List<Alternative> Alternatives)
{
    public const string DefaultMode = "DEFAULT_MODE";

    public bool IsFragment { get; init; }

    /// <summary>The spelling of the rule's literal, if that is all of the rule. A parser rule may then use it for the token.</summary>
    public string? Alias { get; init; }

    public List<string> Comments { get; init; } = [];

    public List<Untranslated> Untranslated { get; init; } = [];
}

internal sealed record Alternative(Element Body, List<Command> Commands);

/// <summary>A command after <c>-&gt;</c>, such as <c>pushMode(STRING)</c>.</summary>
internal sealed record Command(string Name, string? Argument, SourcePlace Place)
{
    public override string ToString() => Argument is null ? Name : $"{Name}({Argument})";
}

/// <summary>A rule whose name starts in lower case. Only its literals matter.</summary>
internal sealed record ParserRule(string Name, List<(string Spelling, SourcePlace Place)> Literals);
