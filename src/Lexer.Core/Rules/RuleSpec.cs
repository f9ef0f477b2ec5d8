using System.Text.RegularExpressions;
using Lexing.Core.Patterns;

namespace Lexing.Core.Rules;

/// <summary>A rule as its author wrote it.</summary>
/// <param name="Name">What messages call the rule.</param>
/// <param name="Text">The pattern, or the text of a literal.</param>
/// <param name="IsLiteral">Whether no character of <paramref name="Text"/> is special.</param>
/// <param name="Options">For a literal, at most <see cref="RegexOptions.IgnoreCase"/>.</param>
/// <param name="Skip">Whether the rule yields no token.</param>
internal sealed record RuleSpec(string Name, string Text, bool IsLiteral, RegexOptions Options, bool Skip)
{
    public const string DefaultMode = "Default";

    /// <summary>The pattern of a kind that ends lines and has no rule of its own.</summary>
    public const string LineEnd = @"\r\n?|\n";

    public static RuleSpec Literal(string name, string text, bool ignoreCase, bool skip) =>
        new(name, text, IsLiteral: true, ignoreCase ? RegexOptions.IgnoreCase : RegexOptions.None, skip);

    /// <summary>Whether the pattern takes its longest match.</summary>
    public bool Longest { get; init; }

    /// <summary>Whether a surrogate pair is one character. All the rules of a lexer agree on it.</summary>
    public bool CodePoints { get; init; }

    public Semantics Semantics => (Longest ? Semantics.Longest : 0) | (CodePoints ? Semantics.CodePoints : 0);

    /// <summary>Whether the rule yields no token, and its text starts the next one.</summary>
    public bool More { get; init; }

    /// <summary>The modes that the rule applies in, separated by commas.</summary>
    public string? Mode { get; init; }

    public string? Push { get; init; }

    public bool Pop { get; init; }

    public string? Switch { get; init; }

    /// <summary>The name of a method. So is <see cref="Action"/>.</summary>
    public string? Guard { get; init; }

    public string? Action { get; init; }

    /// <summary>Whether the rule's kind is the one that ends a line for indentation.</summary>
    public bool EndsLine { get; init; }

    /// <summary>Whether the rule's kind does not count as a line's token.</summary>
    public bool IsTrivia { get; init; }

    public IEnumerable<string> Modes => (Mode ?? DefaultMode).Split(',').Select(name => name.Trim()).Distinct();

    /// <summary>The modes that the rule applies in, and those that it enters.</summary>
    public IEnumerable<string> MentionedModes => Modes.Concat([Push, Switch]).OfType<string>();

    public bool ChangesMode => Push is not null || Pop || Switch is not null;

    public bool HasCallback => Guard is not null || Action is not null;

    /// <summary>Whether a match yields no token and changes nothing.</summary>
    public bool IsOnlySkipped => Skip && !ChangesMode && Action is null;
}
