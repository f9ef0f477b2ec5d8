using System.Text.RegularExpressions;
using Lexing.Tests.Reference;

namespace Lexing.Tests.Harness;

/// <summary>Writes a grammar as the enum that a user would.</summary>
internal static class EnumSource
{
    public static string Write(GrammarSpec grammar, string name, LexerEngine engine)
    {
        var members = grammar.Rules.GroupBy(rule => rule.Kind)
            .Select(rules => $"{string.Concat(rules.Select(Attribute))} {rules.Key}")
            .ToList();
        if (grammar.Unmatched != UnmatchedText.Throw)
        {
            members.Add($"[TokenUnmatched{(grammar.Unmatched == UnmatchedText.Skip ? "(Skip = true)" : "")}] {GrammarSpec.UnmatchedKind}");
        }

        if (grammar.HasEnd)
        {
            members.Add($"[TokenEnd] {GrammarSpec.EndKind}");
        }

        var settings =
            $"{(grammar.CodePoints ? "CodePoints = true, " : "")}Policy = MatchPolicy.{grammar.Policy}, Engine = LexerEngine.{engine}";
        return $$"""
            {{string.Concat(grammar.Fragments.Select(fragment => $"[TokenFragment({Quote(fragment.Name)}, {Quote(fragment.Pattern)})]\n"))}}[GenerateLexer({{settings}})]
            public enum {{name}}
            {
                {{string.Join(",\n    ", members)}},
            }

            """;
    }

    /// <summary>A C# literal in plain ASCII, so that a failure shows every character.</summary>
    public static string Quote(string text) => '"' + string.Concat(text.Select(c => c switch
    {
        '"' or '\\' => $"\\{c}",
        '\n' => @"\n",
        '\r' => @"\r",
        < ' ' or > '~' => $"\\u{(int)c:X4}",
        _ => c.ToString(),
    })) + '"';

    private static string Attribute(RuleSpec rule)
    {
        var options = rule.Options == RegexOptions.None ? ""
            : rule.IsLiteral ? ", IgnoreCase = true"
            : ", Options = RegexOptions." + rule.Options.ToString().Replace(", ", " | RegexOptions.", StringComparison.Ordinal);
        options += rule.Longest ? ", Longest = true" : "";
        var modes = Named("Mode", rule.Mode) + (rule.Pop ? ", Pop = true" : "") + Named("Switch", rule.Switch) + Named("Push", rule.Push);
        return $"[Token{(rule.IsLiteral ? "Literal" : "Pattern")}({Quote(rule.WithFragments ?? rule.Text)}{options}{modes}{(rule.Skip ? ", Skip = true" : "")})]";

        static string Named(string name, string? value) => value is null ? "" : $", {name} = {Quote(value)}";
    }
}
