using Lexing.Generator.Model;

namespace Lexing.Generator.Emit;

/// <summary>Names for code in the user's namespace, where only a full name is safe.</summary>
internal static class Names
{
    public const string Generated = "global::Lexing.Generated.";
    public const string Services = "global::Lexing.CompilerServices.";
    public const string CharSpan = "global::System.ReadOnlySpan<char>";

    public const string Inline = $"[{Compiler}MethodImpl({Compiler}MethodImplOptions.AggressiveInlining)]";

    public const string Compiler = "global::System.Runtime.CompilerServices.";

    public static string Unit(this LexerPlan lexer) => lexer.IsUtf8 ? "byte" : "char";

    public static string ScannerType(this LexerPlan lexer) => $"{Services}Scanner<{lexer.Model.KindType}, {lexer.Unit()}>";

    /// <summary>The argument for the stack of modes. A lexer without one has no field for it.</summary>
    public static string ModesArgument(this LexerPlan lexer) =>
        lexer.HasModeStack ? "ref __modes" : $"ref {Compiler}Unsafe.NullRef<{Services}PushedModes>()";

    /// <summary>The arguments that every step takes.</summary>
    public static string StepArguments(this LexerPlan lexer) =>
        $"{lexer.ModesArgument()}, {(lexer.HasLayout ? "ref __layout" : $"ref {Compiler}Unsafe.NullRef<{Services}Layout>()")}";
}
