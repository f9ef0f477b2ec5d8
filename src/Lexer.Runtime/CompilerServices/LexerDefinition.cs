using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Lexing.Core.Compiled;
using Lexing.Core.Rules;
using Lexing.Matching;
using Lexing.Stepping;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: one rule as its author wrote it, but with fragments written out.</summary>
/// <param name="name">What messages call the rule.</param>
/// <param name="rule">Its attribute.</param>
/// <param name="regex">Its anchored regex, unless it is plain text or has an option that <c>Regex</c> lacks.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RuleDefinition(string name, TokenRuleAttribute rule, Func<Regex>? regex = null)
{
    internal Func<Regex>? Regex => regex;

    internal RuleSpec SpecIn(GenerateLexerAttribute settings)
    {
        var spec = rule is TokenPatternAttribute pattern
            ? new RuleSpec(name, pattern.Pattern, IsLiteral: false, pattern.Options, rule.Skip) { Longest = pattern.Longest }
            : RuleSpec.Literal(name, ((TokenLiteralAttribute)rule).Text, ((TokenLiteralAttribute)rule).IgnoreCase, rule.Skip);
        return spec with
        {
            More = rule.More,
            Mode = rule.Mode,
            Push = rule.Push,
            Pop = rule.Pop,
            Switch = rule.Switch,
            Guard = rule.Guard,
            Action = rule.Action,
            CodePoints = settings.CodePoints,
        };
    }
}

/// <summary>For generated code only: all that belongs to one generated lexer's grammar.</summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LexerDefinition<TKind>
    where TKind : notnull
{
    /// <summary>Takes the rules both compiled and as patterns. The patterns are the truth, and are read only on need.</summary>
    /// <param name="settings">The enum's settings. Here <c>Utf8</c> says whether this lexer reads bytes.</param>
    /// <param name="kinds">The rules' kinds, by rank.</param>
    /// <param name="roles">The other kinds.</param>
    /// <param name="rules">Gives the rules, by rank.</param>
    /// <param name="snapshot">The compiled rules. If this runtime does not know their format, it compiles the patterns.</param>
    public LexerDefinition(
        GenerateLexerAttribute settings, TKind[] kinds, KindRoles<TKind> roles, Func<RuleDefinition[]> rules, string snapshot)
    {
        var compiled = SnapshotReader.Read(snapshot) ?? Compile(settings, kinds, roles, rules());
        Rules = new(compiled, kinds, roles, () => [.. rules().Select((rule, rank) => RowOf(rule, rank, settings, compiled))]);
    }

    internal RuleSet<TKind> Rules { get; }

    /// <summary>Makes a default scanner start on a text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin<TUnit>(scoped ref Scanner<TKind, TUnit> scanner, ReadOnlySpan<TUnit> text, int start)
        where TUnit : struct => scanner.Begin(Rules, text, start);

    /// <summary>Whether a rule of a kind matches all of a text.</summary>
    public bool IsMatch(TKind kind, ReadOnlySpan<char> text) => WholeMatch.IsMatch(Rules, kind, text);

    private static RuleRow RowOf(RuleDefinition rule, int rank, GenerateLexerAttribute settings, CompiledRules compiled)
    {
        var spec = rule.SpecIn(settings);
        var regex = rule.Regex;

        // A regex over code points lists the members of its categories, so it is made here, from this process's Unicode tables.
        if (spec.CodePoints && !compiled.Rules[rank].IsOnAutomaton)
        {
            int milliseconds = settings.MatchTimeoutMilliseconds;
            var timeout = milliseconds > 0 ? TimeSpan.FromMilliseconds(milliseconds) : Regex.InfiniteMatchTimeout;
            regex = RuleRow.RegexOf(new Rule(spec, rank, rank, new Fragments([])), isOnAutomaton: false, timeout);
        }

        return RuleRow.Of(spec, spec.Text, regex, compiled, rank);
    }

    private static CompiledRules Compile(GenerateLexerAttribute settings, TKind[] kinds, KindRoles<TKind> roles, RuleDefinition[] rules)
    {
        bool EndsLine(int rank) => roles.RoleOf(kinds[rank]).HasFlag(Role.EndsLine);
        RuleSpec[] specs = [.. rules.Select((rule, rank) => rule.SpecIn(settings) with { EndsLine = EndsLine(rank) })];
        var book = new RuleBook(specs, settings.Policy == MatchPolicy.First, settings.Engine == LexerEngine.Auto, CancellationToken.None);
        return RuleCompiler.Compile(book, settings.Utf8, CancellationToken.None);
    }
}
