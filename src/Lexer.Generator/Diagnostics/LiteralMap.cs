using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lexing.Generator.Diagnostics;

/// <summary>Says where each character of a string literal's value is written in the source.</summary>
/// <remarks>The source <c>"a\tb"</c> has a value of three characters, which are written at 1..2, 2..4 and 4..5.</remarks>
internal sealed class LiteralMap
{
    private readonly List<TextSpan> _characters;

    private LiteralMap(SyntaxToken token, List<TextSpan> characters) => (Token, _characters) = (token, characters);

    public SyntaxToken Token { get; }

    public bool IsRegular => Token.IsKind(SyntaxKind.StringLiteralToken) && !Token.IsVerbatimStringLiteral();

    /// <summary>Null for anything but one well-formed literal that is not empty.</summary>
    public static LiteralMap? Of(ExpressionSyntax? expression)
    {
        if (expression is not LiteralExpressionSyntax { Token: { ContainsDiagnostics: false } token })
            return null;
        if (token.Value is not string { Length: > 0 } value)
            return null;

        List<TextSpan> characters = [.. token.Kind() switch
        {
            SyntaxKind.SingleLineRawStringLiteralToken => Each((token.Text.Length - value.Length) / 2, value.Length),
            SyntaxKind.MultiLineRawStringLiteralToken => InLines(token.Text).Take(value.Length),
            _ => token.IsVerbatimStringLiteral() ? InVerbatim(token.Text) : InRegular(token.Text),
        }];
        return characters.Count == value.Length ? new(token, characters) : null;
    }

    /// <summary>The source of the value's characters from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    public TextSpan SourceOf(int start, int end)
    {
        int from = start < _characters.Count ? _characters[start].Start : _characters[^1].End;
        int to = end > start ? _characters[end - 1].End : from;
        return TextSpan.FromBounds(Token.SpanStart + from, Token.SpanStart + to);
    }

    private static IEnumerable<TextSpan> Each(int start, int count) => Enumerable.Range(start, count).Select(at => new TextSpan(at, 1));

    private static IEnumerable<TextSpan> InLines(string text)
    {
        var lines = SourceText.From(text).Lines;
        int indent = lines[^1].ToString().IndexOf('"');
        return lines.Skip(1).Take(lines.Count - 2).SelectMany(line =>
        {
            int start = Math.Min(line.Start + indent, line.End);
            return Each(start, line.EndIncludingLineBreak - start);
        });
    }

    private static IEnumerable<TextSpan> InVerbatim(string text)
    {
        for (int at = 2, length; at < text.Length - 1; at += length)
        {
            length = text[at] == '"' ? 2 : 1;
            yield return new(at, length);
        }
    }

    private static IEnumerable<TextSpan> InRegular(string text)
    {
        for (int at = 1, length; at < text.Length - 1; at += length)
        {
            length = text[at] != '\\' ? 1 : text[at + 1] switch
            {
                'u' => 6,
                'U' => 10,
                'x' => 2 + text.Substring(at + 2, Math.Min(4, text.Length - at - 2)).TakeWhile(Uri.IsHexDigit).Count(),
                _ => 2,
            };
            yield return new(at, length);

            // An escape such as \U0001F680 is the source of both halves of a surrogate pair.
            if (length == 10 && ParseHex(text.Substring(at + 2, 8)) > char.MaxValue)
                yield return new(at, length);
        }
    }

    private static int ParseHex(string digits) => int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
}
