using Microsoft.CodeAnalysis;

namespace Lexing.Generator.Model;

/// <summary>The user's part of a lexer struct.</summary>
internal sealed class Callbacks(INamedTypeSymbol? userPart, string lexerName)
{
    public const string Guard = nameof(Guard), Action = nameof(Action);

    /// <summary>Why a rule's guard or action cannot be called, or null if it has none or it can.</summary>
    public string? ProblemWith(Marker rule, string role)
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
