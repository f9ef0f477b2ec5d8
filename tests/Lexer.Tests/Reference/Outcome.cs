namespace Lexing.Tests.Reference;

/// <summary>All that a lexer made of a text: its tokens, and the error that stopped it, if one did.</summary>
internal sealed record Outcome(IReadOnlyList<SeenToken> Tokens, SeenError? Error)
{
    public bool SameAs(Outcome other) => Error == other.Error && Tokens.SequenceEqual(other.Tokens);

    /// <summary>Shows the first place where an outcome departs from this expected one, or gives null.</summary>
    public string? Difference(Outcome actual)
    {
        if (SameAs(actual))
        {
            return null;
        }

        var same = Tokens.Zip(actual.Tokens).TakeWhile(pair => pair.First == pair.Second).Count();
        return $"token {same}\nexpected: {At(this)}\nactual:   {At(actual)}";

        string At(Outcome outcome) => same < outcome.Tokens.Count ? $"{outcome.Tokens[same]}" : $"the end {outcome.Error}";
    }
}

internal readonly record struct SeenToken(string Kind, int Start, int Length, string Text, int Line, int Column);

internal readonly record struct SeenError(long Position, long Line, long Column);
