using Microsoft.CodeAnalysis;

namespace Lexing.Generator.Model;

/// <summary>A field or auto-property that the user added to a lexer.</summary>
/// <param name="Type">Null where a class cannot keep its value, as for a span.</param>
/// <param name="Name">As C#.</param>
/// <param name="IsReadOnly">Whether it is a readonly field.</param>
internal sealed record UserField(string? Type, string Name, bool IsReadOnly = false);

/// <summary>The user's part of a lexer struct.</summary>
internal sealed class Callbacks(INamedTypeSymbol? userPart, string lexerName)
{
    public const string Guard = nameof(Guard), Action = nameof(Action);

    public IEnumerable<UserField> Fields =>
        from member in userPart?.GetMembers().OfType<IFieldSymbol>() ?? []
        where !member.IsStatic
        let property = member.AssociatedSymbol as IPropertySymbol
        let canBeKept = member is { Type: { IsRefLikeType: false, TypeKind: not (TypeKind.Pointer or TypeKind.FunctionPointer) }, RefKind: RefKind.None }
            && (property is null ? member.CanBeReferencedByName : property.SetMethod is { IsInitOnly: false })
        select new UserField(
            canBeKept ? member.Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) : null,
            LexerPlace.Identifier(property?.Name ?? member.Name),
            member.IsReadOnly);

    /// <summary>Why a rule's guard or action cannot be called, or null if it has none or it can.</summary>
    public string? ErrorIn(Marker rule, string role)
    {
        if (rule.Attribute.Named<string>(role) is not { } name)
            return null;

        var methods = userPart?.GetMembers(name).OfType<IMethodSymbol>().Where(method => method.MethodKind == MethodKind.Ordinary).ToList() ?? [];
        if (methods.Any(method => method is { Arity: 0, Parameters: [], IsAsync: false } && (role == Guard ? method.ReturnType.SpecialType == SpecialType.System_Boolean : method.ReturnsVoid)))
            return null;

        string shown = Core.Display.Escape(name);
        return $"The {role.ToLowerInvariant()} of the rule {rule.Member.Name} {(methods.Count == 0 ? "does not exist" : "has the wrong shape")}. "
            + $"Declare '{(role == Guard ? "bool" : "void")} {shown}()' in 'ref partial struct {lexerName}'.";
    }
}
