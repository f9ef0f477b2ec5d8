using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using Lexing.Core.Patterns;

namespace Lexing.Matching;

/// <summary>
/// A rule on .NET's non-backtracking engine. That engine has no <c>\G</c>, so the text is cut one character before the token and
/// the pattern is anchored after that character. It has no lookbehind either, so one character is all that it can ask about.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "It lives as long as its grammar, and ThreadLocal has a finalizer.")]
internal sealed class NonBacktrackingRegex
{
    /// <summary>A <see cref="Regex"/> caches one runner, so threads that shared one would allocate.</summary>
    private readonly ThreadLocal<Regex> _atOrigin, _afterOne;

    private NonBacktrackingRegex(string group, RegexOptions options, TimeSpan timeout)
    {
        _atOrigin = PerThread(@"\A" + group);
        _afterOne = PerThread(@"\A[\s\S]" + group);

        // The first regex is made at once, since that shows whether the engine takes the pattern.
        ThreadLocal<Regex> PerThread(string pattern) =>
            new(() => new(pattern, options, timeout)) { Value = new(pattern, options, timeout) };
    }

    /// <summary>Null for a pattern that the engine refuses, such as one with a backreference.</summary>
    public static NonBacktrackingRegex? TryCreate(string pattern, RegexOptions options, TimeSpan timeout)
    {
        try
        {
            return new(PatternText.Grouped(pattern), (options & ~RegexOptions.Compiled) | RegexOptions.CultureInvariant, timeout);
        }
        catch (Exception error) when (error is NotSupportedException or ArgumentOutOfRangeException)
        {
            return null;
        }
    }

    /// <summary>The end of the match at a position, or that position if there is none.</summary>
    public int Match(ReadOnlySpan<char> text, int origin, int start)
    {
        int first = Math.Max(start - 1, origin);
        var matches = (start == origin ? _atOrigin : _afterOne).Value!.EnumerateMatches(text[first..]);
        return matches.MoveNext() ? first + matches.Current.Length : start;
    }

    /// <summary>A named group of a match. The text must go on as far as the match looked.</summary>
    public ReadOnlySpan<char> FindGroup(string name, ReadOnlySpan<char> text, int origin, int start)
    {
        int first = Math.Max(start - 1, origin);
        var group = (start == origin ? _atOrigin : _afterOne).Value!.Match(text[first..].ToString()).Groups[name];
        return text.Slice(first + group.Index, group.Length);
    }
}
