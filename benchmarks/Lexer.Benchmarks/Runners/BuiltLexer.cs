using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Lexing.Benchmarks.Rules;

namespace Lexing.Benchmarks.Runners;

/// <summary>A workload's rules as a grammar that is built at run time.</summary>
internal static class BuiltLexer
{
    public static GrammarBuilder<int> Builder(RuleList rules) =>
        rules.Rules.Aggregate(new GrammarBuilder<int>().Unmatched(rules.UnmatchedKind, rules.SkipsUnmatched), Add);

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

    public static ICheckpointLoops Checkpoints(RuleList rules)
    {
        var grammar = Builder(rules).Build();
        return new CheckpointLoops<Adapter, int>(text => new Adapter(grammar.Lex(text)));
    }

    private static GrammarBuilder<int> Add(GrammarBuilder<int> builder, Rule rule)
    {
        var options = rule.IgnoreCase ? RegexOptions.IgnoreCase : RegexOptions.None;
        return rule.Literal is { } text
            ? builder.Literal(rule.Kind, text, rule.Skip, rule.IgnoreCase, rule.Mode, switchTo: rule.Switch)
            : builder.Pattern(rule.Kind, rule.Pattern, rule.Skip, options, rule.Mode, switchTo: rule.Switch);
    }

    // Every runner pays for a call.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Next(ref GrammarLexer<int> lexer) => lexer.MoveNext();

    private ref struct Adapter(GrammarLexer<int> lexer) : ILexer<int>
    {
        private GrammarLexer<int> _lexer = lexer;

        public int Kind => _lexer.Kind;

        public int Start => _lexer.Start;

        public int Length => _lexer.Length;

        public int Line => _lexer.Line;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext() => _lexer.MoveNext();
    }
}
