namespace Lexing;

/// <summary>What runs the rules of a lexer.</summary>
public enum LexerEngine
{
    /// <summary>One automaton runs every rule that it provably can, and the others run on their regex.</summary>
    Auto,

    /// <summary>Every pattern runs on its own generated regex.</summary>
    Regex,
}
