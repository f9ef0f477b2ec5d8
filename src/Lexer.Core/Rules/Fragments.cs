using System.Text;
using System.Text.RegularExpressions;
using Lexing.Core.Patterns;

namespace Lexing.Core.Rules;

internal sealed record FragmentSpec(string Name, string Pattern);

/// <summary>Writes each <c>(?&amp;name)</c> out as a group, so that every later stage sees an ordinary pattern.</summary>
internal sealed class Fragments(IEnumerable<FragmentSpec> specs)
{
    /// <summary>Stops fragments that multiply each other. It is checked at each use, so a pattern's own text may go past it.</summary>
    public const int MaxLength = 200_000;

    private const int MaxDepth = 50;

    private const string Escape = @"\\[\s\S]";
    private const string CharClass = @"\[\^?\]?(?>\\[\s\S]|[^\]\\])*\]?";
    private const string Comment = @"\(\?#[^)]*\)?";
    private const string Use = @"\(\?&(?<name>[^()]*)\)";

    /// <summary>Finds uses and parentheses. Escapes, classes and comments are matched whole, so that nothing inside them counts.</summary>
    private const string Syntax = $"{Escape}|{CharClass}|{Comment}|{Use}|[()]";

    private readonly ILookup<string, FragmentSpec> _byName = specs.ToLookup(spec => spec.Name);
    private readonly Dictionary<(string Name, bool HasComments), Expansion> _bodies = [];

    public bool Declares(string name) => _byName.Contains(name);

    public Expansion Expand(string pattern, RegexOptions options) =>
        Expand(pattern, (options & RegexOptions.IgnorePatternWhitespace) != 0, []);

    private Expansion Expand(string pattern, bool hasComments, List<string> path)
    {
        if (!pattern.Contains("(?&"))
            return new(pattern, []);

        hasComments |= TurnsCommentsOn(pattern);
        var text = new StringBuilder();
        var uses = new List<FragmentUse>();
        int position = 0;
        foreach (var use in Pieces(pattern, hasComments).Where(piece => piece.Groups["name"].Success))
        {
            var source = new PatternSpan(use.Index, use.Index + use.Length);
            string name = use.Groups["name"].Value;
            var body = BodyOf(name, hasComments, path);
            string group = PatternText.Grouped(body.Pattern);
            var error = body.Error;
            if (error is null && text.Length + group.Length > MaxLength)
                error = new($"With its fragments written out, a pattern may have at most {MaxLength} characters.", null);
            if (error is not null)
                return new(pattern, [], error with { Span = source });

            text.Append(pattern, position, source.Start - position);
            uses.Add(new(source, new(text.Length, text.Length + group.Length), name, body));
            text.Append(group);
            position = source.End;
        }

        return new(text.Append(pattern, position, pattern.Length - position).ToString(), uses) { Source = pattern };
    }

    private Expansion BodyOf(string name, bool hasComments, List<string> path)
    {
        if (_bodies.TryGetValue((name, hasComments), out var known))
            return known;
        if (ErrorIn(name, hasComments, path) is { } error)
            return new("", [], error);

        var body = Expand(_byName[name].Single().Pattern, hasComments, [.. path, name]);
        if (body.Error is null)
            _bodies[(name, hasComments)] = body;
        return body;
    }

    /// <summary><paramref name="path"/> names the fragments that are being written out, outermost first.</summary>
    private PatternError? ErrorIn(string name, bool hasComments, List<string> path)
    {
        if (path.Contains(name))
        {
            string cycle = string.Join(" -> ", path.SkipWhile(outer => outer != name).Append(name));
            string message = $"The fragment {name} uses itself ({cycle}). Use a mode or an action for what nests.";
            return new(message, null, PatternErrorKind.CircularFragment);
        }

        var declared = _byName[name].ToList();
        if (declared.Count == 0)
            return new($"There is no fragment named {name}. Declare it, or correct the name.", null, PatternErrorKind.UnknownFragment);
        if (declared.Count > 1)
            return new($"There are several fragments named {name}. Keep one.", null, PatternErrorKind.UnknownFragment);
        if (path.Count >= MaxDepth)
            return new($"Fragments may be nested at most {MaxDepth} deep.", null);

        string pattern = declared[0].Pattern;
        if (!IsSelfContained(pattern, hasComments || TurnsCommentsOn(pattern)))
            return new($"The fragment {name} has an unbalanced parenthesis or ends in a backslash.", null);
        return null;
    }

    private static bool TurnsCommentsOn(string pattern) => Regex.IsMatch(pattern, @"\(\?[imns+]*x");

    private static IEnumerable<Match> Pieces(string pattern, bool hasComments) =>
        Regex.Matches(pattern, hasComments ? Syntax + "|#.*" : Syntax).Cast<Match>();

    /// <summary>Whether a pattern can stand in a group without closing it early or escaping its parenthesis.</summary>
    private static bool IsSelfContained(string pattern, bool hasComments)
    {
        int depth = 0;
        foreach (var piece in Pieces(pattern, hasComments))
        {
            depth += piece.Value switch { "(" => 1, ")" => -1, _ => 0 };
            if (depth < 0)
                return false;
        }

        int trailingBackslashes = pattern.Length - pattern.TrimEnd('\\').Length;
        return depth == 0 && trailingBackslashes % 2 == 0;
    }
}
