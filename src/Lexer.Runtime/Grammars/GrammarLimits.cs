using Lexing.Core.Rules;

namespace Lexing.Grammars;

/// <summary>Bounds the size of a whole grammar. The budget of each rule does not bound the work for very many rules.</summary>
internal static class GrammarLimits
{
    private const int MaxRules = 20_000;
    private const int MaxModes = 1000;
    private const int MaxLength = 1_000_000;

    public static void Check(List<RuleSpec> specs, List<FragmentSpec> fragmentSpecs, CancellationToken cancellation)
    {
        Require(specs.Count <= MaxRules, $"{MaxRules} rules");

        var fragments = new Fragments(fragmentSpecs);
        long length = 0;
        foreach (var spec in specs)
        {
            cancellation.ThrowIfCancellationRequested();
            bool needsExpanding = !spec.IsLiteral && spec.Text.Length <= MaxLength;
            length += needsExpanding ? fragments.Expand(spec.Text, spec.Options).Pattern.Length : spec.Text.Length;
            length += spec.Mode?.Length ?? 0;
            Require(length <= MaxLength, $"{MaxLength} characters in its rules, with their fragments written out");
        }

        var modes = specs.SelectMany(spec => spec.MentionedModes).Distinct();
        Require(!modes.Skip(MaxModes).Any(), $"{MaxModes} modes");
    }

    private static void Require(bool holds, string limit)
    {
        if (!holds)
            throw new GrammarException(new GrammarDiagnostic(GrammarDiagnostic.UnusableInput, $"A grammar may have at most {limit}."));
    }
}
