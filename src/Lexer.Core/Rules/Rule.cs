using System.Text.RegularExpressions;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Core.Rules;

/// <summary>A parsed rule.</summary>
internal sealed class Rule
{
    /// <summary>These choose an implementation and change no match.</summary>
    private const RegexOptions IgnoredOptions = RegexOptions.Compiled | NonBacktracking;
    private const RegexOptions NonBacktracking = (RegexOptions)0x400;

    public Rule(RuleSpec spec, int index, int rank)
    {
        (Spec, Index, Rank) = (spec, index, rank);
        Pattern = spec.IsLiteral ? Regex.Escape(spec.Text) : spec.Text;
        Options = (spec.Options & ~IgnoredOptions) | RegexOptions.CultureInvariant;
        var root = PatternParser.Parse(Pattern, Options);
        Error = spec.IsLiteral ? null : PatternError.Find(Pattern, Options, root);
        Root = Error is null ? root : new SetNode(CharSet.Empty);
        Plain = PlainText.Of(Root);
        First = FirstChars.Of(Root);
        Obstacle = Plain is null ? Obstacle.Find(Root) : null;
    }

    public RuleSpec Spec { get; }

    public string Name => Spec.Name;

    /// <summary>The rule's place in the source.</summary>
    public int Index { get; }

    /// <summary>The rule's number in the automaton and in generated code. The lower one wins a tie.</summary>
    public int Rank { get; }

    public string Pattern { get; }

    public RegexOptions Options { get; }

    /// <summary>For an invalid rule, a tree that matches nothing.</summary>
    public Node Root { get; }

    public PatternError? Error { get; }

    public PlainText? Plain { get; }

    /// <summary>Contains every character that a match can start with.</summary>
    public CharSet First { get; }

    public Obstacle? Obstacle { get; }

    /// <summary>The pattern, made to match only at the position where a search starts.</summary>
    public string AnchoredPattern
    {
        get
        {
            // A (?x) comment at the end would swallow the parenthesis.
            string anchored = $@"\G(?:{Pattern})";
            return Pattern.Contains('#') && PatternError.FromRegex(anchored, Options) is not null ? $"\\G(?:{Pattern}\n)" : anchored;
        }
    }

    public string TextOf(PatternSpan span) => Pattern[span.Start..span.End];
}
