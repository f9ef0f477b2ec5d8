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

    /// <summary>Null if the rule keeps all of its match.</summary>
    public KeptText? Kept { get; init; }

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

    /// <summary>The nearest rule that needs no action, with a note of what is lost.</summary>
    internal ImportedRule WithoutAction()
    {
        if (Kept is null)
            return this;
        return Kept.Lookahead is null
            ? Noting("Only an action can give a part of the match back, so here the token keeps all of it.") with { Kept = null }
            : Noting("Only an action can give text back, so here a lookahead does not count for the longest match.").WithLookahead();
    }

    internal ImportedRule WithLookahead() =>
        this with { Text = Kept!.Lookahead!, IsLiteral = false, Options = RegexOptions.None, Longest = true, Kept = null };

    internal ImportedRule Noting(string message) => this with { Untranslated = [.. Untranslated, new(Place, message)] };

    internal RuleSpec ToSpec() =>
        new(Kind, Text, IsLiteral, Options, Skip)
        {
            Longest = Longest && !IsLiteral,
            More = More,
            Mode = ModeList,
            Pop = Pop,
            Switch = Switch,
            Push = Push,
        };
}
