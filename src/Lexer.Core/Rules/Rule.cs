using System.Text.RegularExpressions;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Core.Rules;

/// <summary>A parsed rule.</summary>
internal sealed class Rule
{
    /// <summary>These choose an implementation and change no match.</summary>
    private const RegexOptions IgnoredOptions = RegexOptions.Compiled | NonBacktracking;

    public const RegexOptions NonBacktracking = (RegexOptions)0x400;

    public Rule(RuleSpec spec, int index, int rank, Fragments fragments)
    {
        (Spec, Index, Rank, Fragments) = (spec, index, rank, fragments);
        Expansion = spec.IsLiteral ? new(Regex.Escape(spec.Text), []) : fragments.Expand(spec.Text, spec.Options);
        Options = (spec.Options & ~IgnoredOptions) | RegexOptions.CultureInvariant;
        var root = PatternParser.Parse(Pattern, Options);
        Error = spec.IsLiteral ? null : Expansion.Error ?? PatternError.Find(Pattern, Options, root);
        Root = Error is null ? root : new SetNode(CharSet.Empty);
        Plain = PlainText.Of(Root);
        First = FirstChars.Of(Root);
        Unsupported = Plain is null ? UnsupportedConstruct.Find(Root) : null;
    }

    public RuleSpec Spec { get; }

    public string Name => Spec.Name;

    /// <summary>The rule's place in the source.</summary>
    public int Index { get; }

    /// <summary>The rule's number in the automaton and in generated code. The lower one wins a tie.</summary>
    public int Rank { get; }

    /// <summary>All the fragments of the rule's lexer.</summary>
    public Fragments Fragments { get; }

    public Expansion Expansion { get; }

    /// <summary>The rule as an ordinary regex. The spans of its tree and of its error are within this.</summary>
    public string Pattern => Expansion.Pattern;

    public RegexOptions Options { get; }

    /// <summary>For an invalid rule, a tree that matches nothing.</summary>
    public Node Root { get; }

    public PatternError? Error { get; }

    /// <summary>Null unless the rule matches only one text.</summary>
    public PlainText? Plain { get; }

    /// <summary>Contains every character that a match can start with.</summary>
    public CharSet First { get; }

    /// <summary>The first construct that keeps the rule off the automaton, if any.</summary>
    public UnsupportedConstruct? Unsupported { get; }

    /// <summary>For a rule that the automaton did not take: the reason, to follow "because".</summary>
    public string WhyOnRegex => Unsupported is { } construct ? $"it has {construct.Description}" : "its automaton would be too large";

    public string AnchoredPattern => PatternText.Anchored(Pattern);

    public string TextOf(PatternSpan span) => Pattern[span.Start..span.End];

    /// <summary>The same rule with another pattern, to try what a change would do.</summary>
    public Rule WithPattern(string pattern) => new(Spec with { Text = pattern, IsLiteral = false }, Index, Rank, Fragments);
}
