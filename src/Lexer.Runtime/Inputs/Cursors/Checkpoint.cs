using Lexing.CompilerServices;

namespace Lexing.Inputs;

/// <summary>A place from which a cursor can lex again: the start of its text, or the end of a token that is not trivia.</summary>
/// <param name="State">The lexer's state there. It is shared, and never changes.</param>
/// <param name="Position">The offset in the text.</param>
/// <param name="Index">How many tokens come before it, without trivia.</param>
internal readonly record struct Checkpoint<TKind>(Resumable<TKind> State, int Position, int Index);
