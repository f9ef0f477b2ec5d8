using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Lexing.Core;
using Lexing.Core.Rules;
using Lexing.Grammars;

namespace Lexing;

/// <summary>Collects rules that are known only at run time. Each method does what the attribute of its name does for an enum.</summary>
/// <typeparam name="TKind">The type of the token kinds, such as an enum, a string or a number.</typeparam>
public sealed class GrammarBuilder<TKind>
    where TKind : notnull
{
    /// <summary>Which rule wins where several match. The default is <see cref="MatchPolicy.Longest"/>.</summary>
    public MatchPolicy Policy { get; set; }

    /// <inheritdoc cref="GenerateLexerAttribute.CodePoints"/>
    public bool CodePoints { get; set; }

    /// <summary>
    /// How long one match of a rule on its regex may take before the lexer throws a <see cref="LexerException"/>.
    /// The default is no limit.
    /// </summary>
    public TimeSpan MatchTimeout
    {
        get;
        set
        {
            if (value != Regex.InfiniteMatchTimeout && value.TotalMilliseconds is <= 0 or > int.MaxValue - 1)
                throw new ArgumentOutOfRangeException(nameof(value), value, "A timeout must be above zero and below 24 days, or infinite.");
            field = value;
        }
    } = Regex.InfiniteMatchTimeout;

    /// <summary>Whether <see cref="Indentation"/> whose level depends on the width of a tab is an error, as it is in Python.</summary>
    public bool CheckTabs
    {
        get => Draft.Roles.CheckTabs;
        set => Draft.Roles.CheckTabs = value;
    }

    internal GrammarDraft<TKind> Draft { get; } = new();

    /// <summary>Adds a rule that a .NET regular expression matches.</summary>
    /// <param name="kind">The kind of its tokens. Several rules may share one.</param>
    /// <param name="pattern">The regular expression. It matches at the current position, so it needs no anchor.</param>
    /// <param name="skip">Whether the rule consumes its text and yields no token.</param>
    /// <param name="options">The options of this rule alone.</param>
    /// <param name="mode">The modes in which the rule applies, with commas between. If null, <c>"Default"</c>.</param>
    /// <param name="push">A mode to enter after the match.</param>
    /// <param name="pop">Whether to return to the mode before the last push.</param>
    /// <param name="switchTo">A mode that takes the current one's place.</param>
    public GrammarBuilder<TKind> Pattern(
        TKind kind, [StringSyntax(StringSyntaxAttribute.Regex, nameof(options))] string pattern, bool skip = false,
        RegexOptions options = RegexOptions.None, string? mode = null, string? push = null, bool pop = false, string? switchTo = null) =>
        Pattern(kind, pattern, skip, options, mode, push, pop, switchTo, longest: false);

    /// <summary>Adds a rule that a .NET regular expression matches, as in <c>Pattern(kind, "=|==", longest: true)</c>.</summary>
    /// <param name="kind">The kind of its tokens. Several rules may share one.</param>
    /// <param name="pattern">The regular expression. It matches at the current position, so it needs no anchor.</param>
    /// <param name="skip">Whether the rule consumes its text and yields no token.</param>
    /// <param name="options">The options of this rule alone.</param>
    /// <param name="mode">The modes in which the rule applies, with commas between. If null, <c>"Default"</c>.</param>
    /// <param name="push">A mode to enter after the match.</param>
    /// <param name="pop">Whether to return to the mode before the last push.</param>
    /// <param name="switchTo">A mode that takes the current one's place.</param>
    /// <param name="longest">
    /// Whether the pattern takes its longest match, whatever the order of its alternatives, as in flex and ANTLR.
    /// A lazy loop still stops at the first place where the rest matches.
    /// </param>
    // The last parameter is required, so that no call fits both overloads. Only [Optional] lets optional ones stand before it.
    [SuppressMessage("ApiDesign", "RS0026", Justification = "A call must name 'longest' to reach this overload.")]
    public GrammarBuilder<TKind> Pattern(
        TKind kind, [StringSyntax(StringSyntaxAttribute.Regex, nameof(options))] string pattern, [Optional] bool skip,
        [Optional] RegexOptions options, [Optional] string? mode, [Optional] string? push, [Optional] bool pop,
        [Optional] string? switchTo, bool longest)
    {
        ArgumentNullException.ThrowIfNull(pattern);
        var spec = new RuleSpec("", pattern, IsLiteral: false, options, skip);
        return Add(kind, spec with { Mode = mode, Push = push, Pop = pop, Switch = switchTo, Longest = longest });
    }

    /// <summary>Adds a rule for each pair of a kind and a pattern, in order.</summary>
    /// <param name="rules">The pairs.</param>
    public GrammarBuilder<TKind> Patterns(IEnumerable<KeyValuePair<TKind, string>> rules) =>
        rules.Aggregate(this, (_, rule) => Pattern(rule.Key, rule.Value));

    /// <summary>Adds a rule with a fixed text. It beats any pattern that matches the same text.</summary>
    /// <param name="kind">The kind of its tokens. Several rules may share one.</param>
    /// <param name="text">The text. No character in it has a special meaning.</param>
    /// <param name="skip">Whether the rule consumes its text and yields no token.</param>
    /// <param name="ignoreCase">Whether upper and lower case are the same.</param>
    /// <param name="mode">The modes in which the rule applies, with commas between. If null, <c>"Default"</c>.</param>
    /// <param name="push">A mode to enter after the match.</param>
    /// <param name="pop">Whether to return to the mode before the last push.</param>
    /// <param name="switchTo">A mode that takes the current one's place.</param>
    public GrammarBuilder<TKind> Literal(
        TKind kind, string text, bool skip = false, bool ignoreCase = false,
        string? mode = null, string? push = null, bool pop = false, string? switchTo = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Add(kind, RuleSpec.Literal("", text, ignoreCase, skip) with { Mode = mode, Push = push, Pop = pop, Switch = switchTo });
    }

    /// <summary>Gives a kind the text that no rule matches, in place of an exception. A later call replaces an earlier one.</summary>
    /// <param name="kind">The kind.</param>
    /// <param name="skip">Whether such text yields no token, so that the lexer searches the text for its rules.</param>
    public GrammarBuilder<TKind> Unmatched(TKind kind, bool skip = false)
    {
        Draft.Roles.Unmatched = NotNull(kind);
        Draft.Roles.SkipsUnmatched = skip;
        return this;
    }

    /// <summary>Yields a kind once, with empty text, at the end of the input.</summary>
    /// <param name="kind">The kind.</param>
    public GrammarBuilder<TKind> End(TKind kind)
    {
        Draft.Roles.End = NotNull(kind);
        return this;
    }

    /// <summary>Names a piece of pattern, which patterns and other fragments use as <c>(?&amp;name)</c>.</summary>
    /// <param name="name">The name.</param>
    /// <param name="pattern">The piece.</param>
    public GrammarBuilder<TKind> Fragment(string name, [StringSyntax(StringSyntaxAttribute.Regex)] string pattern)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(pattern);
        Draft.Fragments.Add(new(name, pattern));
        return this;
    }

    /// <summary>Says that one kind opens what another closes, as brackets do.</summary>
    /// <param name="opener">The opening kind.</param>
    /// <param name="closer">The closing kind. Several openers may share it.</param>
    public GrammarBuilder<TKind> Pair(TKind opener, TKind closer)
    {
        Draft.Pairs.Add((NotNull(opener), NotNull(closer)));
        return this;
    }

    /// <summary>
    /// Yields a kind at the end of each line that has a token, outside pairs.
    /// If it has no rules, it matches <c>\n</c>, <c>\r\n</c> and <c>\r</c>.
    /// </summary>
    /// <param name="kind">The kind.</param>
    public GrammarBuilder<TKind> Newline(TKind kind)
    {
        Draft.Roles.Newline = NotNull(kind);
        return this;
    }

    /// <summary>Yields a kind, as trivia, for each line end that <see cref="Newline"/> ignores.</summary>
    /// <param name="kind">The kind.</param>
    public GrammarBuilder<TKind> IgnoredNewline(TKind kind)
    {
        Draft.Roles.IgnoredNewline = NotNull(kind);
        return this;
    }

    /// <summary>Yields the ends of lines as <see cref="Newline"/> does, and empty tokens where the indentation changes.</summary>
    /// <param name="newline">The kind that ends a line.</param>
    /// <param name="indent">The kind that opens a level.</param>
    /// <param name="dedent">The kind that closes one.</param>
    public GrammarBuilder<TKind> Indentation(TKind newline, TKind indent, TKind dedent)
    {
        Newline(newline);
        (Draft.Roles.Indent, Draft.Roles.Dedent) = (NotNull(indent), NotNull(dedent));
        return this;
    }

    /// <summary>Marks a kind, such as a comment, that is yielded but does not count for newlines and indentation.</summary>
    /// <param name="kind">The kind.</param>
    public GrammarBuilder<TKind> Trivia(TKind kind)
    {
        Draft.Trivia.Add(NotNull(kind));
        return this;
    }

    /// <summary>Says what a cursor's errors call a kind. A later call replaces an earlier one.</summary>
    /// <param name="kind">The kind.</param>
    /// <param name="name">The name, as it should stand after "Expected" and after "but found".</param>
    public GrammarBuilder<TKind> DisplayName(TKind kind, string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        Draft.Roles.DisplayNames = [.. Draft.Roles.DisplayNames ?? [], (NotNull(kind), name)];
        return this;
    }

    /// <summary>Makes each rule of a kind yield no token, and its text the start of the next one.</summary>
    /// <param name="kind">The kind.</param>
    public GrammarBuilder<TKind> More(TKind kind)
    {
        Draft.More.Add(NotNull(kind));
        return this;
    }

    /// <summary>Checks the rules and builds their automaton. Later changes to the builder do not touch the result.</summary>
    /// <param name="cancellationToken">Stops the construction.</param>
    /// <exception cref="GrammarException">It lists every bad rule.</exception>
    public Grammar<TKind> Build(CancellationToken cancellationToken = default) =>
        new(new BuiltRules<TKind>(Draft, Policy, CodePoints, MatchTimeout, cancellationToken));

    internal GrammarBuilder<TKind> Add(TKind kind, RuleSpec spec, RuleOrigin? origin = null)
    {
        string name = Display.Escape(NotNull(kind).ToString() ?? "");
        Draft.Rules.Add(new(kind, spec with { Name = name }, origin));
        return this;
    }

    private static TKind NotNull(TKind kind) => kind ?? throw new ArgumentNullException(nameof(kind));
}
