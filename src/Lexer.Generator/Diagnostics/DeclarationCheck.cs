using Lexing.Core;
using Lexing.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexing.Generator.Diagnostics;

/// <summary>
/// Says why a lexer cannot be generated. The generator reports these itself, because a missing type can be an error in
/// a declaration, after which the compiler drops all that analyzers have found.
/// </summary>
internal static class DeclarationCheck
{
    private static readonly string[] MemberAttributes = ["TokenPattern", "TokenLiteral", "TokenUnmatched", "TokenEnd"];

    /// <summary>Null for an enum that can have its lexer, or asks for none.</summary>
    public static DiagnosticInfo? Find(INamedTypeSymbol kinds, LexerDeclaration? declaration)
    {
        var location = kinds.Locations[0];
        if (declaration is null)
        {
            return kinds.Name.Length > 0 && kinds.GetMembers().Any(member => FirstTokenAttribute(member) is not null)
                ? Unsupported(kinds, location, "it has no rule. Put [TokenPattern] or [TokenLiteral] on a member.")
                : null;
        }

        if (location.SourceTree?.Options is CSharpParseOptions { LanguageVersion: < LanguageVersion.CSharp11 and var version })
            return new DiagnosticInfo(Descriptors.OldLanguage, location, kinds.Name, version.ToDisplayString());
        if (LexerPlace.HomeOf(kinds) is not { } home)
            return Unsupported(kinds, location, WhyNoPlace(kinds));

        return CheckName(declaration, home);
    }

    public static void ReportFieldsOutsideEnums(IncrementalGeneratorInitializationContext context)
    {
        foreach (string name in MemberAttributes)
        {
            var errors = context.SyntaxProvider.ForAttributeWithMetadataName(
                $"Lexing.{name}Attribute",
                static (node, _) => node is VariableDeclaratorSyntax,
                (field, _) => FirstTokenAttribute(field.TargetSymbol) is { } first && first.Is(name)
                    ? Unsupported(field.TargetSymbol, first.Location(), $"it is not a member of an enum. Move [{name}] to one.")
                    : null);
            context.RegisterSourceOutput(errors.Where(static error => error is not null), Report);
        }
    }

    public static void Report(SourceProductionContext output, DiagnosticInfo? error) => output.ReportDiagnostic(error!.ToDiagnostic());

    private static DiagnosticInfo? CheckName(LexerDeclaration declaration, INamespaceOrTypeSymbol home)
    {
        string? chosen = declaration.Settings.Named<string>("Name");
        string? reason = chosen is null || chosen == declaration.Name ? NameClash.Find(declaration, home) : "is not an identifier";
        if (reason is null)
            return null;

        var location = chosen is null ? declaration.Kinds.Locations[0] : declaration.Settings!.Location();
        return new(Descriptors.UnusableName, location, declaration.Kinds.Name, Display.Pattern(chosen ?? declaration.Name), reason);
    }

    private static AttributeData? FirstTokenAttribute(ISymbol member) =>
        member.GetAttributes().FirstOrDefault(attribute => MemberAttributes.Any(attribute.Is));

    private static DiagnosticInfo Unsupported(ISymbol symbol, Location location, string reason) =>
        new(Descriptors.UnsupportedPlace, location, symbol.Name, reason);

    private static string WhyNoPlace(INamedTypeSymbol kinds)
    {
        var types = LexerPlace.Outwards(kinds).ToList();
        if (types.Find(type => type.IsFileLocal) is { } local)
            return $"{local.Name} is visible only in its own file. Replace 'file' with 'internal'.";
        if (types.Find(type => type.Arity > 0) is { } generic)
            return $"it is inside the generic type {generic.Name}. Move the enum out of it.";
        var notPartial = types.Skip(1).Where(type => !LexerPlace.IsPartial(type)).Select(type => type.Name);
        return "it is not visible outside the type around it, where no code can be added. "
            + $"Make {string.Join(" and ", notPartial)} partial.";
    }
}
