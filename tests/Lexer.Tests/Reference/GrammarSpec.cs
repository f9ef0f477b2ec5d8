using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Lexing.Tests.Reference;

/// <summary>A grammar as plain data, for the reference lexer and for every way of building a real one.</summary>
internal sealed record GrammarSpec(params RuleSpec[] Rules)
{
    public const string UnmatchedKind = "Unmatched";
    public const string EndKind = "End";
    public const string NewlineKind = "Newline";
    public const string IndentKind = "Indent";
    public const string DedentKind = "Dedent";

    public MatchPolicy Policy { get; init; }

    public UnmatchedText Unmatched { get; init; } = UnmatchedText.Yield;

    public bool HasEnd { get; init; }

    public bool CodePoints { get; init; }

    public (string Name, string Pattern)[] Fragments { get; init; } = [];

    public LineStructure Lines { get; init; }

    public string[] Trivia { get; init; } = [];

    public (string Opener, string Closer)[] Pairs { get; init; } = [];

    public bool HasCallbacks => Rules.Any(rule => rule.Guard is not null || rule.Action is not null);

    public IEnumerable<string> Kinds => Rules.Select(rule => rule.Kind).Distinct();
}

internal enum UnmatchedText
{
    Yield,
    Skip,
    Throw,
}

internal enum LineStructure
{
    None,
    Newlines,
    Indentation,
}

/// <summary>One rule. The rules of one kind must stand together, as they do on an enum member.</summary>
internal sealed record RuleSpec(string Kind, string Text, bool IsLiteral, RegexOptions Options, bool Skip)
{
    public const string DefaultMode = "Default";

    /// <summary>What the enum says, where <see cref="Text"/> has its fragments written out.</summary>
    public string? WithFragments { get; init; }

    public bool Longest { get; init; }

    public string? Mode { get; init; }

    /// <summary>The rules of one kind must agree on it, since a builder sets it by kind.</summary>
    public bool More { get; init; }

    public bool Pop { get; init; }

    public string? Switch { get; init; }

    public string? Push { get; init; }

    /// <summary>Whether its empty match counts. The test says so, since <see cref="Regex"/> cannot tell.</summary>
    public bool IsZeroWidth { get; init; }

    public Callback<Func<ReferenceState, bool>>? Guard { get; init; }

    public Callback<Action<ReferenceState>>? Action { get; init; }

    public string[] Modes => (Mode ?? DefaultMode).Split(',', StringSplitOptions.TrimEntries);

    public static RuleSpec Pattern(string kind, string pattern, RegexOptions options = default, bool skip = false) =>
        new(kind, pattern, IsLiteral: false, options, skip);

    public static RuleSpec Literal(string kind, string text, bool ignoreCase = false, bool skip = false) =>
        new(kind, text, IsLiteral: true, ignoreCase ? RegexOptions.IgnoreCase : default, skip);

    /// <summary>A skipped rule that reads no text. It must be given a change of mode.</summary>
    public static RuleSpec ZeroWidth(string kind, string pattern) => Pattern(kind, pattern, skip: true) with { IsZeroWidth = true };

    /// <summary>The same rule with a guard.</summary>
    public RuleSpec When(Func<ReferenceState, bool> guard, [CallerArgumentExpression(nameof(guard))] string source = "") =>
        this with { Guard = new(guard, source) };

    /// <summary>The same rule with an action.</summary>
    public RuleSpec Then(Action<ReferenceState> action, [CallerArgumentExpression(nameof(action))] string source = "") =>
        this with { Action = new(action, source) };
}

/// <summary>
/// A guard or action, written once as a lambda such as <c>it => it.Consume(2)</c>.
/// The reference runs the lambda. A generated lexer gets its source, with <c>this</c> in place of <c>it</c>.
/// </summary>
internal sealed record Callback<TDelegate>(TDelegate Run, string Source);
