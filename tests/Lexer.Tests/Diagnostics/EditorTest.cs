using Lexing.Generator.Diagnostics;
using Lexing.Tests.Harness;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;

namespace Lexing.Tests.Diagnostics;

/// <summary>Runs the analyzer and a fix on source where <c>{|LEX001:this|}</c> marks a diagnostic. It downloads nothing.</summary>
internal sealed class EditorTest<TFix> : CSharpCodeFixTest<LexerAnalyzer, TFix, DefaultVerifier>
    where TFix : CodeFixProvider, new()
{
    public EditorTest(string before, string? after = null, string usings = GeneratorRun.Usings)
    {
        ReferenceAssemblies = new("net10.0");
        TestState.AdditionalReferences.AddRange(GeneratorRun.References);
        TestState.Sources.AddRange([("Kind.cs", Text(before)), ("Usings.cs", Text(usings))]);
        if (after is not null)
        {
            FixedState.Sources.AddRange([("Kind.cs", Text(after)), ("Usings.cs", Text(usings))]);
        }

        // The analyzer reports in generated code too, on purpose.
        TestBehaviors = TestBehaviors.SkipGeneratedCodeCheck;

        static SourceText Text(string code) => SourceText.From(code);
    }
}
