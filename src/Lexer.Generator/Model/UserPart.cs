using Microsoft.CodeAnalysis;

namespace Lexing.Generator.Model;

/// <summary>What the generator must know of the user's part of one lexer struct.</summary>
/// <param name="Fields">Its fields.</param>
/// <param name="TakenNames">Those of <see cref="OptionalMembers"/> that it already has.</param>
/// <param name="CallbackError">Why a guard or an action cannot be called.</param>
internal sealed record UserPart(EquatableArray<UserField> Fields, EquatableArray<string> TakenNames, string? CallbackError)
{
    /// <summary>Stands for the constructor that takes a mode.</summary>
    public const string ModeConstructor = ".ctor";

    /// <summary>Members that a released lexer may lack. Each is left out where its name is taken, so that old code compiles.</summary>
    public static readonly string[] OptionalMembers = ["Capture", "Consume", "CreateCursor", "PopMode", "PushMode", "SwitchMode"];

    /// <summary>The names of its methods and constructors that have a string parameter.</summary>
    public required EquatableArray<string> StringMethods { get; init; }

    public static IEnumerable<string> StringMethodsIn(INamedTypeSymbol? type) =>
        from method in type?.GetMembers().OfType<IMethodSymbol>() ?? []
        where method.Parameters.Any(parameter => parameter.Type.SpecialType == SpecialType.System_String)
        select method.Name;

    public static IEnumerable<string> NamesTakenIn(INamedTypeSymbol? type, string lexerName)
    {
        var names = OptionalMembers.Where(name => name == lexerName || type?.GetMembers(name).Length > 0);
        bool hasModeConstructor = type is not null
            && type.InstanceConstructors.Any(each => each.Parameters is [_, _, { Type.IsReferenceType: true }, ..]);
        return hasModeConstructor ? names.Append(ModeConstructor) : names;
    }
}
