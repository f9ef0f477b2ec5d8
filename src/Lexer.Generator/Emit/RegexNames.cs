using Lexing.Core.Rules;
using Lexing.Generator.Model;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexing.Generator.Emit;

/// <summary>Gives the regex method of each rule a name of its own: <c>Number</c>, <c>Number_2</c>, <c>Number_3</c>.</summary>
internal sealed class RegexNames
{
    /// <summary>At first, the members of every class, and the types that the regex generator's output names without a namespace.</summary>
    private readonly HashSet<string> _taken =
        ["Regex", "RegexOptions", "Equals", "GetType", "GetHashCode", "ToString", "ReferenceEquals", "MemberwiseClone"];

    private readonly Dictionary<string, int> _lastSuffix = [];
    private readonly string[] _byRuleIndex;

    public RegexNames(LexerModel model) => _byRuleIndex = [.. model.Rules.Select(rule => Claim(AvoidKeyword(rule.Name)))];

    public string Of(Rule rule) => Names.Identifier(_byRuleIndex[rule.Index]);

    /// <summary>An @ would not do, because the regex generator drops it.</summary>
    private static string AvoidKeyword(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : name + "_";

    private string Claim(string wanted)
    {
        string name = wanted;
        int suffix = _lastSuffix.TryGetValue(wanted, out int last) ? last : 1;
        while (name.Length == 0 || !_taken.Add(name))
            name = $"{wanted}_{++suffix}";
        _lastSuffix[wanted] = suffix;
        return name;
    }
}
