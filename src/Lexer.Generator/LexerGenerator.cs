using Lexing.Generator.Diagnostics;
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
        var errors = enums.Select(static (read, _) => read.Error).Where(static error => error is not null);
        context.RegisterSourceOutput(errors, DeclarationCheck.Report);
        DeclarationCheck.ReportFieldsOutsideEnums(context);

        var models = enums
            .Select(static (read, _) => read.Model)
            .Where(static model => model is not null)
            .WithTrackingName("Model");
        var inputs = models.Combine(Target.Provider(context)).Combine(RegexHost.Provider(context));
        context.RegisterSourceOutput(inputs, static (output, input) => Generate(output, input.Left.Left!, input.Left.Right, input.Right));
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

        // Binding thousands of attributes takes long. Roslyn keeps the result, so it is done here, where it can be cancelled.
        foreach (var member in symbol.GetMembers())
        {
            cancellation.ThrowIfCancellationRequested();
            member.GetAttributes();
        }

        var declaration = LexerDeclaration.Read(symbol);
        return DeclarationCheck.Find(symbol, declaration) is { } error ? (null, error) : (declaration?.ToModel(), null);
    }

    private static void Generate(SourceProductionContext output, LexerModel model, Target target, RegexHost host)
    {
        var cancellation = output.CancellationToken;
        var files = Abandonable.Run(() => new LexerFiles(model, target, host, cancellation), cancellation);
        foreach (var (name, code) in files.All)
            output.AddSource(name, code);
        if (files.RegexError is { } error)
            output.ReportDiagnostic(Diagnostic.Create(Descriptors.RegexGeneratorUnavailable, Location.None, model.Place.Name, error));
    }
}
