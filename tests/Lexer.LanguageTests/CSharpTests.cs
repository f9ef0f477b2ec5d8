using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexing.LanguageTests;

public class CSharpTests(ITestOutputHelper output)
{
    private static readonly CSharpParseOptions Options = new(LanguageVersion.Preview, DocumentationMode.None);

    private readonly Comparison _comparison = new(Lex);

    public static TheoryData<string> Cases =>
    [
        """f(@"a""b\", "a\"b"u8, '\'', @"", "", @class, \u0061b);""",
        """f($"a{b}c{{d}}{e,5:N2}{(f ? g : h)}\"{i:hh\\:mm}{{{j}}}\\", $"");""",
        """f($"a{$"b{c:x}{"}"}"}d{new[] { 1 }[0]}{g(x: 1)}{h /* } */}");""",
        "f($@\"a\"\"\n{b}\\\", @$\"{c:d}\"\"\", $@\"\"\"\");",
        """"" f("""a"b""c""", """"a"""b""""u8, $"""a"{b:c}""d""", $$"""{a}{{b}}{{{c:d}}}"""); """"",
        "f(\"\"\"\n  a\n  \"\"\", $$\"\"\" \n  {{a}}\n\n  {b} {{$\"\"\"{c}\"\"\"}}\n  \"\"\");",
        "#nullable enable\n#if A // b\nint c;\n#else\nint d;\n#endif\n  #region e f\n#endregion\n#pragma warning disable X // y\n",
        "f(1..2, 1.e, .5f, 1_0.0e-3m, 0x_Ful, 0b1L, 1.ToString(), a?.b ?? c, a ? .5 : 1);",
        "List<List<int>> a = b >> 1 >>> 2; a >>= 1; a >>>= 1; a <<= 1; a ??= global::B.c; /** d */ /// e\n",
    ];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Hard_cases_agree_with_Roslyn(string text)
    {
        Assert.DoesNotContain(CSharpSyntaxTree.ParseText(text, Options).GetDiagnostics(), found =>
            found.Severity == DiagnosticSeverity.Error);
        foreach (string variant in new[] { text, text.ReplaceLineEndings("\r\n") })
            _comparison.Add(variant, variant, Roslyn(variant));
        _comparison.AssertAgreement(output);
    }

    [Fact]
    public void This_repository_agrees_with_Roslyn()
    {
        var files = Directory.EnumerateFiles(Machine.Checkout, "*.cs", SearchOption.AllDirectories)
            .Where(file => !Path.GetRelativePath(Machine.Checkout, file).Split(Path.DirectorySeparatorChar)
            .Any(part => part is "bin" or "obj" or "artifacts"));
        foreach (string file in files)
        {
            string text = File.ReadAllText(file);
            _comparison.Add(file, text, Roslyn(text));
        }

        _comparison.AssertAgreement(output, minimumFiles: 100);
    }

    private static IEnumerable<Piece> Lex(string text) => CSharpLexer.Tokenize(text).Select(token => new Piece(token.Kind switch
    {
        CSharp.ContextualKeyword => "Name",
        >= CSharp.OpenHole and <= CSharp.Operator and not CSharp.InterpolationText => "Operator",
        var kind => kind.ToString(),
    }, token.Start, token.End));

    // Only the parser takes interpolated strings apart, so the tokens come from a tree.
    private static List<Piece> Roslyn(string text) =>
    [
        .. CSharpSyntaxTree.ParseText(text, Options).GetRoot().DescendantTokens()
            .SelectMany(token =>
                token.LeadingTrivia.SelectMany(Pieces).Concat(Pieces(token)).Concat(token.TrailingTrivia.SelectMany(Pieces))),
    ];

    private static IEnumerable<Piece> Pieces(SyntaxTrivia trivia) => trivia.Kind() switch
    {
        SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia => [],
        SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia => [new("Comment", trivia.SpanStart, trivia.Span.End)],
        SyntaxKind.DisabledTextTrivia =>
            Roslyn(trivia.ToString()).Select(piece => new Piece(piece.Class, piece.Start + trivia.SpanStart, piece.End + trivia.SpanStart)),
        _ when trivia.IsDirective =>
            [new("Directive", trivia.SpanStart, trivia.FullSpan.Start + trivia.ToFullString().TrimEnd('\r', '\n').Length)],
        var kind => [new(kind.ToString(), trivia.SpanStart, trivia.Span.End)],
    };

    private static IEnumerable<Piece> Pieces(SyntaxToken token)
    {
        var (start, end, type) = (token.SpanStart, token.Span.End, ClassOf(token.Kind()));

        // The parser joins what the tokenizer gave as several tokens.
        for (; type == "Operator" && token.Text.AsSpan(start - token.SpanStart).StartsWith(">>"); start++)
            yield return new(type, start, start + 1);
        if (end > start)
            yield return new(type, start, end);
    }

    private static string ClassOf(SyntaxKind kind) => kind switch
    {
        SyntaxKind.IdentifierToken or SyntaxKind.UnderscoreToken => "Name",
        SyntaxKind.NumericLiteralToken => "Number",
        SyntaxKind.CharacterLiteralToken => "Character",
        SyntaxKind.InterpolatedStringTextToken => "InterpolationText",
        SyntaxKind.InterpolatedStringEndToken or SyntaxKind.InterpolatedRawStringEndToken => "InterpolationEnd",
        _ when SyntaxFacts.IsReservedKeyword(kind) => "Keyword",
        _ when SyntaxFacts.IsContextualKeyword(kind) => "Name",
        _ when SyntaxFacts.IsPunctuation(kind) => "Operator",
        _ when kind.ToString().EndsWith("StringStartToken", StringComparison.Ordinal) => "InterpolationStart",
        _ when kind.ToString().EndsWith("StringLiteralToken", StringComparison.Ordinal) => "String",
        _ => kind.ToString(),
    };
}
