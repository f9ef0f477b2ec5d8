using Lexing.Generator.Model;
using Microsoft.CodeAnalysis;

namespace Lexing.Generator.Diagnostics;

/// <summary>An error for the generator to report. Unlike a <see cref="Diagnostic"/> it compares by value, so it can be cached.</summary>
internal sealed record DiagnosticInfo(DiagnosticDescriptor Descriptor, Location Location, EquatableArray<string> Arguments)
{
    public DiagnosticInfo(DiagnosticDescriptor descriptor, Location location, params string[] arguments)
        : this(descriptor, location, new EquatableArray<string>(arguments))
    {
    }

    public Diagnostic ToDiagnostic() => Diagnostic.Create(Descriptor, Location, [.. Arguments]);
}
