using Lexing.Core;

namespace Lexing.Import;

/// <summary>A grammar cannot be imported. The message is one line that is safe for a terminal: <c>Calc.g4(3,9): error: ...</c>.</summary>
public sealed class ImportException(SourcePlace place, string reason) : Exception($"{place}: error: {Display.Escape(reason)}")
{
    public SourcePlace Place => place;

    /// <summary>The message without the place.</summary>
    public string Reason { get; } = Display.Escape(reason);
}
