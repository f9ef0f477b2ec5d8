using System.Text.RegularExpressions;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;
using Lexing.Generator.Model;
using static Lexing.Generator.Emit.Names;

namespace Lexing.Generator.Emit;

/// <summary>Writes the grammar as data for the runtime.</summary>
internal sealed class RulesEmitter(LexerPlan lexer, CodeWriter code)
{
    private const int SnapshotLineLength = 120;

    private readonly LexerModel _model = lexer.Model;

    /// <summary>Writes the part that names the enum's members. It lies within the struct, since the enum may be private.</summary>
    public void EmitDefinition()
    {
        code.Gap().Write("// A class of its own is ready whenever it is first used, even by a static field in your part of the struct.");
        using var holder = code.Block("private static class __Grammar");
        using var arguments = code.Indent($"public static readonly {Services}LexerDefinition<{_model.KindType}> Definition = new(");
        code.Write($"{Generated}Rules.Settings(),");
        using (code.Block($"new {_model.KindType}[]", "},"))
            code.Write(lexer.Book.Rules.Select(rule => lexer.Kind(_model.Kinds[rule.Index]) + ","));
        using (code.Block("new()", "},"))
            code.Write(Roles().Where(role => role.Value is not null).Select(role => $"{role.Name} = {role.Value},"));
        code.Write($"{Generated}Rules.ByRank,\n{Generated}Rules.Snapshot);");
    }

    public void EmitRules()
    {
        code.Write("using global::System.Text.RegularExpressions;\nusing global::Lexing.CompilerServices;");
        if (lexer.Book.Rules.Any(lexer.HasRegex))
            code.Write($"using Patterns = {PatternsEmitter.ClassName(lexer)};");

        using var _ = code.Gap().Block("file static class Rules");
        string policy = _model.FirstRuleWins ? "First" : "Longest";
        string engine = _model.UseAutomaton ? "Auto" : "Regex";
        string settings = $"Policy = MatchPolicy.{policy}, Engine = LexerEngine.{engine}, Utf8 = {Literals.Bool(lexer.IsUtf8)}";
        if (_model.Rules.Any(rule => rule.CodePoints))
            settings += $", CodePoints = true, MatchTimeoutMilliseconds = {_model.MatchTimeout}";
        code.Write($"public static GenerateLexerAttribute Settings() => new() {{ {settings} }};");

        var regexNames = new RegexNames(_model);
        code.Gap().Write("// Of two matches of one length, the earlier rule here wins. Each comment says what runs the rule.");
        using (code.Block("public static RuleDefinition[] ByRank() => new RuleDefinition[]", "};"))
            code.Write(lexer.Book.Rules.Select(rule => Row(rule, regexNames)));

        code.Gap().Write("// The same rules, compiled, so that a new process can start at once.");
        using (code.Indent("public const string Snapshot = \"\"\""))
            code.Write(Lines(SnapshotWriter.Write(lexer.Compiled))).Write("\"\"\";");
    }

    private static IEnumerable<string> Lines(string text)
    {
        for (int start = 0; start < text.Length; start += SnapshotLineLength)
            yield return text.Substring(start, Math.Min(SnapshotLineLength, text.Length - start));
    }

    private (string Name, string? Value)[] Roles() =>
    [
        ("Unmatched", KindOrNull(_model.UnmatchedKind)),
        ("SkipsUnmatched", IfSet(_model.SkipsUnmatched)),
        ("End", KindOrNull(_model.EndKind)),
        ("Newline", KindOrNull(_model.NewlineKind)),
        ("IgnoredNewline", KindOrNull(_model.IgnoredNewlineKind)),
        ("Indent", KindOrNull(_model.IndentKind)),
        ("Dedent", KindOrNull(_model.DedentKind)),
        ("CheckTabs", IfSet(_model.ChecksTabs)),
        ("Trivia", _model.TriviaKinds.Count == 0 ? null : $"new[] {{ {string.Join(", ", _model.TriviaKinds.Select(lexer.Kind))} }}"),
        ("Pairs", lexer.HasLayout && _model.Pairs.Count > 0 ? $"new({lexer.PairArguments(", ")})" : null),
        ("DisplayNames", _model.DisplayNames.Count == 0 ? null : $"new[] {{ {string.Join(", ", _model.DisplayNames.Select(Named))} }}"),
    ];

    private string Named((KindMember Kind, string Name) entry) => $"({lexer.Kind(entry.Kind)}, {Literals.String(entry.Name)})";

    private string? KindOrNull(KindMember? member) => member is null ? null : lexer.Kind(member);

    private string Row(Rule rule, RegexNames regexNames)
    {
        string regex = lexer.HasRegex(rule) ? $", Patterns.{regexNames.Of(rule)}" : "";
        return $"/* {rule.Rank}, {EngineOf(rule)} */ new({Literals.String(rule.Name)}, {Attribute(rule)}{regex}),";
    }

    private string EngineOf(Rule rule)
    {
        if (rule.Error is not null)
            return "invalid";
        if (lexer.Book.IsOnAutomaton(rule))
            return "automaton";
        return rule.Plain is null ? "regex" : "in place";
    }

    private static string Attribute(Rule rule)
    {
        var spec = rule.Spec;
        var options = rule.Error is null ? spec.Options : RegexOptions.None;
        (string Name, string? Value)[] arguments =
        [
            spec.IsLiteral ? ("IgnoreCase", IfSet(options != 0)) : ("Options", options == 0 ? null : Literals.Options(options)),
            ("Longest", IfSet(spec.Longest)),
            ("Skip", IfSet(spec.Skip)),
            ("More", IfSet(spec.More)),
            ("Mode", Quoted(spec.Mode)),
            ("Pop", IfSet(spec.Pop)),
            ("Switch", Quoted(spec.Switch)),
            ("Push", Quoted(spec.Push)),
            ("Guard", Quoted(spec.Guard)),
            ("Action", Quoted(spec.Action)),
        ];
        string named = string.Join(", ", arguments.Where(each => each.Value is not null).Select(each => $"{each.Name} = {each.Value}"));
        string constructor = spec.IsLiteral
            ? $"TokenLiteralAttribute({Literals.String(spec.Text)})"
            : $"TokenPatternAttribute({Literals.String(rule.Error is null ? rule.Pattern : PatternText.MatchesNothing)})";
        return named.Length == 0 ? $"new {constructor}" : $"new {constructor} {{ {named} }}";

        static string? Quoted(string? text) => text is null ? null : Literals.String(text);
    }

    private static string? IfSet(bool flag) => flag ? "true" : null;
}
