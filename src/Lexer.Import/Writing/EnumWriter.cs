using System.Text;
using System.Text.RegularExpressions;
using Lexing.Core;
using Lexing.Import.Writing;

namespace Lexing.Import;

/// <summary>Writes a grammar as the C# file of an enum, for a person to keep and edit.</summary>
public sealed class EnumWriter
{
    private const string Indent = "    ";

    private readonly ImportedGrammar _grammar;
    private readonly string _name;
    private readonly string? _namespace;
    private readonly RuleAutomata _automata;
    private readonly List<Member> _members;
    private readonly Dictionary<Member, string> _memberNames = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, string> _kindNames = [];
    private readonly ModeLists _modeLists;
    private readonly StringBuilder _text = new();

    private EnumWriter(ImportedGrammar grammar, string name, string? namespaceName)
    {
        (_grammar, _name, _namespace) = (grammar, name, namespaceName);
        _automata = new(grammar);
        _members = Member.Arrange(grammar, _automata);
        _modeLists = new([.. _members.SelectMany(member => member.Rules)]);

        // Kinds whose names are valid choose first, so that they keep them.
        var scope = new NameScope("value__");
        foreach (var member in _members.OrderBy(member => member.IsStandIn || !IsName(member.Kind.Name)))
        {
            _memberNames[member] = CSharpText.Name(scope.Add(Names.Identifier(member.Kind.Name)));
            if (!member.IsStandIn)
                _kindNames[member.Kind.Name] = _memberNames[member];
        }
    }

    /// <summary>Whether a text can name the enum, or one part of its namespace.</summary>
    public static bool IsName(string text) => Names.Identifier(text) == text && !CSharpText.IsKeyword(text);

    /// <summary>The text of the file, with <c>\n</c> for line ends.</summary>
    /// <param name="grammar">The grammar.</param>
    /// <param name="name">The name of the enum.</param>
    /// <param name="namespaceName">Its namespace, or null for the global one.</param>
    /// <exception cref="ArgumentException">A name is not one that <see cref="IsName"/> accepts.</exception>
    public static string Write(ImportedGrammar grammar, string name, string? namespaceName = null)
    {
        if (!IsName(name))
            throw new ArgumentException($"{Display.Quote(name)} is not a C# name.", nameof(name));
        if (namespaceName is not null && !namespaceName.Split('.').All(IsName))
            throw new ArgumentException($"{Display.Quote(namespaceName)} is not a C# namespace.", nameof(namespaceName));

        var writer = new EnumWriter(grammar, name, namespaceName);
        writer.WriteHead();
        writer.WriteEnum();
        writer.WriteModeLists();
        writer.WriteActions();
        return writer._text.ToString();
    }

    private void WriteHead()
    {
        WriteParagraph(Remarks(_grammar.Comments, []));
        bool hasOptions = _grammar.Rules.Any(rule => !rule.IsLiteral && rule.Options != RegexOptions.None);
        WriteParagraph(hasOptions ? ["using System.Text.RegularExpressions;", "using Lexing;"] : ["using Lexing;"]);
        if (_namespace is not null)
            WriteParagraph([$"namespace {_namespace};"]);
        WriteParagraph(Remarks([], _grammar.Untranslated));
    }

    private void WriteEnum()
    {
        string settings = Join(
            _grammar.Policy == MatchPolicy.Longest ? null : $"Policy = MatchPolicy.{_grammar.Policy}",
            Argument("CodePoints", _grammar.CodePoints));
        if (settings.Length > 0)
            WriteLine($"[GenerateLexer({settings})]");
        foreach (var fragment in _grammar.Fragments)
        {
            WriteLines(Remarks(fragment.Comments, fragment.Untranslated));
            WriteLine($"[TokenFragment({CSharpText.String(fragment.Name)}, {CSharpText.WrappedString(fragment.Pattern)})]");
        }

        WriteLine($"public enum {_name}");
        WriteLine("{");
        WriteMembers();
        WriteLine("}");
    }

    /// <summary>A short member takes one line. Blank lines set off the others, and each change of mode.</summary>
    private void WriteMembers()
    {
        const int MaxJoinedLength = 110;
        (bool IsShort, string? Mode)? previous = null;
        foreach (var member in _members)
        {
            var lines = LinesOf(member);
            string name = _memberNames[member] + ",";
            if (lines is [.., ['[', ..] last] && lines.Count(line => line[0] == '[') == 1 && last.Length + name.Length < MaxJoinedLength)
                lines[^1] = $"{last} {name}";
            else
                lines.Add(name);

            var current = (IsShort: lines.Count == 1, Mode: member.Rules.FirstOrDefault()?.ModeList);
            if (previous is not null && (previous != current || !current.IsShort))
                WriteLine("");
            WriteLines(lines.Select(line => Indent + line.Replace("\n", "\n" + Indent)));
            previous = current;
        }
    }

    private List<string> LinesOf(Member member)
    {
        var kind = member.Kind;
        List<string> lines = member.IsStandIn
            ? [$"// This yields {_kindNames[kind.Name]}. It stands apart because the rules above it must win a tie."]
            : [.. Remarks(kind.Comments, [])];
        foreach (var rule in member.Rules)
        {
            lines.AddRange(Remarks(rule.Comments, rule.Untranslated));
            lines.Add($"[{AttributeOf(rule, ActionOf(member, rule)?.Name)}]");
        }

        string roles = member.IsStandIn ? "" : string.Join(", ", RolesOf(kind));
        if (roles.Length > 0 && member.Rules.Count == 1)
            lines[^1] = $"{lines[^1][..^1]}, {roles}]";
        else if (roles.Length > 0)
            lines.Add($"[{roles}]");
        return lines;
    }

    private string AttributeOf(ImportedRule rule, string? action)
    {
        string options = rule.IsLiteral ? "IgnoreCase = true" : $"Options = {CSharpText.Options(rule.Options)}";
        string arguments = Join(
            CSharpText.WrappedString(rule.Text),
            rule.Options == RegexOptions.None ? null : options,
            Argument("Longest", rule.Longest && _automata.NeedsLongest(rule)),
            _modeLists.NameOf(rule) is { } constant ? $"Mode = {_name}Modes.{constant}" : Argument("Mode", rule.ModeList),
            Argument("Skip", rule.Skip),
            Argument("More", rule.More),
            Argument("Pop", rule.Pop),
            Argument("Switch", rule.Switch),
            Argument("Push", rule.Push),
            Argument("Action", action));
        return $"{(rule.IsLiteral ? "TokenLiteral" : "TokenPattern")}({arguments})";
    }

    private static string Join(params string?[] arguments) => string.Join(", ", arguments.OfType<string>());

    private static string? Argument(string name, string? value) => value is null ? null : $"{name} = {CSharpText.String(value)}";

    private static string? Argument(string name, bool isSet) => isSet ? $"{name} = true" : null;

    private IEnumerable<string> RolesOf(ImportedKind kind)
    {
        if (kind.Role == KindRole.SkippedUnmatched)
            yield return "TokenUnmatched(Skip = true)";
        else if (kind.Role == KindRole.Indent && _grammar.CheckTabs)
            yield return "TokenIndent(CheckTabs = true)";
        else if (kind.Role != KindRole.None)
            yield return $"Token{kind.Role}";

        if (kind.IsTrivia)
            yield return "TokenTrivia";
        if (kind.Closer is not null)
            yield return $"TokenPair(nameof({_kindNames[kind.Closer]}))";
        if (kind.DisplayName is not null)
            yield return $"TokenDisplayName({CSharpText.String(kind.DisplayName)})";
    }

    /// <summary>The method that gives back a part of a rule's match, gives its token another member's kind, or does both.</summary>
    private (string Name, string Body)? ActionOf(Member member, ImportedRule rule)
    {
        List<(string Name, string Statement)> steps = rule.Kept switch
        {
            null => [],
            { Part: KeptPart.First, Count: 0 } => [("GiveBackAll", "Consume(-Length);")],
            { Part: KeptPart.First, Count: var count } => [($"Keep{count}", $"Consume({count} - Length);")],
            { Part: KeptPart.AllButLast, Count: var count } => [($"GiveBack{count}", $"Consume(-{count});")],
            _ => [("KeepHead", $"Consume(Capture({CSharpText.String(KeptText.GroupName)}).Length - Length);")],
        };
        if (member.IsStandIn && !rule.Skip && !rule.More)
        {
            // Within the struct, a member such as Text would hide an enum of the same name.
            string type = _namespace is null ? $"global::{_name}" : $"global::{_namespace}.{_name}";
            string kind = _kindNames[member.Kind.Name];
            steps.Add(("Yield" + kind.TrimStart('@'), $"Kind = {type}.{kind};"));
        }

        return steps switch
        {
            [] => null,
            [var only] => (only.Name, $"=> {only.Statement}"),
            _ => ($"{steps[0].Name}And{steps[1].Name}", $"{{ {steps[0].Statement} {steps[1].Statement} }}"),
        };
    }

    private void WriteModeLists()
    {
        if (_modeLists.Constants.Count == 0)
            return;

        WriteLine("");
        WriteLine($"internal static class {_name}Modes");
        WriteLine("{");
        WriteLines(_modeLists.Constants.Select(list => $"{Indent}public const string {list.Value} = {CSharpText.String(list.Key)};"));
        WriteLine("}");
    }

    private void WriteActions()
    {
        var actions = _members.SelectMany(member => member.Rules, ActionOf).OfType<(string Name, string Body)>().Distinct().ToList();
        if (actions.Count == 0)
            return;

        WriteLine("");
        WriteLine($"public ref partial struct {_name}Lexer");
        WriteLine("{");
        WriteLines(actions.Select(action => $"{Indent}private void {action.Name}() {action.Body}"));
        WriteLine("}");
    }

    private static IEnumerable<string> Remarks(IEnumerable<string> comments, IEnumerable<Untranslated> untranslated) =>
        comments.SelectMany(line => CSharpText.Comment(line)).Concat(untranslated.SelectMany(Mark));

    /// <summary>It names the file without its folder, so that the output is the same on every machine.</summary>
    private static IEnumerable<string> Mark(Untranslated item)
    {
        var place = item.Place with { File = Path.GetFileName(item.Place.File) };
        var head = CSharpText.Comment($"TODO {place}: {item.Message}");
        return item.Code.Length == 0 ? head : head.Concat(CSharpText.Comment(item.Code, Indent));
    }

    private void WriteParagraph(IEnumerable<string> lines)
    {
        int length = _text.Length;
        WriteLines(lines);
        if (_text.Length > length)
            WriteLine("");
    }

    private void WriteLines(IEnumerable<string> lines)
    {
        foreach (string line in lines)
            WriteLine(line);
    }

    private void WriteLine(string line) => _text.Append(line).Append('\n');
}
