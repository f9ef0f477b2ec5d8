using Lexing.Generator.Model;
using Lexing.Generator.Plan;
using static Lexing.Generator.Emit.Names;

namespace Lexing.Generator.Emit;

/// <summary>Writes the parts of a step that yield newlines, indents and dedents.</summary>
internal sealed class LayoutEmitter(LexerPlan lexer, CodeWriter code)
{
    private readonly LexerModel _model = lexer.Model;

    private bool Indents => _model.IndentKind is not null && _model.DedentKind is not null;

    public void EmitMeasuring()
    {
        if (Indents)
            code.Write("__layout.Measure(ref __cursor);\nif (__cursor.IsUndecided)\n    return false;");
    }

    /// <summary>The token that an indent or a dedent stands before is matched again by the next step. It decides them, so they depend on its text.</summary>
    public void EmitIndenting()
    {
        if (!Indents)
            return;

        var ignored = lexer.Rules.Rules.Where(rule => rule.Spec.Skip || IsIgnored(lexer.KindOf(rule))).Select(rule => lexer.ConstantOf(rule.Rank)).ToList();
        if (_model.SkipsUnmatched || IsIgnored(_model.UnmatchedKind))
            ignored.Add(LexerPlan.UnmatchedRule);
        code.Gap().Write($"""
            __cursor.Look(end);
            if (rule is not ({AnyOf(ignored)}) && __layout.ChangeBefore(start, ref __cursor) is not 0 and int change)
                return change != 2 && __Yield(change > 0 ? {_model.IndentKind} : {_model.DedentKind});
            """);

        bool IsIgnored(string? kind) => kind == _model.NewlineKind || _model.TriviaKinds.Contains(kind);
    }

    public void EmitNoting()
    {
        var nestings = _model.Pairs.Select(pair => $"__kind == {pair.Opener} ? 1").Concat(_model.Pairs.Select(pair => $"__kind == {pair.Closer} ? -1").Distinct());
        code.Write($$"""
            if (__kind == {{_model.NewlineKind}})
            {
                if (!__layout.EndLine(isEndOfText: false))
                    continue;
            }
            else{{(_model.TriviaKinds.Count == 0 ? "" : $" if ({_model.IsNotTrivia("__kind")})")}}
            {
                __layout.Note({{string.Join("\n        : ", nestings.Append("0"))}});
            }
            """).Gap();
    }

    public void EmitEndOfText()
    {
        code.Write($"""
            __cursor.Select(__cursor.Source.Length, __cursor.Source.Length);
            if (__layout.EndLine(isEndOfText: true))
                return __Yield({_model.NewlineKind});
            """);
        if (Indents)
            code.Write($"if (__layout.ChangeBefore(__cursor.End, ref __cursor) < 0)\n    return __Yield({_model.DedentKind});");
    }

    /// <summary>It leaves the previous kind alone, so that a guard answers the same before and after an indent.</summary>
    public void EmitMembers()
    {
        using var _ = code.Gap().Block($"private bool __Yield({_model.KindType} kind)");
        code.Write("__kind = kind;");
        if (lexer.HasCaptures)
            code.Write($"__rule = {Generated}Rule.None;");
        code.Write("return true;");
    }
}
