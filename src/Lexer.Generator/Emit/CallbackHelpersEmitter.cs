using Lexing.Generator.Model;
using static Lexing.Generator.Emit.Names;

namespace Lexing.Generator.Emit;

/// <summary>Writes the private members that guards and actions can use. The runtime does their work.</summary>
internal sealed class CallbackHelpersEmitter(LexerPlan lexer, CodeWriter code)
{
    public void Emit()
    {
        EmitTextHelpers();
        if (lexer.HasModes)
            EmitModeHelpers();
    }

    private void EmitTextHelpers() => code.Gap().Write($$"""
        /// <summary>The kind of the token before this one, not counting trivia, indents and dedents. Null at the first token.</summary>
        private readonly {{lexer.Model.KindType}}? PreviousKind => __scanner.TryGetPreviousKind(out var kind) ? kind : null;

        /// <summary>The character after the token (0), a later one, or one within or just before it (below 0). It is -1 outside the text. In a guard the token is empty.</summary>
        private int Peek(int offset = 0) => __scanner.Cursor.Peek(offset);

        /// <summary>Whether a text follows the token, or starts at an offset as <c>Peek</c> counts them.</summary>
        private bool IsNext(scoped {{CharSpan}} text, int offset = 0, bool ignoreCase = false) => __scanner.Cursor.IsNext(text, offset, ignoreCase);

        /// <summary>In an action, adds so many characters to the token, or as many as remain. A negative count gives some back.</summary>
        private void Consume(int count = 1) => __scanner.Consume(count);

        /// <summary>In an action, adds a text to the token if it follows.</summary>
        private bool TryConsume(scoped {{CharSpan}} text)
        {
            bool isNext = IsNext(text);
            if (isNext)
                Consume(text.Length);
            return isNext;
        }

        /// <summary>In an action, adds all up to and including the next place where a text stands. If there is none, it adds all the rest and returns false.</summary>
        private bool ConsumeThrough(scoped {{CharSpan}} text) => __scanner.Cursor.ConsumeThrough(text);

        /// <summary>In an action, adds all before the next place where a text stands. If there is none, it adds all the rest and returns false.</summary>
        private bool ConsumeUntil(scoped {{CharSpan}} text)
        {
            bool isFound = ConsumeThrough(text);
            if (isFound)
                Consume(-text.Length);
            return isFound;
        }

        /// <summary>In an action whose token holds one opener, adds all up to and including its closer, past inner pairs. If there is none, it adds all the rest and returns false.</summary>
        private bool ConsumeNested(scoped {{CharSpan}} open, scoped {{CharSpan}} close) => __scanner.Cursor.ConsumeNested(open, close);

        /// <summary>In an action, adds all before the next of some characters. If there is none, it adds all the rest and returns false.</summary>
        private bool ConsumeUntilAny(scoped {{CharSpan}} characters) => __scanner.Cursor.ConsumeUntilAny(characters);

        /// <summary>In an action, makes the token yield nothing.</summary>
        private void SkipToken() => __scanner.SkipToken();

        /// <summary>In an action, stops the lexer with a message, to which it adds the line and column of an offset within the token.</summary>
        [global::System.Diagnostics.CodeAnalysis.DoesNotReturn]
        private readonly void Fail(string message, int offset = 0) => throw __scanner.Cursor.Complaint(message, offset);
        """);

    private void EmitModeHelpers() => code.Gap().Write("""
        /// <summary>In an action, enters a mode, as a rule's <c>Push</c> does.</summary>
        private void PushMode(string mode) => __scanner.PushMode(mode, ref __modes);

        /// <summary>In an action, returns to the mode before the last push, if there was one.</summary>
        private void PopMode() => __scanner.PopMode(ref __modes);

        /// <summary>In an action, puts a mode in the current one's place.</summary>
        private void SwitchMode(string mode) => __scanner.SwitchMode(mode);
        """);
}
