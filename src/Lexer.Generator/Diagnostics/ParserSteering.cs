using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexing.Generator.Diagnostics;

/// <summary>Finds code that enters a lexer's modes from outside its rules. It goes by names alone, so it may find too much.</summary>
internal static class ParserSteering
{
    public static bool MayEnter(IReadOnlyCollection<string> modes, Compilation compilation, CancellationToken cancellation) =>
        compilation.SyntaxTrees
            .SelectMany(tree => tree.GetRoot(cancellation).DescendantNodes())
            .Any(node => node switch
            {
                InvocationExpressionSyntax { ArgumentList.Arguments: [var mode] } call when ChangesMode(call.Expression) =>
                    mode.Expression is not LiteralExpressionSyntax || IsOneOf(modes, mode),
                BaseObjectCreationExpressionSyntax { ArgumentList.Arguments: [_, _, var mode] } => IsOneOf(modes, mode),
                _ => false,
            });

    /// <summary>The generated code's own calls, which go to its scanner, do not count.</summary>
    private static bool ChangesMode(ExpressionSyntax method) =>
        method.GetLastToken().ValueText is "SwitchMode" or "PushMode" && method.GetFirstToken().ValueText != "__scanner";

    private static bool IsOneOf(IReadOnlyCollection<string> modes, ArgumentSyntax argument) =>
        argument.Expression is LiteralExpressionSyntax literal && modes.Contains(literal.Token.ValueText);
}
