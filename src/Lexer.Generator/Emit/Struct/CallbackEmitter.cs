using Lexing.Core.Rules;
using Lexing.Generator.Model;
using Lexing.Generator.Plan;
using static Lexing.Generator.Emit.Names;

namespace Lexing.Generator.Emit;

/// <summary>Writes the calls to guards and actions, and the private members that those can use.</summary>
internal sealed class CallbackEmitter(LexerPlan lexer, CodeWriter code)
{
    private readonly LexerModel _model = lexer.Model;

    /// <summary>An expression for the winning rule at a position, guarded rules included.</summary>
    public string Match(string start, string end) => lexer.Guarded.Count > 0 ? $"__Match({start}, {end})" : MatchUnguarded(start, end);

    /// <summary>Statements that return false, with nothing changed, where the stack of modes is full.</summary>
    public string ModeChange(Rule rule)
    {
        var spec = rule.Spec;
        string pop = spec.Pop ? "__modes.Pop();\n" : "", current = spec.Switch is null ? "__modes.Current" : Number(spec.Switch);
        return spec.Push is not null ? $"{pop}if (!__modes.TryPush({Number(spec.Push)}, {current}, ref __cursor)) return false;\n"
            : spec.Switch is not null ? $"{pop}__modes.Current = {current};\n"
            : pop;

        string Number(string mode) => $"{lexer.Rules.Modes.IndexOf(mode)} /* {Literals.Comment(mode).Replace("*", "")} */";
    }

    public void EmitRemembering()
    {
        if (_model.HasCallbacks)
            code.Write(_model.TriviaKinds.Count == 0 ? "__previousKind = __kind;" : $"if ({_model.IsNotTrivia("__kind")})\n    __previousKind = __kind;");
    }

    public void EmitMembers()
    {
        if (lexer.Guarded.Count > 0)
            EmitGuards();
        if (_model.Rules.Any(rule => rule.Action is not null))
            EmitActions();
        if (_model.HasCallbacks)
            EmitTextHelpers();
        if (_model.HasCallbacks && lexer.HasModes)
            EmitModeHelpers();
    }

    private string MatchUnguarded(string start, string end) =>
        $"{Generated}Scanner.{(lexer.Modes.Count > 1 ? "MatchInMode(__modes.Current, " : "Match(")}ref __cursor, {start}, {end})";

    private void EmitGuards()
    {
        using var _ = code.Gap().Block("private int __Match(int start, out int end)");
        code.Write($"""
            int rule = {MatchUnguarded("start", "out end")};
            __cursor.Select(start, start);
            """);

        // A longer match may lose, and yet its text decides.
        if (_model.FirstRuleWins)
            code.Write("__cursor.Look(end);");
        foreach (var (rule, entry) in lexer.Guarded)
        {
            string inMode = lexer.Modes.Count > 1 ? $"__modes.Current is {string.Join(" or ", lexer.Rules.ModesOf(rule))} && " : "";
            code.Write($"""
                if ({inMode}{Generated}Scanner.CanStart{entry.Name}(__cursor.Source[start]) && {LexerPlace.Identifier(rule.Spec.Guard!)}())
                    {Generated}Scanner.Try{entry.Name}(ref __cursor, start, ref rule, ref end);
                """);
        }

        code.Write("return rule;");
    }

    private void EmitActions()
    {
        using var _ = code.Gap().Write("// An action that fails or needs more text is undone, so that the next step can try it again.").Block("private bool __Act(int __acting)");
        code.Write("var __before = this;");
        using (code.Block("try"))
        using (code.Block("switch (__acting)"))
        {
            foreach (var rule in lexer.Rules.Rules.Where(rule => rule.Spec.Action is not null))
            {
                using (code.Indent($"case {Generated}{lexer.ConstantOf(rule.Rank)}:"))
                    code.Write($"{ModeChange(rule)}__isSkipped = {Literals.Bool(rule.Spec.Skip)};\n{LexerPlace.Identifier(rule.Spec.Action!)}();\nbreak;");
            }
        }

        code.Write("""
            catch when (__cursor.IsUndecided)
            {
                // It failed for want of text that is still to come.
            }
            catch (global::Lexing.LexerException __error)
            {
                // The cursor stays, because it knows what the action looked at.
                __before.__cursor = __cursor;
                this = __before;
                return __cursor.Reject(__error);
            }

            if (!__cursor.IsUndecided)
                return true;
            this = __before;
            return __cursor.Postpone();
            """);
    }

    private void EmitTextHelpers() => code.Gap().Write($$"""
        /// <summary>The kind of the token before this one, not counting trivia, indents and dedents. Null at the first token.</summary>
        private readonly {{_model.KindType}}? PreviousKind => __previousKind;

        /// <summary>The character after the token (0), a later one, or one within or just before it (below 0). It is -1 outside the text. In a guard the token is empty.</summary>
        private int Peek(int offset = 0) => __cursor.Peek(offset);

        /// <summary>Whether a text follows the token, or starts at an offset as <c>Peek</c> counts them.</summary>
        private bool IsNext(scoped {{CharSpan}} text, int offset = 0, bool ignoreCase = false) => __cursor.IsNext(text, offset, ignoreCase);

        /// <summary>In an action, adds so many characters to the token, or as many as remain. A negative count gives some back, but not the first.</summary>
        private void Consume(int count = 1) => __cursor.Consume(count);

        /// <summary>In an action, adds a text to the token if it follows.</summary>
        private bool TryConsume(scoped {{CharSpan}} text)
        {
            bool isNext = IsNext(text);
            if (isNext)
                Consume(text.Length);
            return isNext;
        }

        /// <summary>In an action, adds all up to and including the next place where a text stands. If there is none, it adds all the rest and returns false.</summary>
        private bool ConsumeThrough(scoped {{CharSpan}} text) => __cursor.ConsumeThrough(text);

        /// <summary>In an action, adds all before the next place where a text stands. If there is none, it adds all the rest and returns false.</summary>
        private bool ConsumeUntil(scoped {{CharSpan}} text)
        {
            bool isFound = ConsumeThrough(text);
            if (isFound)
                Consume(-text.Length);
            return isFound;
        }

        /// <summary>In an action whose token holds one opener, adds all up to and including its closer, past inner pairs. If there is none, it adds all the rest and returns false.</summary>
        private bool ConsumeNested(scoped {{CharSpan}} open, scoped {{CharSpan}} close) => __cursor.ConsumeNested(open, close);

        /// <summary>In an action, adds all before the next of some characters. If there is none, it adds all the rest and returns false.</summary>
        private bool ConsumeUntilAny(scoped {{CharSpan}} characters) => __cursor.ConsumeUntilAny(characters);

        /// <summary>In an action, makes the token yield nothing.</summary>
        private void SkipToken() => __isSkipped = true;

        /// <summary>In an action, stops the lexer with a message, to which it adds the line and column of an offset within the token.</summary>
        [global::System.Diagnostics.CodeAnalysis.DoesNotReturn]
        private readonly void Fail(string message, int offset = 0) => throw __cursor.Complaint(message, offset);
        """);

    private void EmitModeHelpers() => code.Gap().Write($$"""
        /// <summary>In an action, enters a mode, as a rule's <c>Push</c> does.</summary>
        private void PushMode(string mode)
        {
            if (!__modes.TryPush({{Generated}}Rules.Table.ModeOf(mode), __modes.Current, ref __cursor))
                __Stop();
        }

        /// <summary>In an action, returns to the mode before the last push, if there was one.</summary>
        private void PopMode() => __modes.Pop();

        /// <summary>In an action, puts a mode in the current one's place.</summary>
        private void SwitchMode(string mode) => __modes.Current = {{Generated}}Rules.Table.ModeOf(mode);
        """);
}
