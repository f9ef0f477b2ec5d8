using System.Text.RegularExpressions;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis.Dialects;

[Flags]
internal enum Scope
{
    OutsideClass = 1,
    InClass = 2,
    Anywhere = OutsideClass | InClass,
}

/// <summary>What a spelling means, in .NET's syntax or in words.</summary>
/// <param name="Replacement">Null unless it is certain.</param>
/// <param name="Advice">Whole sentences. Null to say "Write this for that."</param>
internal sealed record Translation(string? Replacement, string? Advice = null)
{
    /// <summary>Where the replaced text starts, if that is before the spelling.</summary>
    public int? Start { get; init; }

    public static Translation InWords(string advice) => new(null, advice);
}

/// <summary>A place where the text of a rule has a spelling.</summary>
internal sealed record Occurrence(Rule Rule, PatternPlace Place, Match Match)
{
    public string this[string group] => Match.Groups[group].Value;

    public bool Has(string group) => Match.Groups[group].Success;
}

/// <summary>A construct of another regex dialect, found in a rule.</summary>
internal sealed record ForeignSyntax(PatternSpan Span, string Meaning, Translation Translation);

/// <summary>How another regex dialect writes a construct.</summary>
/// <param name="scope">Where it can stand.</param>
/// <param name="pattern">Recognises it in the text of a pattern.</param>
/// <param name="translate">Returns null for an occurrence that turns out to be ordinary .NET syntax.</param>
internal sealed class Spelling(Scope scope, string pattern, Func<Occurrence, Translation?> translate)
{
    private const int MaxFound = 16;

    private readonly Regex _regex = new($@"\G(?:{pattern})", RegexOptions.ExplicitCapture | RegexOptions.Singleline);

    /// <summary>The replacement may name the groups of the pattern, as in <see cref="Regex.Replace(string, string)"/>.</summary>
    public Spelling(Scope scope, string pattern, string replacement)
        : this(scope, pattern, found => new(found.Match.Result(replacement)))
    {
    }

    /// <summary>What the construct is where it comes from, such as "a POSIX class".</summary>
    public string Meaning { get; init; } = "";

    /// <summary>The first few occurrences in a rule. They do not overlap, and where two start together the earlier spelling wins.</summary>
    public static IEnumerable<ForeignSyntax> FindAll(Spelling[] spellings, Rule rule, CancellationToken cancellation)
    {
        int end = 0, count = 0;
        foreach (var place in PatternPlaces.Of(rule.Pattern, rule.Options).Checking(cancellation))
        {
            if (place.Offset < end || IsInWord(rule.Pattern, place.Offset))
                continue;
            if (spellings.Checking(cancellation).Select(each => each.At(rule, place)).FirstOrDefault(each => each != null) is not { } found)
                continue;

            yield return found;
            end = found.Span.End;
            if (++count == MaxFound)
                yield break;
        }
    }

    /// <summary>No spelling starts inside a word, and most of a long pattern is words.</summary>
    private static bool IsInWord(string pattern, int offset) =>
        offset > 0 && char.IsLetter(pattern[offset - 1]) && char.IsLetterOrDigit(pattern[offset]);

    private ForeignSyntax? At(Rule rule, PatternPlace place)
    {
        if ((scope & (place.InClass ? Scope.InClass : Scope.OutsideClass)) == 0)
            return null;
        var match = _regex.Match(rule.Pattern, place.Offset);
        if (!match.Success || translate(new(rule, place, match)) is not { } translation)
            return null;
        return new(new(translation.Start ?? match.Index, match.Index + match.Length), Meaning, translation);
    }
}
