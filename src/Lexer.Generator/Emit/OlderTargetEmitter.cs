using Lexing.Generator.Hosting;
using Lexing.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexing.Generator.Emit;

/// <summary>
/// Adds to a lexer's file what it needs on netstandard2.0 and .NET Framework, so that no other emitter need know of them.
/// </summary>
internal static class OlderTargetEmitter
{
    /// <summary>File-local, so that it cannot clash with a polyfill of the user's. The compiler knows it by its name.</summary>
    private const string DoesNotReturn = """

        namespace System.Diagnostics.CodeAnalysis
        {
            [global::System.AttributeUsage(global::System.AttributeTargets.Method)]
            file sealed class DoesNotReturnAttribute : global::System.Attribute
            {
            }
        }

        """;

    public static string Complete(string file, LexerPlan lexer, Target target)
    {
        if (target.NeedsStringOverloads)
            file = AddStringOverloads(file, lexer);
        return lexer.HasCallbacks && !target.HasDoesNotReturn ? file + DoesNotReturn : file;
    }

    /// <summary>
    /// There a string does not convert to a span before C# 14. So each member that takes a span of characters gets an overload:
    /// <c>Tokenize(string text) => Tokenize(AsSpan(text))</c>. One that the user's part may already have is left out.
    /// </summary>
    private static string AddStringOverloads(string file, LexerPlan lexer)
    {
        var type = SyntaxFactory.ParseCompilationUnit(file).DescendantNodes().OfType<StructDeclarationSyntax>()
            .First(declaration => declaration.Modifiers.Any(SyntaxKind.RefKeyword));
        var overloads = type.Members.OfType<BaseMethodDeclarationSyntax>()
            .Where(method => method.ParameterList.Parameters.Any(IsCharSpan))
            .Where(method => !lexer.Model.UserPart.StringMethods.Contains(NameOf(method)))
            .Select(Overload);
        return file.Insert(type.CloseBraceToken.FullSpan.Start, string.Concat(overloads));
    }

    private static bool IsCharSpan(ParameterSyntax parameter) => parameter.Type!.ToString() == Names.CharSpan;

    private static string NameOf(BaseMethodDeclarationSyntax method) =>
        method is MethodDeclarationSyntax named ? named.Identifier.Text : WellKnownMemberNames.InstanceConstructorName;

    private static string Overload(BaseMethodDeclarationSyntax method)
    {
        // The head keeps the member's documentation, attributes, modifiers and name.
        string head = method.ToFullString().Substring(0, method.ParameterList.SpanStart - method.FullSpan.Start);
        var parameters = method.ParameterList.Parameters;
        string declared = string.Join(", ", parameters.Select(each => IsCharSpan(each) ? $"string {each.Identifier}" : $"{each}"));
        string passed = string.Join(", ", parameters.Select(each =>
            IsCharSpan(each) ? $"global::System.MemoryExtensions.AsSpan({each.Identifier})" : $"{each.Identifier}"));
        string body = method is ConstructorDeclarationSyntax ? $": this({passed}) {{ }}" : $"=> {NameOf(method)}({passed});";
        return $"{head}({declared}) {body}\n";
    }
}
