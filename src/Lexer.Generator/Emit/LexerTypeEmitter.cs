using Lexing.Core.Rules;
using Lexing.Generator.Model;
using Microsoft.CodeAnalysis.CSharp;
using static Lexing.Generator.Emit.Names;

namespace Lexing.Generator.Emit;

/// <summary>Writes the struct that users see. Its private names start with two underscores, to leave all others to them.</summary>
internal sealed class LexerTypeEmitter(LexerPlan lexer, CodeWriter code)
{
    private const int MaxListedRules = 100;

    private readonly string _name = lexer.TypeName();
    private readonly string _kind = lexer.Model.KindType;

    private string Span => $"global::System.ReadOnlySpan<{lexer.Unit()}>";

    private string Lexeme => lexer.IsUtf8 ? "Utf8Lexeme" : "Lexeme";

    private string Token => $"global::Lexing.Token<{_kind}>";

    private string TokenList => $"global::System.Collections.Generic.List<{Token}>";

    private string CurrentLexeme => lexer.IsUtf8
        ? "__scanner.ToUtf8Lexeme()"
        : $"__scanner.ToLexeme(hasCallbacks: {Literals.Bool(lexer.HasCallbacks)})";

    private string Step => lexer.HasCallbacks ? "__Step()" : $"__scanner.StepToToken({lexer.StepArguments()})";

    private string FillLoop => !lexer.HasCallbacks ? $"__scanner.Fill(tokens, ref count, {lexer.StepArguments()});" : $$"""
        try
        {
            while (__scanner.Fill(tokens, ref count, {{lexer.StepArguments()}}))
                __Call();
        }
        catch (global::System.Exception error) when (count > 0)
        {
            __scanner.ThrowLater(error);
        }
        """;

    private string IsMatch => lexer.CharLexerName is { } charLexer
        ? $"{Services}Utf8Argument.TryDecode(text, out var characters) && {Identifier(charLexer)}.IsMatch(kind, characters)"
        : "__Grammar.Definition.IsMatch(kind, text)";

    public void Emit()
    {
        EmitSummary();
        if (lexer.Model.Place.IsObsolete)
            code.Write("[global::System.Obsolete(\"Its enum is obsolete.\")]");
        code.Write("[global::System.Diagnostics.DebuggerDisplay(\"{__Display,nq}\")]");

        // Without this, a field in the user's part gets the warning CS0282.
        if (lexer.UserFields.Count > 0)
            code.Write("[global::System.Runtime.InteropServices.StructLayout(global::System.Runtime.InteropServices.LayoutKind.Auto)]");
        using (code.Block($"{SyntaxFacts.GetText(lexer.Model.Place.Accessibility)} ref partial struct {_name}"))
        {
            EmitState();
            EmitModeConstructor();
            EmitCurrentToken();
            EmitOptionalMembers();
            EmitStepping();
            new SteeringEmitter(lexer, code).Emit();
            EmitStatics();
            if (!lexer.IsUtf8)
                new ResumableEmitter(lexer, code).Emit();
            if (lexer.HasCallbacks)
            {
                new CallbackEmitter(lexer, code).Emit();
                new CallbackHelpersEmitter(lexer, code).Emit();
            }

            new RulesEmitter(lexer, code).EmitDefinition();
        }
    }

    private void EmitSummary()
    {
        var rules = lexer.Model.Rules;
        string input = lexer.IsUtf8 ? "UTF-8 text, with offsets in bytes," : "text";
        string winner = lexer.Model.FirstRuleWins ? "first rule that matches" : "longest match";
        code.Write($"""
            /// <summary>
            /// Splits {input} into <see cref="{_kind}"/> tokens without allocating. The {winner} wins.
            /// A copy of the lexer is an independent checkpoint.
            /// <list type="bullet">
            """);
        code.Write(rules.Take(MaxListedRules).Select(SummaryItem));
        if (rules.Count > MaxListedRules)
            code.Write($"/// <item>and {rules.Count - MaxListedRules} more</item>");
        code.Write("""
            /// </list>
            /// </summary>
            """);
    }

    private static string SummaryItem(RuleSpec rule)
    {
        string prefix = rule.IsLiteral ? "the text " : "";
        string suffix = rule.Skip ? " (skipped)" : rule.More ? " (starts the next token)" : "";
        return $"/// <item>{rule.Name}: {prefix}<c>{Literals.Xml(rule.Text)}</c>{suffix}</item>";
    }

    private void EmitState()
    {
        code.Write($"private {lexer.ScannerType()} __scanner;");
        if (lexer.HasModeStack)
            code.Write($"private {Services}PushedModes __modes;");
        if (lexer.HasLayout)
            code.Write($"private {Services}Layout __layout;");

        code.Gap().Write($$"""
            /// <summary>Lexes all of a text.</summary>
            /// <param name="text">The text. A leading byte-order mark is passed over.</param>
            public {{_name}}({{Span}} text) : this(text, 0) { }

            /// <summary>Lexes a text from an offset on. Lookbehind, lines and offsets still see what comes before.</summary>
            /// <param name="text">The whole text.</param>
            /// <param name="start">The offset of the first token.</param>
            /// <exception cref="global::System.ArgumentOutOfRangeException">The offset is outside the text.</exception>
            """);
        using var _ = code.Block($"public {_name}({Span} text, int start)");
        code.Write(lexer.Error is { } error
            ? $"throw new global::System.InvalidOperationException({Literals.String(error)});"
            : "__Grammar.Definition.Begin(ref __scanner, text, start);");
    }

    private void EmitModeConstructor()
    {
        if (!lexer.HasModes || !lexer.IsFree(UserPart.ModeConstructor))
            return;

        code.Gap().Write($"""
            /// <summary>Lexes a text from an offset on, as if a mode had just been pushed there.</summary>
            /// <param name="text">The whole text.</param>
            /// <param name="start">The offset of the first token.</param>
            /// <param name="mode">The mode's name.</param>
            /// <exception cref="global::System.ArgumentException">The offset is outside the text, or there is no such mode.</exception>
            public {_name}({Span} text, int start, string mode) : this(text, start) =>
                __scanner.{(lexer.HasModeStack ? "PushMode(mode, ref __modes)" : "SwitchMode(mode)")};
            """);
    }

    private void EmitCurrentToken() => code.Gap().Write($$"""
        /// <summary>The kind of the current token. An action or a parser may change it.</summary>
        public {{_kind}} Kind { readonly get => __scanner.Kind; set => __scanner.Kind = value; }

        /// <summary>The offset of the current token, counted from 0.</summary>
        public readonly int Start => {{(lexer.HasCallbacks ? "__scanner.StartInInput" : "__scanner.Cursor.Start")}};

        /// <summary>The length of the current token.</summary>
        public readonly int Length => __scanner.Cursor.End - __scanner.Cursor.Start;

        /// <summary>The text of the current token, as a slice of the input.</summary>
        public readonly {{Span}} Text => __scanner.Cursor.Text;

        /// <summary>The line of the current token, counted from 1. Lines are counted only when asked for.</summary>
        public int Line => __scanner.Cursor.Line;

        /// <summary>The column of the current token, counted from 1 in UTF-16 code units.</summary>
        public int Column => __scanner.Cursor.Column;

        /// <summary>The current token as one value, which stays valid after the lexer moves on.</summary>
        public global::Lexing.{{Lexeme}}<{{_kind}}> Current => {{CurrentLexeme}};

        [global::System.Diagnostics.DebuggerBrowsable(global::System.Diagnostics.DebuggerBrowsableState.Never)]
        private string __Display => Length > 0 ? Current.ToString() : Start < __scanner.Cursor.Source.Length ? "Before offset " + Start : "At the end";
        """);

    private void EmitOptionalMembers()
    {
        if (!lexer.IsUtf8 || lexer.IsFree("Capture"))
        {
            code.Gap().Write($$"""
                /// <summary>The text of a named group in the current token's pattern. It is worked out now, in time proportional to the token.</summary>
                /// <param name="name">The name, as in <c>(?&lt;name&gt;...)</c>.</param>
                /// <returns>The group's last capture, which is empty if it took no part.</returns>
                public readonly {{Span}} Capture(string name) => __scanner.Capture(name);
                """);
        }

        if (lexer.HasModes)
        {
            code.Gap().Write($"""
                /// <summary>The mode in which the next token will be matched.</summary>
                public readonly string Mode => __scanner.ModeName;
                """);
        }

        if (lexer.Model.Pairs.Count > 0)
        {
            code.Gap().Write($$"""
                /// <summary>The kinds that open and close each other.</summary>
                public static global::Lexing.TokenPairs<{{_kind}}> Pairs { get; } = new(
                    {{lexer.PairArguments(",\n    ")}});
                """);
        }
    }

    private void EmitStepping() => code.Gap().Write($$"""
        /// <summary>Lets <c>foreach</c> run over the remaining tokens. It runs on a copy, so this lexer stays where it is.</summary>
        /// <returns>A copy of this lexer.</returns>
        public readonly {{_name}} GetEnumerator() => this;

        /// <summary>Steps to the next token.</summary>
        /// <returns>False at the end of the text, and ever after.</returns>
        /// <exception cref="global::Lexing.LexerException">The text cannot be lexed here.</exception>
        {{Inline}}
        public bool MoveNext() => __scanner.TryTake() || {{Step}};

        /// <summary>Reads the next tokens in bulk. The tokens before an error are returned, and the next call throws.</summary>
        /// <param name="tokens">Where to write them.</param>
        /// <returns>How many were written, which is 0 at the end of the text.</returns>
        /// <exception cref="global::Lexing.LexerException">The text cannot be lexed here.</exception>
        public int Fill(scoped global::System.Span<{{Token}}> tokens)
        {
            int count = 0;
            {{FillLoop.Replace("\n", "\n    ")}}
            return count;
        }
        """);

    private void EmitStatics() => code.Gap().Write($$"""
        /// <summary>Lexes a text into a list, for LINQ, async code and parsers that keep tokens.</summary>
        /// <param name="text">The text.</param>
        /// <returns>All of its tokens.</returns>
        /// <exception cref="global::Lexing.LexerException">The text cannot be lexed.</exception>
        public static {{TokenList}} Tokenize({{Span}} text)
        {
            var tokens = new {{TokenList}}();
            Tokenize(text, tokens);
            return tokens;
        }

        /// <summary>Appends the tokens of a text to a list.</summary>
        /// <param name="text">The text.</param>
        /// <param name="tokens">The list to append to.</param>
        /// <param name="offset">What to add to each token's start, where the text is a part of a larger one.</param>
        /// <exception cref="global::Lexing.LexerException">The text cannot be lexed.</exception>
        public static void Tokenize({{Span}} text, {{TokenList}} tokens, int offset = 0)
        {
            if (tokens is null)
                throw new global::System.ArgumentNullException(nameof(tokens));
            for (var lexer = new {{_name}}(text); lexer.MoveNext();)
                tokens.Add(new(lexer.Kind, checked(lexer.Start + offset), lexer.Length));
        }

        /// <summary>Whether a rule of a kind matches all of a text, whatever other rules would do.</summary>
        /// <param name="kind">The kind whose rules to try.</param>
        /// <param name="text">The text.</param>
        /// <returns>True if a rule's match at the start of the text ends at its end.</returns>
        public static bool IsMatch({{_kind}} kind, {{Span}} text) =>
            {{IsMatch}};
        """);
}
