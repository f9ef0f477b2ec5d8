using Lexing.Core.Analysis;
using Lexing.Core.Compiled;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Generator.Model;

/// <summary>Everything decided about a lexer, ready to be written as C#.</summary>
internal sealed class LexerPlan
{
    public LexerPlan(LexerModel model, RuleBook book, CancellationToken cancellation)
        : this(model, book, charLexer: null, error: null, cancellation)
    {
    }

    private LexerPlan(LexerModel model, RuleBook book, LexerPlan? charLexer, string? error, CancellationToken cancellation)
    {
        Model = model;
        Book = book;
        CharLexerName = charLexer?.Model.Place.Name;
        Error = error ?? InvalidRule(book) ?? model.UserPart.CallbackError;
        HasCallbacks = charLexer?.HasCallbacks ?? (model.Rules.Any(rule => rule.HasCallback) || model.UserPart.CallbackError is not null);
        HasModes = charLexer?.HasModes ?? (book.Modes.Count > 1 || model.Rules.Any(rule => rule.ChangesMode));
        HasModeStack = charLexer?.HasModeStack
            ?? (model.Rules.Any(rule => rule.Push is not null || rule.Pop) || (HasModes && HasCallbacks));
        Compiled = RuleCompiler.Compile(book, IsUtf8, cancellation);
    }

    public LexerModel Model { get; }

    public RuleBook Book { get; }

    public CompiledRules Compiled { get; }

    /// <summary>For a UTF-8 lexer, the name of the UTF-16 lexer with the same rules.</summary>
    public string? CharLexerName { get; }

    public bool IsUtf8 => CharLexerName is not null;

    /// <summary>Why the lexer must not run. An analyzer reports it too, but a build can run without analyzers.</summary>
    public string? Error { get; }

    /// <summary>A callback that cannot be called counts too, since the user's other methods may use the members for callbacks.</summary>
    public bool HasCallbacks { get; }

    public bool HasModes { get; }

    /// <summary>A callback of a lexer with modes may push one, whatever the rules do.</summary>
    public bool HasModeStack { get; }

    public bool HasLayout => Model.NewlineKind is not null;

    /// <summary>The user's fields that the generated code must mind. A UTF-8 lexer without callbacks leaves them to the user.</summary>
    public IReadOnlyList<UserField> UserFields => IsUtf8 && !HasCallbacks ? [] : Model.UserPart.Fields;

    /// <summary>Whether the user has left the name of one of <see cref="UserPart.OptionalMembers"/> to the generated code.</summary>
    public bool IsFree(string name) => !Model.UserPart.TakenNames.Contains(name);

    /// <summary>Whether a rule has a generated regex, whether or not it is also on the automaton.</summary>
    public bool HasRegex(Rule rule) => rule.Error is null && rule.Plain is null && rule.Spec.Semantics == Semantics.Regex && !IsUtf8;

    /// <summary>The UTF-8 lexer. Where the rules do not allow one, it has none and throws, so that its users still compile.</summary>
    public LexerPlan ForUtf8(string name, CancellationToken cancellation)
    {
        var model = Model with { Place = Model.Place with { Name = name }, UserPart = Model.Utf8UserPart!, Utf8Name = null };
        string? error = Error ?? model.UserPart.CallbackError ?? Utf8Check.Find(Book, Model.UseAutomaton).FirstOrDefault()?.Message;
        if (error is null)
            return new(model, Book, this, error: null, cancellation);

        var noRules = new RuleBook([], firstRuleWins: false, useAutomaton: false, cancellation);
        return new(model with { Rules = new([]), NewlineKind = null }, noRules, this, error, cancellation);
    }

    private static string? InvalidRule(RuleBook book) => book.Rules.FirstOrDefault(rule => rule.Error is not null) is { } invalid
        ? $"The rule {invalid.Name} is invalid. {invalid.Error!.Message}"
        : null;
}
