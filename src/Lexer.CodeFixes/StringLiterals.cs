using Lexing.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexing.CodeFixes;

internal static class StringLiterals
{
    /// <summary>
    /// Rewrites only the part of a literal that changes, so that its style, escapes and layout stay. Where that style
    /// cannot hold the value, the result is a regular string. Null for an expression that is not a literal.
    /// </summary>
    public static ExpressionSyntax? WithValue(ExpressionSyntax expression, string value)
    {
        if (LiteralMap.Of(expression) is not { Token: var token } map)
            return null;

        string old = token.ValueText;
        int shorter = Math.Min(old.Length, value.Length), head = 0, tail = 0;
        while (head < shorter && old[head] == value[head])
            head++;
        while (head + tail < shorter && old[^(tail + 1)] == value[^(tail + 1)])
            tail++;

        var span = map.SourceOf(head, old.Length - tail);
        int start = span.Start - token.SpanStart;
        var edited = SyntaxFactory.ParseExpression(token.Text.Remove(start, span.Length).Insert(start, Spell(value[head..^tail], map)));
        bool isRight = edited is LiteralExpressionSyntax { ContainsDiagnostics: false } literal && literal.Token.ValueText == value;
        return (isRight ? edited : SyntaxFactory.ParseExpression(SymbolDisplay.FormatLiteral(value, quote: true))).WithTriviaFrom(expression);
    }

    private static string Spell(string part, LiteralMap map)
    {
        if (map.IsRegular)
            return SymbolDisplay.FormatLiteral(part, quote: true)[1..^1];
        if (map.Token.IsVerbatimStringLiteral())
            return part.Replace("\"", "\"\"");

        string text = map.Token.Text, indent = text[(text.LastIndexOf('\n') + 1)..].TrimEnd('"');
        return part.Replace("\n", "\n" + indent);
    }
}
