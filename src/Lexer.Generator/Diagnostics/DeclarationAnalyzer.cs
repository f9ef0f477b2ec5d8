using System.Collections.Immutable;
using Lexing.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Lexing.Generator.Diagnostics;

/// <summary>Reports the mistakes in a declaration that leave its lexer in place. The generator reports the others.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    private static readonly string[] SingleMarkers = ["TokenUnmatched", "TokenEnd"];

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

        foreach (string attribute in SingleMarkers)
        {
            var markers = declaration.Marked(attribute).ToList();
            foreach (var repeat in markers.Skip(1))
                context.ReportDiagnostic(Diagnostic.Create(Descriptors.RepeatedMarker, repeat.Attribute.Location(), attribute, markers[0].Member.Name));
        }
    }
}
