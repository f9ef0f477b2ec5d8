using Lexing.Generator.Plan;

namespace Lexing.Generator.Emit;

/// <summary>Writes the private method that turns matches into tokens.</summary>
internal sealed class StepEmitter(LexerPlan lexer, CodeWriter code)
{
    private const string Generated = "global::Lexing.Generated.";

    public void Emit()
    {
        using (code.Write("// By rule.").Block($"private static readonly {lexer.Model.KindType}[] __Kinds =", "};"))
            code.Write(lexer.Rules.Rules.Select(rule => lexer.Model.Kinds[rule.Index] + ","));

        using var _ = code.Gap().Write("""
            // False where the text ends or cannot be lexed.
            [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
            """).Block("private bool __Step()");
        using (code.Block("while (true)"))
        {
            code.Write(lexer.Blanks is null ? "int start = __cursor.End;" : $"int start = {Generated}Scanner.AfterBlanks(__cursor.Source, __cursor.End);");
            code.Write("if (start >= __cursor.Source.Length)\n    break;").Gap();
            code.Write($"int rule = {Generated}Scanner.Match(ref __cursor, start, out int end);");
            using (code.Block($"if (rule == {Generated}Rule.None)"))
                EmitUnmatched();

            code.Gap().Write("__cursor.Select(start, end);");
            if (lexer.Rules.Rules.Where(rule => rule.Spec.Skip).ToList() is [_, ..] skipped)
                code.Write($"if (rule is {string.Join(" or ", skipped.Select(rule => Generated + lexer.ConstantOf(rule.Rank)))})\n    continue;");
            code.Write("""
                __kind = __Kinds[rule];
                return true;
                """);
        }

        code.Gap().Write(lexer.Model.EndKind is { } end ? $"__kind = {end};\nreturn __cursor.SelectEnd();" : "__cursor.SelectEnd();\nreturn false;");
    }

    private void EmitUnmatched()
    {
        if (lexer.Model.UnmatchedKind is not { } unmatched)
        {
            code.Write("__cursor.Select(start, start);\nreturn false;");
            return;
        }

        code.Write($"""
            do
                end = __cursor.After(end);
            while (end < __cursor.Source.Length && {Generated}Scanner.Match(ref __cursor, end, out _) == {Generated}Rule.None);
            __cursor.Select(start, end);
            """);
        code.Write(lexer.Model.SkipsUnmatched ? "continue;" : $"__kind = {unmatched};\nreturn true;");
    }
}
