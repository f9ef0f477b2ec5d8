using Lexing.Core;

namespace Lexing.Import;

/// <summary>A place in a grammar's source. Lines and columns count from 1.</summary>
public readonly record struct SourcePlace(string File, int Line, int Column)
{
    public override string ToString() => $"{Display.Escape(File ?? "")}({Line},{Column})";
}
