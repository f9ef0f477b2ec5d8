using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexing.Generator.Model;

/// <summary>
/// Finds the ids in <c>[Experimental("ID")]</c> and <c>[Obsolete(DiagnosticId = "ID")]</c>. Generated code must turn those off,
/// since the user cannot add a pragma to it.
/// </summary>
internal static class UserWarnings
{
    public static IEnumerable<string> IdsOn(INamedTypeSymbol kinds, INamedTypeSymbol? userPart)
    {
        var members = userPart is null ? kinds.GetMembers() : kinds.GetMembers().AddRange(userPart.GetMembers());
        var types = members.OfType<IFieldSymbol>().Select(field => field.Type).Append(kinds).Append(userPart);
        return members.Concat(types.Distinct<ITypeSymbol?>(SymbolEqualityComparer.Default).SelectMany(SymbolsInNameOf))
            .SelectMany(symbol => symbol.GetAttributes())
            .Select(IdIn)
            .OfType<string>()
            .Where(SyntaxFacts.IsValidIdentifier)
            .Distinct();
    }

    private static IEnumerable<ISymbol> SymbolsInNameOf(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => SymbolsInNameOf(array.ElementType),
        INamedTypeSymbol { TypeKind: not TypeKind.Error } named =>
            [named, named.ContainingAssembly, .. SymbolsInNameOf(named.ContainingType), .. named.TypeArguments.SelectMany(SymbolsInNameOf)],
        _ => [],
    };

    private static string? IdIn(AttributeData attribute) => attribute.AttributeClass?.Name switch
    {
        "ExperimentalAttribute" => attribute.Text(),
        nameof(ObsoleteAttribute) => attribute.Named<string>("DiagnosticId"),
        _ => null,
    };
}
