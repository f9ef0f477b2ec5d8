using Lexing.Core.Rules;
using Lexing.Generator.Model;
using Lexing.Generator.Plan;
using static Lexing.Generator.Emit.Names;

namespace Lexing.Generator.Emit;

/// <summary>Writes the private method that turns matches into tokens. A feature that a lexer does not use leaves no trace in it.</summary>
internal sealed class StepEmitter(LexerPlan lexer, CodeWriter code)
{
    private readonly LexerModel _model = lexer.Model;
    private readonly CallbackEmitter _callbacks = new(lexer, code);
    private readonly LayoutEmitter? _layout = lexer.Model.NewlineKind is null ? null : new(lexer, code);

    public static string FillHead(LexerPlan lexer) =>
        $"private int __Fill(scoped global::System.Span<global::Lexing.Token<{lexer.Model.KindType}>> tokens, scoped global::System.Span<int> rules)";

    public void Emit()
    {
        using (code.Write("// By rule.").Block($"private static readonly {_model.KindType}[] __Kinds =", "};"))
            code.Write(lexer.Rules.Rules.Select(lexer.KindOf).Append(_model.UnmatchedKind).OfType<string>().Select(kind => kind + ","));

        using (code.Gap().Write($"// False where the text ends or cannot be lexed.\n{Inline}").Block("private bool __Step()"))
        {
            using (code.Block("while (true)"))
            {
                EmitMatching();
                EmitToken();
            }

            code.Gap().Write("if (__cursor.IsPartial)\n    return __cursor.StopAt(__cursor.Source.Length);");
            _layout?.EmitEndOfText();
            if (lexer.HasCaptures)
                code.Write($"__rule = {Generated}Rule.None;");
            code.Write(_model.EndKind is { } end ? $"__kind = {end};\nreturn __cursor.SelectEnd();" : "__cursor.SelectEnd();\nreturn false;");
        }

        if (lexer.TakesChunksInLine)
            new InLineEmitter(lexer, code).Emit();
        else
            EmitFill();
        code.Gap().Write($"private readonly bool __Stop() => __cursor.IsStuck ? throw __cursor.Error({Generated}Rules.Table, {lexer.Mode}) : false;");
        _layout?.EmitMembers();
        _callbacks.EmitMembers();
    }

    private void EmitFill() => code.Gap().Write($$"""
        {{FillHead(lexer)}}
        {
            int count = 0;
            for (; count < tokens.Length && __Step(); count++)
            {
                tokens[count] = new(__kind, Start, Length);{{(lexer.HasCaptures ? "\n        if (count < rules.Length)\n            rules[count] = __rule;" : "")}}
            }

            return count;
        }
        """);

    private void EmitMatching()
    {
        _layout?.EmitMeasuring();
        if (!lexer.HasChunks || lexer.TakesChunksInLine)
        {
            code.Write("int rule, start = __cursor.End, end;");
            EmitScanning();
            return;
        }

        string match = lexer.Modes.Count == 1 ? "Chunks.TryMatch(" : "Scanner.TryMatchChunkInMode(__modes.Current, ";
        using (code.Block($"if (!{Generated}{match}ref __chunks, __cursor, out int rule, out int start, out int end))"))
            EmitScanning();
    }

    private void EmitScanning()
    {
        if (lexer.Modes is not [{ Blanks: null }])
            code.Write($"start = {Generated}Scanner.AfterBlanks{(lexer.Modes.Count == 1 ? "(" : "InMode(__modes.Current, ")}__cursor.Source, start);");
        code.Write($"""
            if (start >= __cursor.Source.Length)
                break;

            rule = {_callbacks.Match("start", "out int matchEnd")};
            end = matchEnd;
            if (__cursor.IsUndecided)
                return __cursor.StopAt(start);
            """);

        using var _ = code.Block($"if (rule == {Generated}Rule.None)");
        if (_model.UnmatchedKind is null)
        {
            // The error shows a whole character, so a stream must have it.
            code.Write("__cursor.After(start);\nreturn __cursor.StopAt(start);");
            return;
        }

        // A guard that asks for its line moves the count past where this token starts.
        if (lexer.Guarded.Count > 0)
            code.Write("var before = __cursor;");
        // A search keeps nothing of what it has passed, so a stream needs no room for that.
        code.Write($"""
            int next = end = __cursor.After(start);
            while (end < __cursor.Source.Length && {_callbacks.Match("end", "out next")} == {Generated}Rule.None && !__cursor.IsUndecided)
                end = __cursor.After({(_model.SkipsUnmatched ? "start = end" : "end")});
            __cursor.Look({(_model.SkipsUnmatched ? "next" : "end < __cursor.Source.Length ? next : end + 1")});
            """);
        if (lexer.Guarded.Count > 0)
            code.Write("__cursor.RewindLines(before);");
        code.Write($"""
            if (__cursor.IsUndecided)
                return __cursor.StopAt(start);
            rule = {Generated}{LexerPlan.UnmatchedRule};
            """);
    }

    private void EmitToken()
    {
        _layout?.EmitIndenting();
        code.Gap().Write("__cursor.Select(start, end);");
        var skipped = lexer.Rules.Rules.Where(rule => rule.Spec.IsOnlySkipped).Select(rule => lexer.ConstantOf(rule.Rank)).ToList();
        if (_model.SkipsUnmatched)
            skipped.Add(LexerPlan.UnmatchedRule);
        if (skipped.Count > 0)
            code.Write($"if (rule is {AnyOf(skipped)})\n    continue;");

        code.Write("__kind = __Kinds[rule];");
        if (lexer.HasCaptures)
            code.Write("__rule = rule;");
        EmitEffects([.. lexer.Rules.Rules.Where(rule => rule.Spec.HasEffect)]);
        _layout?.EmitNoting();
        _callbacks.EmitRemembering();
        code.Write("return true;");
    }

    private void EmitEffects(List<Rule> rules)
    {
        if (rules.Count == 0)
            return;

        using (code.Block("switch (rule)"))
        {
            foreach (var alike in rules.GroupBy(EffectOf))
            {
                using (code.Indent(string.Join("\n", alike.Select(rule => $"case {Generated}{lexer.ConstantOf(rule.Rank)}:"))))
                    code.Write(alike.Key);
            }
        }

        code.Gap();

        string EffectOf(Rule rule) => rule.Spec.Action is null
            ? _callbacks.ModeChange(rule) + (rule.Spec.Skip ? "continue;" : "break;")
            : "if (!__Act(rule)) return false;\nif (__isSkipped) continue;\nbreak;";
    }
}
