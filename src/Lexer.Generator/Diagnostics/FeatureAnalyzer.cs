using System.Collections.Immutable;
using Lexing.Core;
using Lexing.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Lexing.Generator.Diagnostics;

/// <summary>Reports callbacks, pairs and indentation that are declared wrongly.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class FeatureAnalyzer : DiagnosticAnalyzer
{
    private static readonly string[] LayoutAttributes = ["TokenNewline", "TokenIndent", "TokenDedent"];

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.BadCallback, Descriptors.BadPair, Descriptors.BadIndentation);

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

        foreach (var (rule, role, problem) in declaration.CallbackErrors())
            Report(Descriptors.BadCallback, rule.Attribute.LocationOf(role), problem);

        foreach (var pair in declaration.Marked("TokenPair").Where(pair => pair.Attribute.Text() is not null && declaration.CloserOf(pair) is null))
        {
            Report(Descriptors.BadPair, pair.Attribute.Location(),
                $"{Display.Quote(pair.Attribute.Text())} cannot close {pair.Member.Name}. Name another member of {kinds.Name} that opens no pair itself, and give each opener one closer.");
        }

        var layout = LayoutAttributes.Select(attribute => declaration.Marked(attribute).ToList()).ToList();
        foreach (var repeated in layout.SelectMany(markers => markers.Skip(1)))
            Report(Descriptors.BadIndentation, repeated.Attribute.Location(), $"Another member of {kinds.Name} already has this attribute. Keep one.");
        if (layout.Skip(1).SelectMany(markers => markers).FirstOrDefault() is { } first && layout.Any(markers => markers.Count == 0))
            Report(Descriptors.BadIndentation, first.Attribute.Location(), $"Indentation needs a member with each of {string.Join(", ", LayoutAttributes)}. Add what is missing.");

        void Report(DiagnosticDescriptor descriptor, Location location, string message) => context.ReportDiagnostic(Diagnostic.Create(descriptor, location, message));
    }
}
