using System.ComponentModel;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: how a step ended.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum StepResult
{
    /// <summary>There is no token: the text has ended, cannot be lexed, or has not come yet.</summary>
    Stopped,

    /// <summary>There is a new current token.</summary>
    Token,

    /// <summary>The lexer must run a guard or an action, and then step again.</summary>
    NeedsCallback,
}
