using System.Diagnostics.CodeAnalysis;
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
        var root = PatternParser.Parse(Pattern, Options, spec.Semantics);
        SetRoot(root, spec.IsLiteral ? null : Expansion.Error ?? FindError(root));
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

    /// <summary>The rule as a pattern with no fragments. The spans of its tree and of its error are within this.</summary>
    public string Pattern => Expansion.Pattern;

    public RegexOptions Options { get; }

    /// <summary>For an invalid rule, a tree that matches nothing.</summary>
    public Node Root { get; private set; }

    public PatternError? Error { get; private set; }

    /// <summary>Null unless the rule matches only one text.</summary>
    public PlainText? Plain { get; private set; }

    /// <summary>Contains every UTF-16 unit and code point that a match can start with.</summary>
    public CharSet First { get; private set; }

    /// <summary>The first construct that keeps the rule off the automaton, if any.</summary>
    public UnsupportedConstruct? Unsupported { get; private set; }

    /// <summary>For a rule that the automaton did not take: the reason, to follow "because".</summary>
    public string WhyOnRegex => Unsupported is { } construct ? $"it has {construct.Description}" : "its automaton would be too large";

    /// <summary>Whether no regex can give the rule's match.</summary>
    public bool NeedsAutomaton => Spec.Longest && Plain is null && Error is null;

    /// <summary>The pattern as <see cref="Regex"/> must be given it.</summary>
    public string RegexPattern => Spec.CodePoints ? CodePointPattern.InUtf16(Pattern, Root) : Pattern;

    public string AnchoredPattern => PatternText.Anchored(RegexPattern);

    public string TextOf(PatternSpan span) => Pattern[span.Start..span.End];

    /// <summary>The same rule with another pattern, to try what a change would do.</summary>
    public Rule WithPattern(string pattern) => new(Spec with { Text = pattern, IsLiteral = false }, Index, Rank, Fragments);

    /// <summary>Makes the rule invalid, for a reason that shows only as its lexer's automaton is built.</summary>
    public void Refuse(string message) => SetRoot(Root, new(message, new(0, Pattern.Length)));

    [MemberNotNull(nameof(Root), nameof(First))]
    private void SetRoot(Node root, PatternError? error)
    {
        Error = error;
        Root = error is null ? root : new SetNode(CharSet.Empty);
        Plain = PlainText.Of(Root);
        First = FirstChars.Of(Root);
        Unsupported = Plain is null ? UnsupportedConstruct.Find(Root) : null;
    }

    private PatternError? FindError(Node root)
    {
        if (PatternError.Find(Spec.CodePoints ? CodePointPattern.ForValidation(Pattern) : Pattern, Options, root) is { } error)
            return error;
        if (Spec.CodePoints && root is OpaqueNode { Kind: OpaqueKind.Unknown, Tree: null } unknown)
            return new($"With CodePoints, a pattern cannot have {unknown.Description}.", root.Span);
        if (!Spec.Longest || UnsupportedConstruct.Find(root) is not { } construct)
            return null;
        return new(
            $"Only the automaton can find a longest match, and it cannot run {construct.Description}. "
                + "Write that another way, or remove Longest.",
            construct.Span);
    }
}
