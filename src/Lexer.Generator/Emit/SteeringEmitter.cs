using Lexing.Generator.Model;

namespace Lexing.Generator.Emit;

/// <summary>Writes the members with which a parser or an action changes the current token's length, or the mode.</summary>
internal sealed class SteeringEmitter(LexerPlan lexer, CodeWriter code)
{
    private const string ModeParameter = """
        /// <param name="mode">The mode's name.</param>
        /// <exception cref="global::System.ArgumentException">There is no such mode.</exception>
        """;

    public void Emit()
    {
        EmitConsume();
        if (lexer.HasModes)
        {
            EmitMember("SwitchMode", "(string mode) => __scanner.SwitchMode(mode);", $"""
                /// <summary>Puts a mode in the current one's place for the next token.</summary>
                {ModeParameter}
                """);
        }

        if (lexer.HasModeStack)
        {
            EmitMember("PushMode", "(string mode) => __scanner.PushMode(mode, ref __modes);", $"""
                /// <summary>Enters a mode for the next token, as a rule's <c>Push</c> does.</summary>
                {ModeParameter}
                """);
            EmitMember("PopMode", "() => __scanner.PopMode(ref __modes);", """
                /// <summary>Returns to the mode before the last push, if there was one.</summary>
                """);
        }
    }

    /// <summary>The public method has no default count, which would hide a parser's own extension method <c>Consume()</c>.</summary>
    private void EmitConsume()
    {
        bool isPublic = lexer.IsFree("Consume");
        string unit = lexer.IsUtf8 ? "bytes, rounded up to whole characters," : "characters";
        EmitMember("Consume", $"(int count{(isPublic ? "" : " = 1")}) => __scanner.Consume(count);", $"""
            /// <summary>Adds text to the current token, or gives some back to be lexed again, as to split <c>&gt;&gt;</c>.</summary>
            /// <param name="count">How many {unit} to add, if so many remain. A negative count gives back.</param>
            """);
        if (isPublic && lexer.HasCallbacks)
        {
            code.Gap().Write("""
                /// <summary>In an action, adds one character to the token, if one remains.</summary>
                private void Consume() => __scanner.Consume(1);
                """);
        }
    }

    /// <summary>Where the user has the name, only callbacks get the member, as an overload of the user's.</summary>
    private void EmitMember(string name, string rest, string documentation)
    {
        if (lexer.IsFree(name) || lexer.HasCallbacks)
            code.Gap().Write(documentation).Write($"{(lexer.IsFree(name) ? "public" : "private")} void {name}{rest}");
    }
}
