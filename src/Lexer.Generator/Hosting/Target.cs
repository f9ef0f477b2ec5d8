using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Lexing.Generator.Hosting;

/// <summary>What differs between target frameworks for generated code. A polyfill in the user's project does not count.</summary>
/// <param name="HasGeneratedRegex">True from .NET 7 on.</param>
/// <param name="HasDoesNotReturn">Whether the framework has that attribute.</param>
/// <param name="NeedsStringOverloads">Whether a string does not convert to a span, here or on another target of the project.</param>
internal sealed record Target(bool HasGeneratedRegex, bool HasDoesNotReturn, bool NeedsStringOverloads)
{
    public static IncrementalValueProvider<Target> Provider(IncrementalGeneratorInitializationContext context) =>
        context.CompilationProvider
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (input, _) => Of(input.Left, input.Right.GlobalOptions));

    private static Target Of(Compilation compilation, AnalyzerConfigOptions options)
    {
        var text = compilation.GetSpecialType(SpecialType.System_String);
        var regex = compilation.GetTypeByMetadataName("System.Text.RegularExpressions.Regex");
        bool convertsToSpan = !text.GetMembers(WellKnownMemberNames.ImplicitConversionName).IsEmpty;
        bool hasOlderTarget = options.TryGetValue("build_property.LexerHasStringOverloads", out string? flag) && flag == "true";
        return new(
            HasGeneratedRegex: IsBeside(regex, "System.Text.RegularExpressions.GeneratedRegexAttribute"),
            HasDoesNotReturn: IsBeside(text, "System.Diagnostics.CodeAnalysis.DoesNotReturnAttribute"),
            NeedsStringOverloads: !convertsToSpan || hasOlderTarget);
    }

    private static bool IsBeside(INamedTypeSymbol? known, string wanted) =>
        known?.ContainingAssembly?.GetTypeByMetadataName(wanted) is { DeclaredAccessibility: Accessibility.Public };
}
