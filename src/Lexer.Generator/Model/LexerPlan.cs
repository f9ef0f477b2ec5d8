using Lexing.Core.Analysis;
using Lexing.Core.Compiled;
using Lexing.Core.Rules;

namespace Lexing.Generator.Model;

/// <summary>Everything decided about a lexer, ready to be written as C#.</summary>
internal sealed class LexerPlan
{
    public LexerPlan(LexerModel model, RuleBook book, CancellationToken cancellation)
        : this(model, book, charLexerName: null, cancellation)
    {
    }

    private LexerPlan(LexerModel model, RuleBook book, string? charLexerName, CancellationToken cancellation)
    {
        Model = model;
        Book = book;
        CharLexerName = charLexerName;
        Compiled = RuleCompiler.Compile(book, IsUtf8, cancellation);
    }

    public LexerModel Model { get; }

    public RuleBook Book { get; }

    public CompiledRules Compiled { get; }

    /// <summary>For a UTF-8 lexer, the name of the UTF-16 lexer with the same rules.</summary>
    public string? CharLexerName { get; }

    public bool IsUtf8 => CharLexerName is not null;

    /// <summary>Why the lexer must not run. An analyzer reports it too, but a build can run without analyzers.</summary>
    public string? Error => Book.Rules.FirstOrDefault(rule => rule.Error is not null) is { } invalid
        ? $"The rule {invalid.Name} is invalid. {invalid.Error!.Message}"
        : Model.CallbackError;

    /// <summary>A callback that cannot be called counts too, since the user's other methods may use the members for callbacks.</summary>
    public bool HasCallbacks => Model.Rules.Any(rule => rule.HasCallback) || (Model.CallbackError is not null && !IsUtf8);

    public bool HasModes => Book.Modes.Count > 1 || Model.Rules.Any(rule => rule.ChangesMode);

    /// <summary>A callback of a lexer with modes may push one, whatever the rules do.</summary>
    public bool HasModeStack => Model.Rules.Any(rule => rule.Push is not null || rule.Pop) || (HasModes && HasCallbacks);

    public bool HasLayout => Model.NewlineKind is not null;

    /// <summary>Whether a rule has a regex, whether or not it is also on the automaton.</summary>
    public bool HasRegex(Rule rule) => rule.Error is null && rule.Plain is null && !IsUtf8;

    /// <summary>The UTF-8 lexer. Where the rules do not allow one, it has none and throws, so that its users still compile.</summary>
    public LexerPlan ForUtf8(string name, CancellationToken cancellation)
    {
        var model = Model with { Place = Model.Place with { Name = name }, UserFields = new([]), Utf8Name = null };
        string? error = Error ?? Utf8Check.Find(Book, Model.UseAutomaton).FirstOrDefault()?.Message;
        if (error is null)
            return new(model, Book, Model.Place.Name, cancellation);

        var noRules = new RuleBook([], firstRuleWins: false, useAutomaton: false, cancellation);
        return new(model with { Rules = new([]), NewlineKind = null, CallbackError = error }, noRules, Model.Place.Name, cancellation);
    }
}
