namespace Lexing;

/// <summary>Which tokens an edit changed. The tokens after them have only moved.</summary>
/// <param name="Index">The index of the first token that changed.</param>
/// <param name="Removed">How many old tokens are gone from there on.</param>
/// <param name="Added">How many new tokens stand in their place.</param>
public readonly record struct TokenChange(int Index, int Removed, int Added);
