using System.Globalization;
using Lexing.Generator.Model;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexing.Generator.Emit;

/// <summary>Names for code in the user's namespace, where only a full name is safe.</summary>
internal static class Names
{
    public const string Generated = "global::Lexing.Generated.";
    public const string Services = "global::Lexing.CompilerServices.";
    public const string CharSpan = "global::System.ReadOnlySpan<char>";

    public const string Inline = $"[{Compiler}MethodImpl({Compiler}MethodImplOptions.AggressiveInlining)]";

    public const string Compiler = "global::System.Runtime.CompilerServices.";

    /// <summary>A name, with an @ if it is a keyword.</summary>
    public static string Identifier(string name)
    {
        bool isKeyword = SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None
            || SyntaxFacts.GetContextualKeywordKind(name) != SyntaxKind.None;
        return isKeyword ? "@" + name : name;
    }

    public static string TypeName(this LexerPlan lexer) => Identifier(lexer.Model.Place.Name);

    /// <summary>The expression for a member of the enum: its name, or else a cast of its value.</summary>
    public static string Kind(this LexerPlan lexer, KindMember member) => member.Name is { } name
        ? $"{lexer.Model.KindType}.{Identifier(name)}"
        : $"({lexer.Model.KindType})({Convert.ToString(member.Value, CultureInfo.InvariantCulture)})";

    /// <summary>The arguments of a <c>TokenPairs</c>.</summary>
    public static string PairArguments(this LexerPlan lexer, string separator) =>
        string.Join(separator, lexer.Model.Pairs.Select(pair => $"({lexer.Kind(pair.Opener)}, {lexer.Kind(pair.Closer)})"));

    public static string Unit(this LexerPlan lexer) => lexer.IsUtf8 ? "byte" : "char";

    public static string ScannerType(this LexerPlan lexer) => $"{Services}Scanner<{lexer.Model.KindType}, {lexer.Unit()}>";

    /// <summary>The argument for the stack of modes. A lexer without one has no field for it.</summary>
    public static string ModesArgument(this LexerPlan lexer) => lexer.HasModeStack ? "ref __modes" : NullRef("PushedModes");

    /// <summary>The arguments that every step takes.</summary>
    public static string StepArguments(this LexerPlan lexer) =>
        $"{lexer.ModesArgument()}, {(lexer.HasLayout ? "ref __layout" : NullRef("Layout"))}";

    private static string NullRef(string type) => $"ref {Compiler}Unsafe.NullRef<{Services}{type}>()";
}
