using Lexing.Core.Rules;

namespace Lexing.Grammars;

/// <summary>Each rule has a budget of its own, so rules from strangers also need a bound on how much of them there is.</summary>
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
            length += spec.IsLiteral || spec.Text.Length > MaxLength ? spec.Text.Length : fragments.Expand(spec.Text, spec.Options).Pattern.Length;
            length += spec.Mode?.Length ?? 0;
            Require(length <= MaxLength, $"{MaxLength} characters in its rules, with their fragments written out");
        }

        var modes = specs.SelectMany(spec => spec.Modes.Concat([spec.Push, spec.Switch])).OfType<string>().Distinct();
        Require(!modes.Skip(MaxModes).Any(), $"{MaxModes} modes");
    }

    private static void Require(bool holds, string limit)
    {
        if (!holds)
            throw new GrammarException(new GrammarDiagnostic(GrammarDiagnostic.UnusableInput, $"A grammar may have at most {limit}."));
    }
}
