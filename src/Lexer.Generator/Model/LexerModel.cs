using Lexing.Core.Rules;

namespace Lexing.Generator.Model;

/// <summary>All that the generator needs of an enum. It holds no symbol or location, so equal enums give equal models.</summary>
internal sealed record LexerModel
{
    public required LexerPlace Place { get; init; }

    /// <summary>The enum's full name.</summary>
    public required string KindType { get; init; }

    public required EquatableArray<RuleSpec> Rules { get; init; }

    /// <summary>The member of each rule.</summary>
    public required EquatableArray<KindMember> Kinds { get; init; }

    public required KindMember? UnmatchedKind { get; init; }

    public required bool SkipsUnmatched { get; init; }

    public required KindMember? EndKind { get; init; }

    public required KindMember? NewlineKind { get; init; }

    public required KindMember? IgnoredNewlineKind { get; init; }

    public required KindMember? IndentKind { get; init; }

    public required KindMember? DedentKind { get; init; }

    public required bool ChecksTabs { get; init; }

    public required EquatableArray<KindMember> TriviaKinds { get; init; }

    public required EquatableArray<(KindMember Opener, KindMember Closer)> Pairs { get; init; }

    public required EquatableArray<(KindMember Kind, string Name)> DisplayNames { get; init; }

    public required EquatableArray<FragmentSpec> Fragments { get; init; }

    public required UserPart UserPart { get; init; }

    /// <summary>Null where no UTF-8 lexer is asked for.</summary>
    public required UserPart? Utf8UserPart { get; init; }

    /// <summary>The ids of the warnings that the user has put on symbols which the generated code names.</summary>
    public required EquatableArray<string> UserWarningIds { get; init; }

    /// <summary>Null where no UTF-8 lexer is asked for.</summary>
    public required string? Utf8Name { get; init; }

    /// <summary>In milliseconds, or 0 for none.</summary>
    public required int MatchTimeout { get; init; }

    public required bool FirstRuleWins { get; init; }

    public required bool UseAutomaton { get; init; }
}
