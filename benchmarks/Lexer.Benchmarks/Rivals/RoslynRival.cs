using Lexing.Benchmarks.Runners;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexing.Benchmarks.Rivals;

/// <summary>The C# compiler's lexer. Its kinds are its own and its comments are trivia, so its checksum is not ours.</summary>
internal static class RoslynRival
{
    // Otherwise it would parse the XML in doc comments.
    private static readonly CSharpParseOptions Options = new(documentationMode: DocumentationMode.None);

    public static Pass LoadEach(string[] texts) => () =>
    {
        var checksum = default(Checksum);
        foreach (var text in texts)
        {
            foreach (var token in SyntaxFactory.ParseTokens(text, options: Options))
            {
                var span = token.Span;
                checksum = checksum.Add(token.RawKind, span.Start, span.Length);
            }
        }

        return checksum;
    };
}
