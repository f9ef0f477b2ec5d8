namespace Lexing.Generator.Emit;

/// <summary>Names for code in the user's namespace, where only a full name is safe.</summary>
internal static class Names
{
    public const string Generated = "global::Lexing.Generated.";
    public const string Services = "global::Lexing.CompilerServices.";
    public const string CharSpan = "global::System.ReadOnlySpan<char>";
    public const string Inline = "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]";

    /// <summary>For code in our own namespace.</summary>
    public const string ShortInline = "[MethodImpl(MethodImplOptions.AggressiveInlining)]";

    /// <summary>A pattern for any of some rule constants.</summary>
    public static string AnyOf(IEnumerable<string> rules) => string.Join(" or ", rules.Select(rule => Generated + rule));
}
