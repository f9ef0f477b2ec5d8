using Lexing.Generator.Model;
using Lexing.Generator.Plan;
using static Lexing.Generator.Emit.Names;

namespace Lexing.Generator.Emit;

/// <summary>Writes the way into streams and documents: a class that keeps the struct's fields between runs over a span.</summary>
internal sealed class ResumableEmitter(LexerPlan lexer, CodeWriter code)
{
    private readonly string _kind = lexer.Model.KindType, _name = lexer.Model.Place.Name;
    private readonly UserField? _obstacle = lexer.Model.UserFields.FirstOrDefault(field => field.Type is null && lexer.Model.HasCallbacks);

    public void EmitEntryPoints()
    {
        const string Options = "global::Lexing.TokenReaderOptions? options = null";
        const string OptionsDoc = """/// <param name="options">The limits, and whether disposing of the reader leaves its input open.</param>""";
        string reader = $"global::Lexing.TokenReader<{_kind}>";
        EmitEntryPoint($"{reader} Open(global::System.IO.TextReader reader, {Options})", "Open(reader, options)", $"""
            /// <summary>Lexes text of any length as it is read.</summary>
            /// <param name="reader">The text.</param>
            {OptionsDoc}
            /// <returns>A reader of tokens, to be disposed of.</returns>
            """);
        EmitEntryPoint($"{reader} Open(global::System.IO.Stream stream, global::System.Text.Encoding? encoding = null, {Options})", "Open(stream, encoding, options)", $"""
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

    public void EmitClass()
    {
        if (_obstacle is not null)
            return;

        // Without callbacks, nothing that the user added can change a token.
        List<UserField> fields =
        [
            .. StateFields.Of(lexer).Where(field => field.OutlivesToken).Select(field => new UserField(field.Type, field.Name)),
            .. lexer.Model.HasCallbacks ? lexer.Model.UserFields : Enumerable.Empty<UserField>(),
        ];
        var kept = fields.Select((field, index) => (Field: field, Name: $"_state{index}")).ToList();
        using var _ = code.Gap().Block($"private sealed class __Resumable : {Services}Resumable<{_kind}>");
        code.Write(kept.Select(each => $"private {each.Field.Type} {each.Name}; // {each.Field.Name}")).Gap().Write($$"""
            public override {{Services}}RuleTable Rules => {{Generated}}Rules.Table;
            public override int Mode => {{(lexer.HasModes ? kept.First(each => each.Field.Name == "__modes").Name + ".Current" : "0")}};
            public override void Reset() => Keep(new {{_name}}(default, 0));
            """);
        using (code.Gap().Block($"public override int Scan(ref {Services}Cursor<char> cursor, global::System.Span<global::Lexing.Token<{_kind}>> tokens, global::System.Span<int> rules)"))
        {
            code.Write($"var lexer = default({_name});\nlexer.__cursor = cursor;");
            code.Write(kept.Select(each => $"{(each.Field.IsReadOnly ? $"global::System.Runtime.CompilerServices.Unsafe.AsRef(in lexer.{each.Field.Name})" : $"lexer.{each.Field.Name}")} = {each.Name};"));
            code.Write("""
                int count = lexer.__Fill(tokens, rules);
                cursor = lexer.__cursor;
                Keep(lexer);
                return count;
                """);
        }

        code.Gap().Write($"""
            public override bool Equals(object? other) => other is __Resumable that{string.Concat(kept.Select(each => $"\n    && {Comparer(each.Field)}.Equals({each.Name}, that.{each.Name})"))};
            public override int GetHashCode() => unchecked({kept.Aggregate("0", (hash, each) => $"({hash} * 31 + global::System.HashCode.Combine({each.Name}))")});
            """);
        using (code.Gap().Block($"private void Keep(scoped in {_name} lexer)"))
            code.Write(kept.Select(each => $"{each.Name} = lexer.{each.Field.Name};"));

        static string Comparer(UserField field) => $"global::System.Collections.Generic.EqualityComparer<{field.Type}>.Default";
    }

    private void EmitEntryPoint(string signature, string call, string documentation)
    {
        code.Gap().Write(documentation);
        if (_obstacle is null)
        {
            code.Write($"public static {signature} => new __Resumable().{call};");
            return;
        }

        string reason = Literals.String($"The lexer's {_obstacle.Name} cannot be kept between reads. Make it a field, or a property with a setter, of a type that a class can hold.");
        code.Write($"[global::System.Obsolete({reason}, error: true)]\npublic static {signature} => throw new global::System.NotSupportedException({reason});");
    }
}
