using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Lexing.Benchmarks.Rules;

namespace Lexing.Benchmarks.Runners;

/// <summary>A workload's rules as a grammar that is built at run time.</summary>
internal static class BuiltLexer
{
    public static GrammarBuilder<int> Builder(RuleList rules) => rules.Rules.Aggregate(
        new GrammarBuilder<int>().Unmatched(rules.UnmatchedKind),
        (builder, rule) => rule.Literal is { } text
            ? builder.Literal(rule.Kind, text, rule.Skip, rule.IgnoreCase)
            : builder.Pattern(rule.Kind, rule.Pattern, rule.Skip, rule.IgnoreCase ? RegexOptions.IgnoreCase : RegexOptions.None));

    public static Loader Build(RuleList rules)
    {
        var grammar = Builder(rules).Build();
        return text => () =>
        {
            var checksum = default(Checksum);
            for (var lexer = grammar.Lex(text); Next(ref lexer);)
            {
                checksum = checksum.Add(lexer.Kind, lexer.Start, lexer.Length);
            }

            return checksum;
        };
    }

    // Every runner pays for a call.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Next(ref GrammarLexer<int> lexer) => lexer.MoveNext();
}
