using Lexing.Core.Analysis;
using Lexing.Core.Compiled;
using Lexing.Core.Rules;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexing.Generator.Model;

/// <summary>Everything decided about a lexer, ready to be written as C#.</summary>
internal sealed class LexerPlan
{
    /// <summary>The members that every class has, and the types that the regex generator's output names without a namespace.</summary>
    private static readonly string[] ReservedNames =
        ["Regex", "RegexOptions", "Equals", "GetType", "GetHashCode", "ToString", "ReferenceEquals", "MemberwiseClone"];

    private readonly string[] _regexNames;

    public LexerPlan(LexerModel model, RuleBook book, bool isUtf8, CancellationToken cancellation)
    {
        Model = model;
        Book = book;
        IsUtf8 = isUtf8;
        Compiled = RuleCompiler.Compile(book, isUtf8, cancellation);

        // The regex generator drops the @ from a keyword.
        var names = new NameScope(ReservedNames);
        _regexNames = [.. model.Rules.Select(rule => names.Claim(IsKeyword(rule.Name) ? rule.Name + "_" : rule.Name))];
    }

    public LexerModel Model { get; }

    public RuleBook Book { get; }

    public CompiledRules Compiled { get; }

    public bool IsUtf8 { get; }

    /// <summary>Why the lexer must not run. An analyzer reports it too, but a build can run without analyzers.</summary>
    public string? Error => Book.Rules.FirstOrDefault(rule => rule.Error is not null) is { } invalid
        ? $"The rule {invalid.Name} is invalid. {invalid.Error!.Message}"
        : Model.CallbackError;

    public bool HasModes => Book.Modes.Count > 1 || Model.Rules.Any(rule => rule.Push is not null || rule.Pop || rule.Switch is not null);

    /// <summary>A callback of a lexer with modes may push one, whatever the rules do.</summary>
    public bool HasModeStack => Model.Rules.Any(rule => rule.Push is not null || rule.Pop) || (HasModes && Model.HasCallbacks);

    public bool HasLayout => Model.NewlineKind is not null;

    /// <summary>Whether a rule has a regex, whether or not it is also on the automaton.</summary>
    public bool HasRegex(Rule rule) => rule.Error is null && rule.Plain is null && !IsUtf8;

    public string RegexNameOf(Rule rule) => _regexNames[rule.Index];

    /// <summary>The UTF-8 twin. Where the rules do not allow one, it is an empty shell that throws, so that no other errors follow.</summary>
    public LexerPlan ForUtf8(string name, CancellationToken cancellation)
    {
        var model = Model with
        {
            Place = Model.Place with { Name = LexerPlace.Identifier(name) },
            UserFields = new([]),
            Utf8Name = null,
            CharLexerName = Model.Place.Name,
        };
        if ((Error ?? Utf8Check.Find(Book, Model.UseAutomaton).FirstOrDefault()?.Message) is not { } problem)
            return new(model, Book, isUtf8: true, cancellation);

        var shell = model with { Rules = new([]), NewlineKind = null, CallbackError = problem };
        return new(shell, new RuleBook([], firstRuleWins: false, useAutomaton: false, cancellation), isUtf8: true, cancellation);
    }

    private static bool IsKeyword(string name) => SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None;
}
