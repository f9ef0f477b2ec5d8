using Lexing.Core.Patterns;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexing.Generator.Diagnostics;

/// <summary>A rule's attribute as it is written.</summary>
internal sealed class RuleSource
{
    private readonly SeparatedSyntaxList<AttributeArgumentSyntax> _arguments;
    private readonly LiteralMap? _literal;

    private RuleSource(SeparatedSyntaxList<AttributeArgumentSyntax> arguments)
    {
        _arguments = arguments;
        _literal = LiteralMap.Of(arguments[0].Expression);
    }

    /// <summary>Null where the attribute is half typed, or the compiler has an error of its own for it.</summary>
    public static RuleSource? Of(AttributeData attribute, CancellationToken cancellation)
    {
        var syntax = attribute.ApplicationSyntaxReference?.GetSyntax(cancellation);
        if (syntax is not AttributeSyntax { ArgumentList.Arguments: { Count: > 0 } arguments })
            return null;
        if (syntax.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
            return null;

        bool hasText = attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive }];
        int validNamed = attribute.NamedArguments.Count(argument => argument.Value.Kind != TypedConstantKind.Error);
        return hasText && validNamed == arguments.Count - 1 ? new(arguments) : null;
    }

    /// <summary>The place of a part of the rule's text, or of a named argument where there is no part.</summary>
    public Location Locate(PatternSpan? part, string argumentName = "Options")
    {
        if (part is not { } span)
        {
            var named = _arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == argumentName);
            return (named ?? _arguments[0]).GetLocation();
        }

        var text = _arguments[0].Expression;
        if (_literal is null)
            return text.GetLocation();

        // An empty span would be hard to see, so it is widened to one character.
        int length = _literal.Token.ValueText.Length;
        int start = Math.Min(span.Start, length - 1);
        int end = Math.Min(Math.Max(span.End, start + 1), length);
        return text.SyntaxTree.GetLocation(_literal.SourceOf(start, end));
    }

    public bool IsBackspaceEscape(PatternSpan? part) =>
        _literal is { IsRegular: true } && _arguments[0].SyntaxTree.GetText().ToString(Locate(part).SourceSpan) == @"\b";
}
