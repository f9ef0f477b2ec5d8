using System.Text;
using System.Text.RegularExpressions;
using Lexing.Core.Patterns;

namespace Lexing.Core.Rules;

internal sealed record FragmentSpec(string Name, string Pattern);

/// <summary>A pattern with its fragments written out, and the way back to what its author wrote.</summary>
/// <param name="Pattern">The pattern to match with.</param>
/// <param name="Uses">Each <c>(?&amp;name)</c> in the source, and what it became.</param>
/// <param name="Error">Why a fragment could not be written out. Its span is in the source.</param>
internal sealed record Expansion(string Pattern, IReadOnlyList<(PatternSpan Source, PatternSpan Expanded)> Uses, PatternError? Error = null)
{
    /// <summary>A span inside a fragment widens to the fragment's use.</summary>
    public PatternSpan ToSource(PatternSpan span)
    {
        var (before, inside) = (Uses.LastOrDefault(use => use.Expanded.End <= span.Start), Uses.FirstOrDefault(use => use.Expanded.Start <= span.Start && span.Start < use.Expanded.End));
        int start = inside != default ? inside.Source.Start : span.Start - before.Expanded.End + before.Source.End;
        var last = Uses.LastOrDefault(use => use.Expanded.Start < span.End);
        return new(start, Math.Max(span.End - last.Expanded.End, 0) + last.Source.End);
    }

    public bool TouchesFragment(PatternSpan span) => Uses.Any(use => use.Expanded.Start < span.End && span.Start < use.Expanded.End);
}

/// <summary>Writes each <c>(?&amp;name)</c> out as a group, so that every later stage sees an ordinary pattern.</summary>
internal sealed class Fragments(IEnumerable<FragmentSpec> specs)
{
    private const int MaxLength = 200_000;
    private const int MaxDepth = 50;

    /// <summary>What can hide a parenthesis, and then the parentheses.</summary>
    private const string Syntax = @"\\[\s\S]|\[\^?\]?(?>\\[\s\S]|[^\]\\])*\]?|\(\?#[^)]*\)?|\(\?&(?<name>[^()]*)\)|[()]";

    private readonly ILookup<string, FragmentSpec> _byName = specs.ToLookup(spec => spec.Name);
    private readonly Dictionary<(string Name, bool HasComments), string> _groups = [];

    public Expansion Expand(string pattern, RegexOptions options) =>
        Expand(pattern, (options & RegexOptions.IgnorePatternWhitespace) != 0, []);

    private Expansion Expand(string pattern, bool hasComments, List<string> path)
    {
        if (!pattern.Contains("(?&"))
            return new(pattern, []);

        hasComments |= TurnsCommentsOn(pattern);
        var text = new StringBuilder();
        var uses = new List<(PatternSpan, PatternSpan)>();
        int position = 0;
        foreach (var use in Pieces(pattern, hasComments).Where(piece => piece.Groups["name"].Success))
        {
            var source = new PatternSpan(use.Index, use.Index + use.Length);
            var (group, error) = GroupOf(use.Groups["name"].Value, hasComments, path);
            if (error is null && text.Length + group.Length > MaxLength)
                error = new($"With its fragments written out, a pattern may have at most {MaxLength} characters.", null);
            if (error is not null)
                return new(pattern, [], error with { Span = source });

            text.Append(pattern, position, source.Start - position);
            uses.Add((source, new(text.Length, text.Length + group.Length)));
            text.Append(group);
            position = source.End;
        }

        return new(text.Append(pattern, position, pattern.Length - position).ToString(), uses);
    }

    private (string Group, PatternError? Error) GroupOf(string name, bool hasComments, List<string> path)
    {
        if (_groups.TryGetValue((name, hasComments), out string? known))
            return (known, null);
        if (path.Contains(name))
            return ("", new($"The fragment {name} uses itself ({string.Join(" -> ", path.SkipWhile(outer => outer != name).Append(name))}). Use a mode or an action for what nests.", null, PatternFault.CircularFragment));
        if (_byName[name].ToList() is not [var spec])
            return ("", new(_byName[name].Any() ? $"There are several fragments named {name}. Keep one." : $"There is no fragment named {name}. Declare it, or correct the name.", null, PatternFault.UnknownFragment));
        if (path.Count >= MaxDepth)
            return ("", new($"Fragments may be nested at most {MaxDepth} deep.", null));
        if (!IsSelfContained(spec.Pattern, hasComments || TurnsCommentsOn(spec.Pattern)))
            return ("", new($"The fragment {name} has an unbalanced parenthesis or ends in a backslash.", null));

        var inner = Expand(spec.Pattern, hasComments, [.. path, name]);
        return inner.Error is null ? (_groups[(name, hasComments)] = PatternText.Grouped(inner.Pattern), null) : ("", inner.Error);
    }

    private static bool TurnsCommentsOn(string pattern) => Regex.IsMatch(pattern, @"\(\?[imns+]*x");

    private static IEnumerable<Match> Pieces(string pattern, bool hasComments) => Regex.Matches(pattern, hasComments ? Syntax + "|#.*" : Syntax).Cast<Match>();

    private static bool IsSelfContained(string pattern, bool hasComments)
    {
        int depth = 0;
        return Pieces(pattern, hasComments).All(piece => (depth += piece.Value == "(" ? 1 : piece.Value == ")" ? -1 : 0) >= 0)
            && depth == 0 && (pattern.Length - pattern.TrimEnd('\\').Length) % 2 == 0;
    }
}
