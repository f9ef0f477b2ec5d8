using System.ComponentModel;
using System.Text.RegularExpressions;
using Lexing.Core.Automata;
using Lexing.Core.Compiled;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;
using Lexing.Matching;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: one rule's pattern, and what is worked out from it at first need.</summary>
/// <param name="name">What messages call the rule.</param>
/// <param name="pattern">Its pattern, with fragments written out.</param>
/// <param name="options">Its options.</param>
/// <param name="isOnAutomaton">Whether the automaton takes it.</param>
/// <param name="regex">Its anchored regex, unless it is plain text.</param>
/// <param name="entries">The automaton's entries in which it competes.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RuleRow(string name, string pattern, RegexOptions options, bool isOnAutomaton, Func<Regex>? regex, params int[] entries)
{
    private bool _isNotPlain;
    private bool _refusesNonBacktracking = (options & RegexOptions.NonBacktracking) == 0;

    internal string Name => name;

    internal bool IsOnAutomaton => isOnAutomaton;

    internal int[] Entries => entries;

    internal Regex? Regex => regex?.Invoke();

    internal Node Root => field ??= PatternParser.Parse(pattern, options, Semantics);

    internal Semantics Semantics { get; init; }

    internal bool ReadsCodePoints => Semantics.HasFlag(Semantics.CodePoints);

    /// <summary>How many units before its start a match can depend on.</summary>
    internal int Behind => IsOnAutomaton ? UnitsPerCharacter : Math.Max(Footprint.Behind(RegexRoot), UnitsPerCharacter);

    /// <summary>An automaton whose run ends where the rule can get no further.</summary>
    internal TransitionTable Progress => field ??= ReadsCodePoints ? Footprint.Ahead(Root) : Reach.Ahead;

    internal TransitionTable Utf8Progress => field ??= new(Utf8Automaton.From(Progress.Automaton));

    /// <summary>For a rule that has no regex, the text that it matches.</summary>
    internal PlainText? Plain => regex is null && !_isNotPlain ? field ??= FindPlainText() : null;

    internal CaptureFinder Captures => field ??= new(this);

    internal RegexReach Reach => field ??= new(options, RegexRoot);

    /// <summary>Null unless the rule asks for <see cref="RegexOptions.NonBacktracking"/> and its pattern allows that.</summary>
    internal NonBacktrackingRegex? NonBacktracking
    {
        get
        {
            if (field is null && !_refusesNonBacktracking)
            {
                field = NonBacktrackingRegex.TryCreate(RegexPattern, options, Regex!.MatchTimeout);
                _refusesNonBacktracking = field is null;
            }

            return field;
        }
    }

    private int UnitsPerCharacter => ReadsCodePoints ? 2 : 1;

    private string RegexPattern => field ??= ReadsCodePoints ? CodePointPattern.InUtf16(pattern, Root) : pattern;

    private Node RegexRoot => field ??= ReadsCodePoints ? PatternParser.Parse(RegexPattern, options) : Root;

    /// <summary>The rule is on the lexer's automaton, so it is known to fit a budget.</summary>
    private TransitionTable OwnAutomaton => field ??= new(Determinizer.Build(Root, new Budget(long.MaxValue)));

    private TransitionTable OwnUtf8Automaton => field ??= new(Utf8Automaton.From(OwnAutomaton.Automaton));

    /// <summary>For a rule on the automaton: the last character of UTF-8 that its match depends on.</summary>
    internal int LastSeenAlone(ReadOnlySpan<byte> text, int origin, int start) => OwnUtf8Automaton.LastSeen(text, origin, start);

    /// <summary>For a rule on the automaton that has no regex: the end of its match, whatever other rules would do.</summary>
    internal int MatchAlone(ReadOnlySpan<char> text, int origin, int start)
    {
        var run = OwnAutomaton.Begin(0, text, origin, start);
        OwnAutomaton.Finish(ref run, text);
        return run.End;
    }

    /// <summary>Each thread gets its own regex. A regex caches one runner, so threads that shared it would allocate.</summary>
    internal static Func<Regex>? RegexOf(Rule rule, bool isOnAutomaton, TimeSpan timeout)
    {
        if (rule.Plain is not null || (isOnAutomaton && rule.Spec.Semantics != Semantics.Regex))
            return null;
        var regexes = new Lazy<ThreadLocal<Regex>>(() => new(() => new(rule.AnchoredPattern, rule.Options, timeout)));
        return () => regexes.Value.Value!;
    }

    /// <summary>The row of a compiled rule. <paramref name="pattern"/> has its fragments written out, and a literal ignores it.</summary>
    internal static RuleRow Of(RuleSpec spec, string pattern, Func<Regex>? regex, CompiledRules compiled, int rank)
    {
        // Entries serve only error messages here, and those never name a rule with a guard.
        int[] modes = spec.Guard is null ? [.. spec.Modes.Select(name => Array.FindIndex(compiled.Modes, mode => mode.Name == name))] : [];
        string text = spec.IsLiteral ? Regex.Escape(spec.Text) : pattern;
        return new(spec.Name, text, spec.Options, compiled.Rules[rank].IsOnAutomaton, regex, modes) { Semantics = spec.Semantics };
    }

    private PlainText? FindPlainText()
    {
        var plain = PlainText.Of(Root);
        _isNotPlain = plain is null;
        return plain;
    }
}
