using Lexing.Core.Patterns;

namespace Lexing.Core.Rules;

/// <summary>A <c>(?&amp;name)</c> in the source, and the group that it became. <paramref name="Body"/> is what that group holds.</summary>
internal readonly record struct FragmentUse(PatternSpan Source, PatternSpan Expanded, string Name, Expansion Body);

/// <summary>A part of a pattern as its author wrote it: in a fragment, or with no <paramref name="Fragment"/> in the rule itself.</summary>
internal sealed record WrittenPart(string? Fragment, PatternSpan Span, string Text);

/// <summary>A pattern with its fragments written out, and a map from its spans back to the source.</summary>
/// <remarks>
/// With the fragment d = <c>[0-9]</c>, the source <c>x(?&amp;d)+</c> becomes <c>x(?:[0-9])+</c>. Its one use maps 1..6 to 1..10.
/// </remarks>
/// <param name="Pattern">The pattern to match with.</param>
/// <param name="Uses">Each <c>(?&amp;name)</c> in the source, and what it became.</param>
/// <param name="Error">Why a fragment could not be written out. Its span is in the source.</param>
internal sealed record Expansion(string Pattern, IReadOnlyList<FragmentUse> Uses, PatternError? Error = null)
{
    /// <summary>The pattern before its fragments were written out.</summary>
    public string Source { get; init; } = Pattern;

    /// <summary>A span inside a fragment widens to the fragment's use.</summary>
    public PatternSpan ToSource(PatternSpan span)
    {
        var before = Uses.LastOrDefault(use => use.Expanded.End <= span.Start);
        var inside = Uses.FirstOrDefault(use => use.Expanded.Start <= span.Start && span.Start < use.Expanded.End);
        int start = inside != default ? inside.Source.Start : before.Source.End + (span.Start - before.Expanded.End);

        var last = Uses.LastOrDefault(use => use.Expanded.Start < span.End);
        int end = last.Source.End + Math.Max(span.End - last.Expanded.End, 0);
        return new(start, end);
    }

    /// <summary>Follows a span into the innermost fragment that holds all of it.</summary>
    public WrittenPart Locate(PatternSpan span)
    {
        foreach (var use in Uses)
        {
            int bodyStart = use.Expanded.Start + "(?:".Length;
            if (span.Start < bodyStart || span.End > bodyStart + use.Body.Pattern.Length)
                continue;
            var inner = use.Body.Locate(new(span.Start - bodyStart, span.End - bodyStart));
            return inner with { Fragment = inner.Fragment ?? use.Name };
        }

        var source = ToSource(span);
        return new(null, source, Source[source.Start..source.End]);
    }

    /// <summary>Whether a span starts or ends inside a fragment.</summary>
    public bool CutsFragment(PatternSpan span) => IsInFragment(span.Start) || IsInFragment(span.End);

    private bool IsInFragment(int offset) => Uses.Any(use => use.Expanded.Start < offset && offset < use.Expanded.End);
}
