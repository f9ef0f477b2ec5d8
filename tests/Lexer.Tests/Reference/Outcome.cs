namespace Lexing.Tests.Reference;

/// <summary>All that a lexer made of a text: its tokens, and the error that stopped it, if one did.</summary>
internal sealed record Outcome(IReadOnlyList<SeenToken> Tokens, SeenError? Error)
{
    public bool SameAs(Outcome other) => Error == other.Error && Tokens.SequenceEqual(other.Tokens);
}

internal readonly record struct SeenToken(string Kind, int Start, int Length, string Text, int Line, int Column);

internal readonly record struct SeenError(long Position, long Line, long Column);
