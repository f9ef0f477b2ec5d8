using System.Collections.Immutable;
using Lexing.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexing.CodeFixes;

/// <summary>Replaces a pattern by the corrected one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class PatternFix() : RuleFix(FixHints.Pattern)
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create("LEX001", "LEX003", "LEX005", "LEX007", "LEX008", "LEX009", "LEX027", "LEX028", "LEX029", "LEX030");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => OncePerRule();

    private protected override Change? Propose(AttributeSyntax rule, string hint, SemanticModel model)
    {
        var old = rule.ArgumentList!.Arguments[0].Expression;
        return StringLiterals.WithValue(old, hint) is { } corrected ? new("Mend the pattern", old, corrected) : null;
    }
}
