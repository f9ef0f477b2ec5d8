using Lexing.Core.Rules;

namespace Lexing.Generator.Model;

/// <summary>All that the generator needs of an enum. It holds no symbol or location, so equal enums give equal models.</summary>
internal sealed record LexerModel
{
    public required LexerPlace Place { get; init; }

    /// <summary>The enum's full name, as C#.</summary>
    public required string KindType { get; init; }

    public required EquatableArray<RuleSpec> Rules { get; init; }

    /// <summary>For each rule, its member as a C# expression. So are the other kinds here.</summary>
    public required EquatableArray<string> Kinds { get; init; }

    public required string? UnmatchedKind { get; init; }

    public required bool SkipsUnmatched { get; init; }

    public required string? EndKind { get; init; }

    public required string? NewlineKind { get; init; }

    public required string? IndentKind { get; init; }

    public required string? DedentKind { get; init; }

    public required bool ChecksTabs { get; init; }

    public required EquatableArray<string> TriviaKinds { get; init; }

    public required EquatableArray<(string Opener, string Closer)> Pairs { get; init; }

    public required EquatableArray<FragmentSpec> Fragments { get; init; }

    /// <summary>Why a callback was left out of its rule.</summary>
    public required string? CallbackError { get; init; }

    public required EquatableArray<UserField> UserFields { get; init; }

    /// <summary>The ids of the warnings that the user has put on symbols which the generated code names.</summary>
    public required EquatableArray<string> UserWarningIds { get; init; }

    /// <summary>Null where no UTF-8 lexer is asked for.</summary>
    public required string? Utf8Name { get; init; }

    /// <summary>In the model of a UTF-8 lexer, the name of its twin.</summary>
    public string? CharLexerName { get; init; }

    /// <summary>0 for none.</summary>
    public required int MatchTimeout { get; init; }

    public required bool FirstRuleWins { get; init; }

    public required bool UseAutomaton { get; init; }

    public bool HasCallbacks => (CallbackError is not null && CharLexerName is null) || Rules.Any(rule => rule.Guard is not null || rule.Action is not null);
}
