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

    public required bool FirstRuleWins { get; init; }

    public required bool UseAutomaton { get; init; }
}
