using Lexing.Generator.Model;
using Microsoft.CodeAnalysis;

namespace Lexing.Generator.Diagnostics;

/// <summary>Finds what already has the name that a lexer wants.</summary>
internal static class NameClash
{
    private static readonly string[] OwnMembers =
    [
        "Kind", "Start", "Length", "Text", "Line", "Column", "Current", "GetEnumerator", "MoveNext", "Fill", "Tokenize", "IsMatch",
        "Capture", "Open", "Mode", "Pairs", "CreateDocument", "PreviousKind", "Peek", "IsNext", "Consume", "TryConsume", "ConsumeThrough",
        "ConsumeUntil", "ConsumeUntilAny", "ConsumeNested", "SkipToken", "Fail", "PushMode", "PopMode", "SwitchMode",
    ];

    /// <summary>What is wrong with the name, or null if it is free.</summary>
    public static string? Find(LexerDeclaration lexer, INamespaceOrTypeSymbol home)
    {
        if (Find(lexer, home, lexer.Name) is { } clash)
            return clash;
        if (lexer.Utf8Name is { } name && Find(lexer, home, name) is { } utf8Clash)
            return $"needs the name {name} for UTF-8, and that {utf8Clash}";
        return null;
    }

    private static string? Find(LexerDeclaration lexer, INamespaceOrTypeSymbol home, string name)
    {
        if (OwnMembers.Contains(name))
            return "is the name of one of its own members";
        if (home is INamedTypeSymbol && home.Name == name)
            return "is the name of the type around it";
        if (home.GetMembers(name).FirstOrDefault(member => !CanShareName(member)) is { } taken)
            return $"is taken by the {NounFor(taken)} {taken.ToDisplayString()}";

        // The first lexer to want a name keeps it.
        var first = EnumsIn(home)
            .Where(kinds => WantsName(kinds, home, name))
            .OrderBy(kinds => kinds.Locations[0].SourceTree?.FilePath, StringComparer.Ordinal)
            .ThenBy(kinds => kinds.Locations[0].SourceSpan.Start)
            .FirstOrDefault();
        if (first is null || SymbolEqualityComparer.Default.Equals(first, lexer.Kinds))
            return null;
        return $"is taken by the lexer for {first.ToDisplayString()}";
    }

    private static bool WantsName(INamedTypeSymbol kinds, INamespaceOrTypeSymbol home, string name)
    {
        // This cheap test saves reading the declaration of every enum in the namespace.
        bool mayWant = kinds.Name + "Lexer" == name || kinds.GetAttributes().Any(attribute => attribute.Named<string>("Name") == name);
        return mayWant
            && LexerDeclaration.Read(kinds)?.Name == name
            && SymbolEqualityComparer.Default.Equals(LexerPlace.HomeOf(kinds), home);
    }

    private static string NounFor(ISymbol symbol) => symbol switch
    {
        INamespaceSymbol => "namespace",
        ITypeSymbol => "type",
        _ => "member",
    };

    private static bool CanShareName(ISymbol member) =>
        member is INamedTypeSymbol type && (type.Arity > 0 || type.IsFileLocal || IsUserPart(type));

    /// <summary>A partial struct is the user's own part of the lexer.</summary>
    private static bool IsUserPart(INamedTypeSymbol type) =>
        type is { TypeKind: TypeKind.Struct, IsRecord: false, IsReadOnly: false } && LexerPlace.IsPartial(type);

    private static IEnumerable<INamedTypeSymbol> EnumsIn(INamespaceOrTypeSymbol scope) =>
        scope.GetTypeMembers().SelectMany(type => type.TypeKind == TypeKind.Enum ? [type] : EnumsIn(type));
}
