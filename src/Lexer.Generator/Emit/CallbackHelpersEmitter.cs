using Lexing.Generator.Model;
using static Lexing.Generator.Emit.Names;

namespace Lexing.Generator.Emit;

/// <summary>Writes the private members that guards and actions can use. The runtime does their work.</summary>
internal sealed class CallbackHelpersEmitter(LexerPlan lexer, CodeWriter code)
{
    /// <summary>The type of a text to look for. On UTF-8 that can be bytes or characters.</summary>
    private readonly string _text = lexer.IsUtf8 ? $"{Services}Utf8Argument" : CharSpan;

    public void Emit() => code.Gap().Write($$"""
        /// <summary>The kind of the token before this one, not counting trivia, indents and dedents. Null at the first token.</summary>
        private readonly {{lexer.Model.KindType}}? PreviousKind => __scanner.TryGetPreviousKind(out var kind) ? kind : null;

        /// <summary>The character after the token (0), a later one, or one within or just before it (below 0). It is -1 outside the text. In a guard the token is empty.</summary>
        private int Peek(int offset = 0) => __scanner.Cursor.Peek(offset);

        /// <summary>Whether a text follows the token, or starts at an offset as <c>Peek</c> counts them.</summary>
        private bool IsNext(scoped {{_text}} text, int offset = 0, bool ignoreCase = false) => __scanner.Cursor.IsNext(text, offset, ignoreCase);

        /// <summary>In an action, adds a text to the token if it follows.</summary>
        private bool TryConsume(scoped {{_text}} text)
        {
            bool isNext = IsNext(text);
            if (isNext)
                __scanner.Consume(text.Length);
            return isNext;
        }

        /// <summary>In an action, adds all up to and including the next place where a text stands. If there is none, it adds all the rest and returns false.</summary>
        private bool ConsumeThrough(scoped {{_text}} text) => __scanner.Cursor.ConsumeThrough(text);

        /// <summary>In an action, adds all before the next place where a text stands. If there is none, it adds all the rest and returns false.</summary>
        private bool ConsumeUntil(scoped {{_text}} text)
        {
            bool isFound = ConsumeThrough(text);
            if (isFound)
                __scanner.Consume(-text.Length);
            return isFound;
        }

        /// <summary>In an action whose token holds one opener, adds all up to and including its closer, past inner pairs. If there is none, it adds all the rest and returns false.</summary>
        private bool ConsumeNested(scoped {{_text}} open, scoped {{_text}} close) => __scanner.Cursor.ConsumeNested(open, close);

        /// <summary>In an action, adds all before the next of some characters. If there is none, it adds all the rest and returns false.</summary>
        private bool ConsumeUntilAny(scoped {{_text}} characters) => __scanner.Cursor.ConsumeUntilAny(characters);

        /// <summary>In an action, makes the token yield nothing.</summary>
        private void SkipToken() => __scanner.SkipToken();

        /// <summary>In an action, stops the lexer with a message, to which it adds the line and column of an offset within the token.</summary>
        [global::System.Diagnostics.CodeAnalysis.DoesNotReturn]
        private readonly void Fail(string message, int offset = 0) => throw __scanner.Cursor.Complaint(message, offset);
        """);
}
