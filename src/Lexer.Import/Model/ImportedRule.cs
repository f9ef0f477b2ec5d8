using System.Text.RegularExpressions;
using Lexing.Core.Rules;

namespace Lexing.Import;

/// <summary>One <c>[TokenPattern]</c> or <c>[TokenLiteral]</c>.</summary>
/// <param name="Kind">The name of the kind that it yields.</param>
/// <param name="Text">A .NET pattern, which may use fragments, or the text of a literal.</param>
public sealed record ImportedRule(string Kind, string Text)
{
    public const string DefaultMode = RuleSpec.DefaultMode;

    public bool IsLiteral { get; init; }

    /// <summary>For a literal, at most <see cref="RegexOptions.IgnoreCase"/>.</summary>
    public RegexOptions Options { get; init; }

    public bool Longest { get; init; }

    public bool Skip { get; init; }

    /// <summary>Whether the rule yields nothing, and its text starts the next token.</summary>
    public bool More { get; init; }

    public IReadOnlyList<string> Modes { get; init; } = [DefaultMode];

    public bool Pop { get; init; }

    public string? Switch { get; init; }

    public string? Push { get; init; }

    /// <summary>The lines of the rule's comments, without their markers.</summary>
    public IReadOnlyList<string> Comments { get; init; } = [];

    public IReadOnlyList<Untranslated> Untranslated { get; init; } = [];

    public SourcePlace Place { get; init; }

    /// <summary>The modes as an attribute lists them, or null for the default mode alone.</summary>
    internal string? ModeList => Modes is [DefaultMode] ? null : string.Join(", ", Modes);

    internal bool ChangesMode => Pop || Switch is not null || Push is not null;

    internal static ImportedRule Literal(string kind, string text, bool ignoresCase = false) =>
        new(kind, text) { IsLiteral = true, Options = ignoresCase ? RegexOptions.IgnoreCase : RegexOptions.None };

    internal RuleSpec ToSpec() =>
        new(Kind, Text, IsLiteral, Options, Skip) { Mode = ModeList, Pop = Pop, Switch = Switch, Push = Push };
}
