using Microsoft.CodeAnalysis;

namespace Lexing.Generator.Model;

/// <summary>A field or auto-property that the user added to a lexer.</summary>
/// <param name="Type">The full name of its type. Null where a class cannot keep its value, as for a span.</param>
/// <param name="Name">Its name.</param>
/// <param name="IsReadOnly">Whether it is a readonly field.</param>
internal sealed record UserField(string? Type, string Name, bool IsReadOnly = false);

/// <summary>Reads the user's part of a lexer struct.</summary>
internal sealed class Callbacks(INamedTypeSymbol? userPart, string lexerName)
{
    public const string Guard = nameof(Guard), Action = nameof(Action);

    public INamedTypeSymbol? Symbol => userPart;

    public UserPart ToModel(IEnumerable<MemberAttribute> rules)
    {
        var fields = userPart?.GetMembers().OfType<IFieldSymbol>().Where(each => !each.IsStatic).Select(Read) ?? [];
        return new(new(fields), new(UserPart.NamesTakenIn(userPart, lexerName)), ErrorsIn(rules).FirstOrDefault().Message)
        {
            StringMethods = new(UserPart.StringMethodsIn(userPart)),
        };
    }

    public IEnumerable<(MemberAttribute Rule, string Role, string Message)> ErrorsIn(IEnumerable<MemberAttribute> rules) =>
        from rule in rules
        from role in new[] { Guard, Action }
        let message = ErrorIn(rule, role)
        where message is not null
        select (rule, role, message);

    /// <summary>Why a rule's guard or action cannot be called, or null if it has none or it can.</summary>
    public string? ErrorIn(MemberAttribute rule, string role)
    {
        if (rule.Attribute.Named<string>(role) is not { } name)
            return null;

        var members = userPart?.GetMembers(name) ?? Enumerable.Empty<ISymbol>();
        var methods = members.OfType<IMethodSymbol>().Where(method => method.MethodKind == MethodKind.Ordinary).ToList();
        if (methods.Exists(method => HasSignatureFor(role, method)))
            return null;

        string reason = methods.Count == 0 ? "does not exist" : "has the wrong shape";
        string signature = $"{(role == Guard ? "bool" : "void")} {Core.Display.Escape(name)}()";
        return $"The {role.ToLowerInvariant()} of the rule {rule.Member.Name} {reason}. "
            + $"Declare '{signature}' in 'ref partial struct {lexerName}'.";
    }

    private static bool HasSignatureFor(string role, IMethodSymbol method) =>
        method is { Arity: 0, Parameters: [], IsAsync: false }
        && (role == Guard ? method.ReturnType.SpecialType == SpecialType.System_Boolean : method.ReturnsVoid);

    /// <summary>The backing field of an auto-property goes by the property's name.</summary>
    private static UserField Read(IFieldSymbol field)
    {
        var property = field.AssociatedSymbol as IPropertySymbol;
        bool isPointer = field.Type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer;
        bool fitsInClass = !isPointer && !field.Type.IsRefLikeType && field.RefKind == RefKind.None;
        bool canBeSet = property is null ? field.CanBeReferencedByName : property.SetMethod is { IsInitOnly: false };
        string? type = fitsInClass && canBeSet ? field.Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) : null;
        return new(type, property?.Name ?? field.Name, field.IsReadOnly);
    }
}
