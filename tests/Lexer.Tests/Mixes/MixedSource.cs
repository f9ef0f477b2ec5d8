using System.Text.RegularExpressions;
using Lexing.Tests.Reference;
using static Lexing.Tests.Harness.EnumSource;

namespace Lexing.Tests.Mixes;

/// <summary>Writes a grammar with callbacks and layout as a user would: an enum, and a part of its lexer's struct.</summary>
internal static class MixedSource
{
    public static string Write(GrammarSpec grammar, LexerEngine engine, bool utf8)
    {
        var members = grammar.Kinds.Union(Kinds.All).Select(kind => $"{string.Concat(Attributes(grammar, kind))} {kind},");
        var userPart = $$"""
            {
                public int Count, Saved;
                {{string.Join("\n    ", grammar.Rules.SelectMany(Methods))}}
            }
            """;
        return $$"""
            [GenerateLexer(Policy = MatchPolicy.{{grammar.Policy}}, Engine = LexerEngine.{{engine}}, Utf8 = {{(utf8 ? "true" : "false")}})]
            public enum Kinds
            {
                {{string.Join("\n    ", members)}}
            }

            public ref partial struct KindsLexer
            {{userPart}}

            {{(utf8 && grammar.HasCallbacks ? "public ref partial struct KindsUtf8Lexer\n" + userPart : "")}}

            """;
    }

    private static IEnumerable<string> Attributes(GrammarSpec grammar, string kind)
    {
        var rules = grammar.Rules.Index().Where(each => each.Item.Kind == kind).Select(each => Attribute(each.Item, each.Index));
        var pairs = grammar.Pairs.Where(pair => pair.Opener == kind).Select(pair => $"[TokenPair({Quote(pair.Closer)})]");
        var role = kind switch
        {
            Kinds.Newline when grammar.Lines != LineStructure.None => "[TokenNewline]",
            Kinds.Indent or Kinds.Dedent when grammar.Lines == LineStructure.Indentation => $"[Token{kind}]",
            Kinds.Unmatched when grammar.Unmatched == UnmatchedText.Yield => "[TokenUnmatched]",
            Kinds.Unmatched when grammar.Unmatched == UnmatchedText.Skip => "[TokenUnmatched(Skip = true)]",
            Kinds.End when grammar.HasEnd => "[TokenEnd]",
            _ => "",
        };
        return [.. rules, .. pairs, role, grammar.Trivia.Contains(kind) ? "[TokenTrivia]" : ""];
    }

    private static string Attribute(RuleSpec rule, int index)
    {
        string?[] arguments =
        [
            Quote(rule.Text),
            rule.Skip ? "Skip = true" : null,
            rule.More ? "More = true" : null,
            rule.Pop ? "Pop = true" : null,
            Named("Mode", rule.Mode),
            Named("Switch", rule.Switch),
            Named("Push", rule.Push),
            Named("Guard", rule.Guard is null ? null : $"Guard{index}"),
            Named("Action", rule.Action is null ? null : $"Action{index}"),
        ];
        return $"[Token{(rule.IsLiteral ? "Literal" : "Pattern")}({string.Join(", ", arguments.OfType<string>())})]";

        static string? Named(string name, string? value) => value is null ? null : $"{name} = {Quote(value)}";
    }

    private static IEnumerable<string> Methods(RuleSpec rule, int index)
    {
        if (rule.Guard is not null)
        {
            yield return $"private bool Guard{index}() {Body(rule.Guard.Source)}";
        }

        if (rule.Action is not null)
        {
            yield return $"private void Action{index}() {Body(rule.Action.Source)}";
        }
    }

    private static string Body(string lambda)
    {
        var body = Regex.Replace(lambda["it =>".Length..].Trim(), @"\bit\.", "this.");
        return body.StartsWith('{') ? body : $"=> {body};";
    }
}
