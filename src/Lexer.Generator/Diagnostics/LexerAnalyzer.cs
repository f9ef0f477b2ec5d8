using System.Collections.Immutable;
using Lexing.Core;
using Lexing.Core.Rules;
using Lexing.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Lexing.Generator.Diagnostics;

/// <summary>Reports mistakes in the rules of a lexer.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LexerAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Descriptors.InvalidPattern);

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

        foreach (var rule in new RuleBook([.. declaration.Specs], declaration.FirstRuleWins, useAutomaton: false, context.CancellationToken).Rules)
        {
            if (rule.Error is { } error)
                context.ReportDiagnostic(Diagnostic.Create(Descriptors.InvalidPattern, declaration.Rules[rule.Index].Attribute.Location(), rule.Spec.Name, Display.Escape(error.Message)));
        }
    }
}
