using Lexing.Core.Rules;
using Lexing.Generator.Diagnostics;
using Lexing.Generator.Emit;
using Lexing.Generator.Hosting;
using Lexing.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexing.Generator;

/// <summary>Generates a lexer for every enum that has token rules.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class LexerGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var enums = context.SyntaxProvider.CreateSyntaxProvider(static (node, _) => MayBeLexer(node), Read);
        context.RegisterSourceOutput(enums.Select(static (read, _) => read.Error).Where(static error => error is not null), DeclarationCheck.Report);
        DeclarationCheck.ReportFieldsOutsideEnums(context);

        var models = enums
            .Select(static (read, _) => read.Model)
            .Where(static model => model is not null)
            .WithTrackingName("Model");
        context.RegisterSourceOutput(models.Combine(RegexHost.Provider(context)), static (output, input) => Generate(output, input.Left!, input.Right));
    }

    private static bool MayBeLexer(SyntaxNode node) =>
        node is EnumDeclarationSyntax declaration
        && (declaration.AttributeLists.Count > 0 || declaration.Members.Any(member => member.AttributeLists.Count > 0));

    private static (LexerModel? Model, DiagnosticInfo? Error) Read(GeneratorSyntaxContext context, CancellationToken cancellation)
    {
        if (context.SemanticModel.GetDeclaredSymbol((EnumDeclarationSyntax)context.Node, cancellation) is not { } symbol
            || symbol.DeclaringSyntaxReferences[0].GetSyntax(cancellation) != context.Node)
        {
            return default;
        }

        var declaration = LexerDeclaration.Read(symbol);
        return DeclarationCheck.Of(symbol, declaration) is { } error ? (null, error) : (declaration?.ToModel(), null);
    }

    private static void Generate(SourceProductionContext output, LexerModel model, RegexHost host)
    {
        var rules = new RuleBook(model.Rules, model.Fragments, model.FirstRuleWins, model.UseAutomaton, output.CancellationToken);
        var lexer = new LexerPlan(model, rules, isUtf8: false, output.CancellationToken);
        output.AddSource($"{model.Place.UniqueName}.g.cs", LexerFileEmitter.Emit(lexer));
        output.AddSource($"{model.Place.UniqueName}.Graph.g.cs", GraphEmitter.EmitFile(rules));
        if (model.Utf8Name is { } utf8Name)
            output.AddSource($"{model.Place.UniqueName}.Utf8.g.cs", LexerFileEmitter.Emit(lexer.ForUtf8(utf8Name, output.CancellationToken)));
        if (!rules.Rules.Any(lexer.HasRegex))
            return;

        string declarations = PatternsEmitter.EmitDeclarations(lexer);
        var (implementations, failure) = host.Implement(declarations, output.CancellationToken);
        output.AddSource($"{model.Place.UniqueName}.Patterns.g.cs", declarations);
        output.AddSource($"{model.Place.UniqueName}.Regex.g.cs", implementations ?? PatternsEmitter.EmitFallback(lexer));
        if (failure is not null)
            output.ReportDiagnostic(Diagnostic.Create(Descriptors.RegexGeneratorUnavailable, Location.None, model.Place.Name, failure));
    }
}
