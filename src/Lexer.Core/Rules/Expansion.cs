using Lexing.Core.Patterns;

namespace Lexing.Core.Rules;

internal readonly record struct FragmentUse(PatternSpan Source, PatternSpan Expanded);

/// <summary>A pattern with its fragments written out, and a map from its spans back to the source.</summary>
/// <remarks>
/// With the fragment d = <c>[0-9]</c>, the source <c>x(?&amp;d)+</c> becomes <c>x(?:[0-9])+</c>. Its one use maps 1..6 to 1..10.
/// </remarks>
/// <param name="Pattern">The pattern to match with.</param>
/// <param name="Uses">Each <c>(?&amp;name)</c> in the source, and what it became.</param>
/// <param name="Error">Why a fragment could not be written out. Its span is in the source.</param>
internal sealed record Expansion(string Pattern, IReadOnlyList<FragmentUse> Uses, PatternError? Error = null)
{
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

    public bool TouchesFragment(PatternSpan span) => Uses.Any(use => use.Expanded.Start < span.End && span.Start < use.Expanded.End);
}
