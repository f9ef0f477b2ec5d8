using Lexing.Core;

namespace Lexing.Import;

/// <summary>A part of the source whose effect the imported grammar lacks.</summary>
/// <param name="Place">Where it starts.</param>
/// <param name="Message">What is missing, and what to do about it, in whole sentences.</param>
/// <param name="Code">The source's own text, which the enum keeps in a comment.</param>
public sealed record Untranslated(SourcePlace Place, string Message, string Code = "")
{
    /// <summary>One line that is safe for a terminal, such as <c>Calc.g4(3,9): warning: ...</c>.</summary>
    public override string ToString() => $"{Place}: warning: {Display.Escape(Message)}";
}
