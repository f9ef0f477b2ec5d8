using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;
using Lexing.Generator.Model;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexing.Generator.Plan;

/// <summary>Everything decided about a lexer, ready to be written as C#.</summary>
internal sealed class LexerPlan
{
    private readonly string[] _identifiers;

    public LexerPlan(LexerModel model, RuleBook rules)
    {
        (Model, Rules) = (model, rules);
        var names = new NameScope("None", "Rule", "Regex", "RegexOptions", "Equals", "GetType", "GetHashCode", "ToString", "ReferenceEquals", "MemberwiseClone");

        // The regex generator drops the @ from a keyword.
        _identifiers = [.. model.Rules.Select(rule => names.Claim(SyntaxFacts.GetKeywordKind(rule.Name) == SyntaxKind.None ? rule.Name : rule.Name + "_"))];
        Blanks = Plan.Blanks.Find(rules, 0);
        Scan = rules.Automaton is { } automaton ? ScanPlanner.Plan(automaton, 0) : null;
    }

    public LexerModel Model { get; }

    public RuleBook Rules { get; }

    public CharSet? Blanks { get; }

    /// <summary>Null where there is no automaton, or it is too large to be code.</summary>
    public ScanPlan? Scan { get; }

    public IEnumerable<Rule> ValidRules => Rules.Rules.Where(rule => rule.Error is null);

    /// <summary>The rules that have a regex, whether or not they also are on the automaton.</summary>
    public IEnumerable<Rule> RegexRules => ValidRules.Where(rule => rule.Plain is null);

    /// <summary>A rule's name among the others, without any <c>@</c>.</summary>
    public string NameOf(int rank) => _identifiers[Rules.Rules[rank].Index];

    public string IdentifierOf(Rule rule) => LexerPlace.Identifier(NameOf(rule.Rank));

    public string ConstantOf(int rank) => rank == Dfa.NoRule ? "Rule.None" : $"Rule.{IdentifierOf(Rules.Rules[rank])}";
}
