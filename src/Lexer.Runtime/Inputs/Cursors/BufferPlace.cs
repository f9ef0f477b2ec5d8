namespace Lexing.Inputs;

/// <summary>A place between two of a cursor's tokens, and how to get there again.</summary>
/// <param name="Index">How many tokens come before it, without trivia.</param>
/// <param name="Position">Where the last of those ends, or where the cursor started.</param>
/// <param name="Checkpoint">The nearest checkpoint at or before it.</param>
/// <param name="Branch">Each change of mode and each split starts a new branch. Within one, an index always has the same token.</param>
internal readonly record struct BufferPlace<TKind>(int Index, int Position, Checkpoint<TKind> Checkpoint, int Branch);
