using System.Collections.Immutable;
using Lexing.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexing.CodeFixes;

/// <summary>Replaces a catch-all rule by <c>TokenUnmatched</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class UnmatchedFix() : RuleFix(FixHints.Unmatched)
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("LEX007");

    /// <summary>None, because an enum can have only one such member.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    private protected override Change? Propose(AttributeSyntax rule, string hint, SemanticModel model)
    {
        // TokenUnmatched has no argument but Skip.
        var kept = rule.ArgumentList!.Arguments.Where(argument => argument.Name() is not (null or "Options")).ToList();
        if (kept.Any(argument => argument.Name() != "Skip"))
            return null;

        var declaration = rule.FirstAncestorOrSelf<EnumDeclarationSyntax>();
        if (declaration is null || model.GetDeclaredSymbol(declaration) is not { } kinds || HasUnmatchedMember(kinds, model))
            return null;

        var arguments = kept.Count == 0 ? null : rule.ArgumentList.WithArguments(SyntaxFactory.SeparatedList(kept));
        var replacement = rule.WithArgumentList(arguments).WithName(rule.NameFor("TokenUnmatched", model)).WithTriviaFrom(rule);
        return new("Use TokenUnmatched", rule, replacement);
    }

    private static bool HasUnmatchedMember(INamedTypeSymbol kinds, SemanticModel model)
    {
        var unmatched = model.Compilation.GetTypeByMetadataName("Lexing.TokenUnmatchedAttribute");
        var attributes = kinds.GetMembers().SelectMany(member => member.GetAttributes());
        return attributes.Any(attribute => SymbolEqualityComparer.Default.Equals(attribute.AttributeClass, unmatched));
    }
}
