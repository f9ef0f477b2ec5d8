namespace Lexing;

/// <summary>The input cannot be lexed. The message names the cause and the place.</summary>
public sealed class LexerException : Exception
{
    internal LexerException(string message, long position, int line, int column)
        : base(message) => (Position, Line, Column) = (position, line, column);

    /// <summary>The offset of the fault in the input, counted from 0.</summary>
    public long Position { get; }

    /// <summary>The line of the fault, counted from 1.</summary>
    public int Line { get; }

    /// <summary>The column of the fault, counted from 1 in UTF-16 code units.</summary>
    public int Column { get; }
}
