using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexing.Generator.Model;

/// <summary>A type that the lexer is nested in.</summary>
internal sealed record OuterType(string Name, TypeKind Kind, bool IsRecord);

/// <summary>Where a lexer is declared.</summary>
/// <param name="Name">The lexer's name.</param>
/// <param name="Accessibility">Who can use it.</param>
/// <param name="Namespace">Null for the global namespace.</param>
/// <param name="OuterTypes">The types around it, outermost first.</param>
/// <param name="UniqueName">An identifier that no other lexer has, whatever the case or the assembly.</param>
internal sealed record LexerPlace(
    string Name, Accessibility Accessibility, string? Namespace, EquatableArray<OuterType> OuterTypes, string UniqueName)
{
    /// <summary>Whether naming the enum is an error in all but obsolete code.</summary>
    public bool IsObsolete { get; private init; }

    /// <summary>
    /// The type or namespace to declare the lexer in: beside the enum if code can be added there, or else in the
    /// namespace if the enum can be named from there. Null if neither will do.
    /// </summary>
    public static INamespaceOrTypeSymbol? HomeOf(INamedTypeSymbol kinds)
    {
        var types = Outwards(kinds).ToList();
        if (types.Any(type => type.IsFileLocal || type.Arity > 0))
            return null;
        if (types.Skip(1).All(IsPartial))
            return (INamespaceOrTypeSymbol)kinds.ContainingSymbol;
        return types.All(IsVisibleInAssembly) ? kinds.ContainingNamespace : null;
    }

    public static LexerPlace In(INamespaceOrTypeSymbol home, INamedTypeSymbol kinds, string name)
    {
        var outerTypes = Outwards(home as INamedTypeSymbol).Reverse()
            .Select(type => new OuterType(type.Name, type.TypeKind, type.IsRecord));
        string? namespaceName = kinds.ContainingNamespace.IsGlobalNamespace ? null : kinds.ContainingNamespace.ToDisplayString();
        string hash = Hash($"{kinds.ContainingAssembly.Name}/{kinds.ToDisplayString()}");
        return new(name, AccessibilityIn(home, kinds), namespaceName, new(outerTypes), $"{name}_{hash}")
        {
            IsObsolete = Outwards(kinds).SelectMany(type => type.GetAttributes()).Any(IsObsoleteAsError),
        };
    }

    /// <summary>A type and the types around it, innermost first.</summary>
    public static IEnumerable<INamedTypeSymbol> Outwards(INamedTypeSymbol? type)
    {
        for (; type is not null; type = type.ContainingType)
            yield return type;
    }

    public static bool IsPartial(INamedTypeSymbol type) => type.DeclaringSyntaxReferences
        .All(part => part.GetSyntax() is TypeDeclarationSyntax syntax && syntax.Modifiers.Any(SyntaxKind.PartialKeyword));

    private static bool IsVisibleInAssembly(INamedTypeSymbol type) =>
        type.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal or Accessibility.ProtectedOrInternal;

    /// <summary>A lexer is as visible as its enum.</summary>
    private static Accessibility AccessibilityIn(INamespaceOrTypeSymbol home, INamedTypeSymbol kinds)
    {
        if (home is INamedTypeSymbol)
            return kinds.DeclaredAccessibility;
        bool isPublic = Outwards(kinds).All(type => type.DeclaredAccessibility == Accessibility.Public);
        return isPublic ? Accessibility.Public : Accessibility.Internal;
    }

    private static bool IsObsoleteAsError(AttributeData attribute) =>
        attribute.AttributeClass?.Name == nameof(ObsoleteAttribute)
        && attribute.ConstructorArguments is [_, { Kind: TypedConstantKind.Primitive, Value: true }];

    /// <summary>FNV-1a, because <c>GetHashCode</c> changes from run to run.</summary>
    private static string Hash(string text) =>
        text.Aggregate(2166136261u, (hash, c) => unchecked((hash ^ c) * 16777619)).ToString("X8", CultureInfo.InvariantCulture);
}
