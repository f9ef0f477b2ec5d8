using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Lexing.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexing.CodeFixes;

/// <summary>Turns a <c>TokenPattern</c> into a <c>TokenLiteral</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class LiteralFix() : RuleFix(FixHints.Literal)
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create("LEX001", "LEX002", "LEX003", "LEX004", "LEX007", "LEX010");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => OncePerRule();

    private protected override Change? Propose(AttributeSyntax rule, string hint, SemanticModel model)
    {
        var arguments = rule.ArgumentList!.Arguments;
        var first = arguments[0];
        if (model.GetConstantValue(first.Expression).Value is not string pattern)
            return null;
        var text = pattern == hint ? first.Expression : StringLiterals.WithValue(first.Expression, hint);
        if (text is null)
            return null;

        if (arguments.FirstOrDefault(argument => argument.Name() == "Options") is { } options)
        {
            // A pattern with an inline option gets this hint only if it is case-sensitive, as (?-i)if is.
            bool ignoresCase = model.GetConstantValue(options.Expression).Value is int flags
                && ((RegexOptions)flags).HasFlag(RegexOptions.IgnoreCase) && !pattern.Contains("(?");
            arguments = ignoresCase ? arguments.Replace(options, AsIgnoreCase(options)) : arguments.Remove(options);
        }

        var label = first.NameColon?.WithName(SyntaxFactory.IdentifierName("text").WithTriviaFrom(first.NameColon.Name));
        arguments = arguments.Replace(arguments[0], first.WithExpression(text).WithNameColon(label));
        var literal = rule.WithArgumentList(rule.ArgumentList.WithArguments(arguments)).WithName(rule.NameFor("TokenLiteral", model));
        return new("Make it a TokenLiteral", rule, literal);
    }

    private static AttributeArgumentSyntax AsIgnoreCase(AttributeArgumentSyntax options) => options
        .WithNameEquals(options.NameEquals!.WithName(SyntaxFactory.IdentifierName("IgnoreCase").WithTriviaFrom(options.NameEquals.Name)))
        .WithExpression(SyntaxFactory.ParseExpression("true").WithTriviaFrom(options.Expression));
}
