using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexing.Generator.Model;

/// <summary>Where a lexer is declared.</summary>
/// <param name="Name">The lexer's name, as C#.</param>
/// <param name="Accessibility">Its modifiers.</param>
/// <param name="Scopes">The heads of the namespace and the types around it, outermost first.</param>
/// <param name="UniqueName">An identifier that no other lexer has, whatever the case or the assembly.</param>
internal sealed record LexerPlace(string Name, string Accessibility, EquatableArray<string> Scopes, string UniqueName)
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
        var scopes = Outwards(home as INamedTypeSymbol).Select(type => $"partial {KeywordOf(type)} {Identifier(type.Name)}").ToList();
        if (!kinds.ContainingNamespace.IsGlobalNamespace)
            scopes.Add($"namespace {kinds.ContainingNamespace.ToDisplayString()}");
        scopes.Reverse();

        string accessibility = home is INamedTypeSymbol ? SyntaxFacts.GetText(kinds.DeclaredAccessibility)
            : Outwards(kinds).All(type => type.DeclaredAccessibility == Microsoft.CodeAnalysis.Accessibility.Public) ? "public" : "internal";
        return new(Identifier(name), accessibility, new(scopes), $"{name}_{Hash($"{kinds.ContainingAssembly.Name}/{kinds.ToDisplayString()}")}")
        {
            IsObsolete = Outwards(kinds).SelectMany(type => type.GetAttributes())
                .Any(attribute => attribute is { AttributeClass.Name: nameof(ObsoleteAttribute), ConstructorArguments: [_, { Kind: TypedConstantKind.Primitive, Value: true }] }),
        };
    }

    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None && SyntaxFacts.GetContextualKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    public static IEnumerable<INamedTypeSymbol> Outwards(INamedTypeSymbol? type)
    {
        for (; type is not null; type = type.ContainingType)
            yield return type;
    }

    public static bool IsPartial(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.All(part => part.GetSyntax() is TypeDeclarationSyntax syntax && syntax.Modifiers.Any(SyntaxKind.PartialKeyword));

    private static bool IsVisibleInAssembly(INamedTypeSymbol type) => type.DeclaredAccessibility
        is Microsoft.CodeAnalysis.Accessibility.Public or Microsoft.CodeAnalysis.Accessibility.Internal or Microsoft.CodeAnalysis.Accessibility.ProtectedOrInternal;

    private static string KeywordOf(INamedTypeSymbol type) => (type.TypeKind, type.IsRecord) switch
    {
        (TypeKind.Interface, _) => "interface",
        (TypeKind.Struct, true) => "record struct",
        (TypeKind.Struct, false) => "struct",
        (_, true) => "record",
        _ => "class",
    };

    /// <summary>FNV-1a, because <c>GetHashCode</c> changes from run to run.</summary>
    private static string Hash(string text) =>
        text.Aggregate(2166136261u, (hash, c) => unchecked((hash ^ c) * 16777619)).ToString("X8", CultureInfo.InvariantCulture);
}
