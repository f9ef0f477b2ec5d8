using System.Collections.Immutable;
using Lexing.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Lexing.Generator.Diagnostics;

/// <summary>Reports a second <c>[TokenUnmatched]</c> or <c>[TokenEnd]</c>. The lexer is still generated, with the first.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    private static readonly string[] SingleUseAttributes = ["TokenUnmatched", "TokenEnd"];

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Descriptors.RepeatedMarker);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        if (context.Symbol is not INamedTypeSymbol { TypeKind: TypeKind.Enum } kinds || LexerDeclaration.Read(kinds) is not { } declaration)
            return;

        foreach (string attribute in SingleUseAttributes)
        {
            var uses = declaration.Attributes(attribute).ToList();
            foreach (var repeat in uses.Skip(1))
            {
                var location = repeat.Attribute.Location();
                context.ReportDiagnostic(Diagnostic.Create(Descriptors.RepeatedMarker, location, attribute, uses[0].Member.Name));
            }
        }
    }
}
