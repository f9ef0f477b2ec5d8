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
        var errors = enums.Select(static (read, _) => read.Error).Where(static error => error is not null);
        context.RegisterSourceOutput(errors, DeclarationCheck.Report);
        DeclarationCheck.ReportFieldsOutsideEnums(context);

        var models = enums
            .Select(static (read, _) => read.Model)
            .Where(static model => model is not null)
            .WithTrackingName("Model");
        var inputs = models.Combine(RegexHost.Provider(context));
        context.RegisterSourceOutput(inputs, static (output, input) => Generate(output, input.Left!, input.Right));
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
        return DeclarationCheck.Find(symbol, declaration) is { } error ? (null, error) : (declaration?.ToModel(), null);
    }

    private static void Generate(SourceProductionContext output, LexerModel model, RegexHost host)
    {
        var cancellation = output.CancellationToken;
        string name = model.Place.UniqueName;
        var book = new RuleBook(model.Rules, model.Fragments, model.FirstRuleWins, model.UseAutomaton, cancellation);
        var lexer = new LexerPlan(model, book, cancellation);
        output.AddSource($"{name}.g.cs", LexerFileEmitter.Emit(lexer));
        output.AddSource($"{name}.Graph.g.cs", GraphEmitter.EmitFile(book));
        if (model.Utf8Name is { } utf8Name)
            output.AddSource($"{name}.Utf8.g.cs", LexerFileEmitter.Emit(lexer.ForUtf8(utf8Name, cancellation)));
        if (book.Rules.Any(lexer.HasRegex))
            GenerateRegexes(output, lexer, host);
    }

    private static void GenerateRegexes(SourceProductionContext output, LexerPlan lexer, RegexHost host)
    {
        string name = lexer.Model.Place.UniqueName;
        var patterns = new PatternsEmitter(lexer);
        string declarations = patterns.EmitDeclarations();
        var (implementations, error) = host.Implement(declarations, output.CancellationToken);
        output.AddSource($"{name}.Patterns.g.cs", declarations);
        output.AddSource($"{name}.Regex.g.cs", implementations ?? patterns.EmitFallback());
        if (error is not null)
            output.ReportDiagnostic(Diagnostic.Create(Descriptors.RegexGeneratorUnavailable, Location.None, lexer.TypeName(), error));
    }
}
