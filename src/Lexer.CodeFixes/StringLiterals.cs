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
        var (head, tail) = CommonEnds(old, value);
        var span = map.SourceOf(head, old.Length - tail);
        int start = span.Start - token.SpanStart;
        string source = token.Text.Remove(start, span.Length).Insert(start, Spell(value[head..^tail], map));

        var edited = SyntaxFactory.ParseExpression(source);
        if (edited is not LiteralExpressionSyntax { ContainsDiagnostics: false } literal || literal.Token.ValueText != value)
            edited = SyntaxFactory.ParseExpression(SymbolDisplay.FormatLiteral(value, quote: true));
        return edited.WithTriviaFrom(expression);
    }

    /// <summary>The lengths of the common prefix and of the common suffix, which do not overlap.</summary>
    private static (int Head, int Tail) CommonEnds(string left, string right)
    {
        int shorter = Math.Min(left.Length, right.Length);
        int head = 0, tail = 0;
        while (head < shorter && left[head] == right[head])
            head++;
        while (head + tail < shorter && left[^(tail + 1)] == right[^(tail + 1)])
            tail++;
        return (head, tail);
    }

    private static string Spell(string part, LiteralMap map)
    {
        if (map.IsRegular)
            return SymbolDisplay.FormatLiteral(part, quote: true)[1..^1];
        if (map.Token.IsVerbatimStringLiteral())
            return part.Replace("\"", "\"\"");

        // Each line of a raw string is indented as its closing quotes are.
        string text = map.Token.Text;
        string indent = text[(text.LastIndexOf('\n') + 1)..].TrimEnd('"');
        return part.Replace("\n", "\n" + indent);
    }
}
