using System.Runtime.InteropServices;

namespace Lexing.Stepping;

[StructLayout(LayoutKind.Auto)]
internal partial struct Progress
{
    /// <summary>The cursor's copy of its span. A new span always begins with a new progress.</summary>
    public string? RegexText;
}
