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

        foreach (var diagnostic in CheckCallbacks(declaration).Concat(CheckPairs(declaration)).Concat(CheckIndentation(declaration)))
            context.ReportDiagnostic(diagnostic);
    }

    private static IEnumerable<Diagnostic> CheckCallbacks(LexerDeclaration declaration)
    {
        foreach (var (rule, role, message) in declaration.CallbackErrors())
            yield return Diagnostic.Create(Descriptors.BadCallback, rule.Attribute.LocationOf(role), message);
    }

    private static IEnumerable<Diagnostic> CheckPairs(LexerDeclaration declaration)
    {
        foreach (var pair in declaration.Attributes("TokenPair"))
        {
            if (pair.Attribute.Text() is not { } closerName || declaration.CloserOf(pair) is not null)
                continue;
            string message = $"{Display.Quote(closerName)} cannot close {pair.Member.Name}. "
                + $"Name another member of {declaration.Kinds.Name} that opens no pair itself, and give each opener one closer.";
            yield return Diagnostic.Create(Descriptors.BadPair, pair.Attribute.Location(), message);
        }
    }

    private static IEnumerable<Diagnostic> CheckIndentation(LexerDeclaration declaration)
    {
        foreach (var repeat in LayoutAttributes.Append("TokenIgnoredNewline").SelectMany(name => declaration.Attributes(name).Skip(1)))
        {
            string message = $"Another member of {declaration.Kinds.Name} already has this attribute. Keep one.";
            yield return Diagnostic.Create(Descriptors.BadIndentation, repeat.Attribute.Location(), message);
        }

        if (declaration.Attributes("TokenIgnoredNewline").FirstOrDefault() is { } ignored && !declaration.Attributes("TokenNewline").Any())
        {
            const string Message = "No line end is ignored without a member with TokenNewline. Add one, or remove this attribute.";
            yield return Diagnostic.Create(Descriptors.BadIndentation, ignored.Attribute.Location(), Message);
        }

        // A newline kind works alone. An indent or a dedent needs all three.
        var indentOrDedent = declaration.Attributes("TokenIndent").Concat(declaration.Attributes("TokenDedent")).FirstOrDefault();
        if (indentOrDedent is not null && !LayoutAttributes.All(name => declaration.Attributes(name).Any()))
        {
            string message = $"Indentation needs a member with each of {string.Join(", ", LayoutAttributes)}. Add what is missing.";
            yield return Diagnostic.Create(Descriptors.BadIndentation, indentOrDedent.Attribute.Location(), message);
        }
    }
}
