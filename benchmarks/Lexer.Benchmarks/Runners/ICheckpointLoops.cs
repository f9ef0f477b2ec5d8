namespace Lexing.Benchmarks.Runners;

/// <summary>Ways to use copies of a lexer. Each gives the checksum of <see cref="Plain"/> on the same text.</summary>
internal interface ICheckpointLoops
{
    /// <summary>One lexer after another, with the checksums of the texts merged.</summary>
    Pass Plain(params string[] texts);

    /// <summary>Steps a copy ahead before every token.</summary>
    Pass Peek(string text);

    /// <summary>Keeps a copy at the middle of every <paramref name="period"/> tokens, and goes back to it once from their end.</summary>
    Pass GoBack(string text, int period);

    /// <summary>Eight lexers, one for each text, take a token in turn.</summary>
    Pass TakeTurns(string[] texts);

    /// <summary>Reads the line of every token from a copy, which is then dropped with the lines that it has counted.</summary>
    Pass LineOnCopy(string text);
}
