using Lexing.Generator.Model;
using static Lexing.Generator.Emit.Names;

namespace Lexing.Generator.Emit;

/// <summary>Writes <c>CreateCursor</c>, <c>Open</c> and <c>CreateDocument</c>.</summary>
/// <remarks>
/// Cursors, readers and documents are classes, so they cannot hold the ref struct. A lexer with callbacks therefore gets a nested
/// class, which keeps the user's fields and rebuilds the struct for each callback.
/// </remarks>
internal sealed class ResumableEmitter(LexerPlan lexer, CodeWriter code)
{
    private readonly string _kind = lexer.Model.KindType, _name = lexer.TypeName();

    /// <summary>Without callbacks, nothing that the user added can change a token.</summary>
    private readonly List<UserField> _fields =
        lexer.HasCallbacks ? [.. lexer.UserFields.Select(field => field with { Name = Identifier(field.Name) })] : [];

    private string BaseType => $"{Services}ResumableScanner<{_kind}>";

    /// <summary>An invalid lexer needs the class too: it calls the lexer's constructor, which throws.</summary>
    private bool NeedsClass => lexer.HasCallbacks || lexer.Error is not null;

    private UserField? FieldThatCannotBeKept => _fields.Find(each => each.Type is null);

    public void Emit()
    {
        if (lexer.IsFree("CreateCursor"))
            EmitCursorEntryPoints();
        EmitEntryPoints();
        if (!NeedsClass || FieldThatCannotBeKept is not null)
            return;

        code.Gap().Write("#nullable disable warnings // The class only copies the lexer's fields, null or not.");
        EmitClass();
        code.Write("#nullable enable");
    }

    private void EmitCursorEntryPoints()
    {
        string cursor = $"global::Lexing.TokenCursor<{_kind}>";
        EmitEntryPoint($"{cursor} CreateCursor(string text)", "CreateCursor(text, 0)", """
            /// <summary>Makes a cursor for a parser, which peeks, backtracks and reports errors. It passes over trivia.</summary>
            /// <param name="text">The text.</param>
            /// <returns>A cursor before the first token.</returns>
            """);
        EmitEntryPoint($"{cursor} CreateCursor(string text, int start)", "CreateCursor(text, start)", """
            /// <summary>Makes a cursor that starts at an offset. Lookbehind, lines and offsets still see what comes before.</summary>
            /// <param name="text">The whole text.</param>
            /// <param name="start">The offset of the first token.</param>
            /// <returns>A cursor before that token.</returns>
            """);
    }

    private void EmitEntryPoints()
    {
        const string Options = "global::Lexing.TokenReaderOptions? options = null";
        const string OptionsDoc =
            """/// <param name="options">The limits, and whether disposing of the reader leaves its input open.</param>""";
        string reader = $"global::Lexing.TokenReader<{_kind}>";
        EmitEntryPoint($"{reader} Open(global::System.IO.TextReader reader, {Options})", "Open(reader, options)", $"""
            /// <summary>Lexes text of any length as it is read.</summary>
            /// <param name="reader">The text.</param>
            {OptionsDoc}
            /// <returns>A reader of tokens, to be disposed of.</returns>
            """);
        const string StreamAndEncoding = "global::System.IO.Stream stream, global::System.Text.Encoding? encoding = null";
        EmitEntryPoint($"{reader} Open({StreamAndEncoding}, {Options})", "Open(stream, encoding, options)", $"""
            /// <summary>Decodes and lexes bytes of any length as they are read. Invalid bytes are an error.</summary>
            /// <param name="stream">The bytes.</param>
            /// <param name="encoding">Their encoding where they have no byte-order mark. The default is UTF-8, or UTF-16 if they begin like that.</param>
            {OptionsDoc}
            /// <returns>A reader of tokens, to be disposed of.</returns>
            """);
        EmitEntryPoint($"global::Lexing.TokenDocument<{_kind}> CreateDocument({CharSpan} text)", "CreateDocument(text)", """
            /// <summary>Lexes a text that will be edited, and keeps its tokens up to date at little cost.</summary>
            /// <param name="text">The text, which is copied.</param>
            /// <returns>The text with its tokens.</returns>
            """);
    }

    private void EmitEntryPoint(string signature, string call, string documentation)
    {
        code.Gap().Write(documentation);
        if (FieldThatCannotBeKept is not { } field)
        {
            string creation = NeedsClass ? "__Resumable()" : $"{BaseType}(__Grammar.Definition)";
            code.Write($"public static {signature} =>\n    new {creation}.{call};");
            return;
        }

        string reason = Literals.String($"The lexer's {field.Name} cannot be kept between reads. "
            + "Make it a field, or a property with a setter, of a type that a class can hold.");
        code.Write($"""
            [global::System.Obsolete({reason}, error: true)]
            public static {signature} => throw new global::System.NotSupportedException({reason});
            """);
    }

    private void EmitClass()
    {
        using var _ = code.Block($"private sealed class __Resumable : {BaseType}");
        code.Write(_fields.Select((field, index) => $"private {field.Type} _kept{index}; // {field.Name}"));

        string areSame = string.Concat(_fields.Select((_, index) => $"\n    && AreSame(_kept{index}, that._kept{index})"));
        string hashes = string.Concat(_fields.Select((_, index) => $" ^ HashOf(_kept{index})"));
        code.Gap().Write($$"""
            public __Resumable() : base(__Grammar.Definition)
            {
            }

            public override void Reset()
            {
                base.Reset();
                Keep(new {{_name}}(default({{CharSpan}}), 0));
            }

            public override bool Equals(object? other) => other is __Resumable that && base.Equals(that){{areSame}};

            public override int GetHashCode() => base.GetHashCode(){{hashes}};
            """);

        if (_fields.Count > 0)
        {
            using var copy = code.Gap().Block($"protected override void CopyFieldsFrom({BaseType} other)");
            code.Write(_fields.Select((_, index) => $"_kept{index} = ((__Resumable)other)._kept{index};"));
        }

        if (lexer.HasCallbacks)
            EmitRunCallback();
        using (code.Gap().Block($"private void Keep(scoped in {_name} lexer)"))
            code.Write(_fields.Select((field, index) => $"_kept{index} = lexer.{field.Name};"));
    }

    private void EmitRunCallback()
    {
        string parameters = $"ref {lexer.ScannerType()} scanner, ref {Services}PushedModes modes";
        using var _ = code.Gap().Block($"protected override void RunCallback({parameters})");
        code.Write($"var lexer = default({_name});\nlexer.__scanner = scanner;");
        code.Write(lexer.HasModeStack ? ["lexer.__modes = modes;"] : []);
        code.Write(_fields.Select((field, index) => $"{Assignable(field)} = _kept{index};"));
        using (code.Block("try"))
            code.Write("lexer.__Call();");
        using (code.Block("finally"))
        {
            code.Write("scanner = lexer.__scanner;");
            code.Write(lexer.HasModeStack ? ["modes = lexer.__modes;"] : []);
            code.Write("Keep(lexer);");
        }

        static string Assignable(UserField field) =>
            field.IsReadOnly ? $"{Compiler}Unsafe.AsRef(in lexer.{field.Name})" : $"lexer.{field.Name}";
    }
}
