using System.Text.RegularExpressions;
using Lexing.Benchmarks.Rules;
using Lexing.Benchmarks.Runners;
using Superpower;
using Superpower.Parsers;
using Superpower.Tokenizers;

namespace Lexing.Benchmarks.Rivals;

/// <summary>Superpower's <see cref="TokenizerBuilder{TKind}"/>, which has no way to yield tokens but as a whole list.</summary>
internal static class SuperpowerRival
{
    public static Loader Build(RuleList rules)
    {
        var ordered = new FirstMatchRules(rules);
        var builder = new TokenizerBuilder<int>();
        foreach (var rule in ordered.Patterns.Concat(ordered.Punctuators))
        {
            var parser = rule switch
            {
                { Literal: null } => Span.Regex(
                    rule.PatternWithOptions, RegexOptions.Compiled | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant),
                { IgnoreCase: true } => Span.EqualToIgnoreCase(rule.Literal),
                _ => Span.EqualTo(rule.Literal),
            };
            builder = rule.Skip ? builder.Ignore(parser) : builder.Match(parser, rule.Kind);
        }

        builder = rules.SkipsUnmatched ? builder.Ignore(Character.AnyChar) : builder.Match(Character.AnyChar, rules.UnmatchedKind);
        var tokenizer = builder.Build();
        return text => () => Lex(text, tokenizer, ordered, rules.UnmatchedKind);
    }

    private static Checksum Lex(string text, Tokenizer<int> tokenizer, FirstMatchRules rules, int unmatchedKind)
    {
        var checksum = default(Checksum);
        var unmatched = new UnmatchedRun(unmatchedKind);
        foreach (var token in tokenizer.Tokenize(text))
        {
            var (start, length) = (token.Position.Absolute, token.Span.Length);
            checksum = token.Kind == unmatchedKind
                ? unmatched.Add(checksum, start)
                : checksum.Add(rules.FindLiteral(text.AsSpan(start, length))?.Kind ?? token.Kind, start, length);
        }

        return checksum;
    }
}
