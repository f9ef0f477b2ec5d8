using Lexing.Tests.Harness;
using Lexing.Tests.Reference;

namespace Lexing.Tests.Contract;

/// <summary>A text with its tokens written out, which checks the reference lexer as well as the product.</summary>
internal sealed record Example(GrammarSpec Grammar, string Text, (string Kind, string Text)[] Tokens)
{
    public void AssertOn(Subject subject) =>
        Assert.Equal(Tokens, subject.AssertAgrees(Text).Tokens.Select(token => (token.Kind, token.Text)));
}
