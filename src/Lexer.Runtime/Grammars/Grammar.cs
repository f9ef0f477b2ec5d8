using System.Diagnostics.CodeAnalysis;
using System.Text;
using Lexing.CompilerServices;
using Lexing.Core.Analysis;
using Lexing.Grammars;
using Lexing.Stepping;

namespace Lexing;

/// <summary>
/// Rules that were built at run time, by a <see cref="GrammarBuilder{TKind}"/>.
/// It never changes, and any number of threads may share it.
/// </summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in their first, required parameter.")]
[SuppressMessage("ApiDesign", "RS0027", Justification = "The longer overload of Lex has no optional parameter.")]
public sealed class Grammar<TKind>
    where TKind : notnull
{
    private readonly BuiltRules<TKind> _rules;

    /// <summary>Null until an analysis has run to its end. Threads may race to set it, with equal results.</summary>
    private List<RuleDiagnostic>? _diagnostics;

    internal Grammar(BuiltRules<TKind> rules) => _rules = rules;

    /// <summary>The warnings that the compiler would give for the same rules on an enum. They are worked out when first read.</summary>
    public IReadOnlyList<GrammarDiagnostic> Warnings => field ??= DiagnosticsOf(kind => kind != DiagnosticKind.StaysOnRegex);

    /// <summary>
    /// A <c>LEX015</c> for each rule that runs on its regex, with the reason. Where there are none, lexing takes linear time.
    /// </summary>
    public IReadOnlyList<GrammarDiagnostic> Notes => field ??= DiagnosticsOf(kind => kind == DiagnosticKind.StaysOnRegex);

    /// <summary>The kinds that open and close each other.</summary>
    public TokenPairs<TKind> Pairs => _rules.Pairs;

    /// <summary>For the playground, which draws the automaton and explains unmatched text.</summary>
    internal BuiltRules<TKind> Rules => _rules;

    /// <summary>Works out <see cref="Warnings"/> and <see cref="Notes"/>, which can take seconds for hard rules.</summary>
    /// <param name="cancellationToken">Stops the work. A later call starts it again.</param>
    /// <returns>The warnings.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled before the work was done.</exception>
    public IReadOnlyList<GrammarDiagnostic> GetWarnings(CancellationToken cancellationToken)
    {
        Analyze(cancellationToken);
        return Warnings;
    }

    /// <summary>Starts to lex a text, without allocating.</summary>
    /// <param name="text">The whole text. A leading byte-order mark is passed over.</param>
    /// <param name="start">The offset of the first token. Lookbehind, lines and offsets still see what comes before.</param>
    /// <exception cref="ArgumentOutOfRangeException">The offset is outside the text.</exception>
    public GrammarLexer<TKind> Lex(ReadOnlySpan<char> text, int start = 0) => new(_rules, text, start);

    /// <summary>Starts to lex a text at an offset, as if a mode had just been pushed there.</summary>
    /// <param name="text">The whole text.</param>
    /// <param name="start">The offset of the first token.</param>
    /// <param name="mode">The mode's name.</param>
    /// <exception cref="ArgumentException">The offset is outside the text, or there is no such mode.</exception>
    public GrammarLexer<TKind> Lex(ReadOnlySpan<char> text, int start, string mode)
    {
        var lexer = Lex(text, start);
        lexer.PushMode(mode);
        return lexer;
    }

    /// <summary>Makes a cursor for a parser, which peeks, backtracks and reports errors. It passes over trivia.</summary>
    /// <param name="text">The text.</param>
    public TokenCursor<TKind> CreateCursor(string text) => CreateCursor(text, 0);

    /// <inheritdoc cref="CreateCursor(string)"/>
    /// <param name="text">The whole text.</param>
    /// <param name="start">The offset of the first token.</param>
    /// <exception cref="ArgumentOutOfRangeException">The offset is outside the text.</exception>
    public TokenCursor<TKind> CreateCursor(string text, int start) => CreateScanner().CreateCursor(text, start);

    /// <summary>Lexes a text into a list.</summary>
    /// <param name="text">The text.</param>
    /// <exception cref="LexerException">The text cannot be lexed.</exception>
    public List<Token<TKind>> Tokenize(ReadOnlySpan<char> text)
    {
        var tokens = new List<Token<TKind>>();
        Tokenize(text, tokens);
        return tokens;
    }

    /// <summary>Appends the tokens of a text to a list.</summary>
    /// <param name="text">The text.</param>
    /// <param name="tokens">The list to append to.</param>
    /// <param name="offset">What to add to each token's start, where the text is a part of a larger one.</param>
    /// <exception cref="LexerException">The text cannot be lexed.</exception>
    public void Tokenize(ReadOnlySpan<char> text, List<Token<TKind>> tokens, int offset = 0)
    {
        ArgumentNullException.ThrowIfNull(tokens);
        for (var lexer = Lex(text); lexer.MoveNext();)
            tokens.Add(new(lexer.Kind, checked(lexer.Start + offset), lexer.Length));
    }

    /// <summary>Whether a rule of a kind matches all of a text, whatever other rules would do.</summary>
    /// <param name="kind">The kind whose rules to try.</param>
    /// <param name="text">The text.</param>
    /// <exception cref="LexerException">A regex ran past its timeout.</exception>
    public bool IsMatch(TKind kind, ReadOnlySpan<char> text) => WholeMatch.IsMatch(_rules.RuleSet, kind, text);

    /// <summary>Lexes text of any length as it is read.</summary>
    /// <param name="reader">The text.</param>
    /// <param name="options">The limits, and whether disposing of the result leaves its input open.</param>
    public TokenReader<TKind> Open(TextReader reader, TokenReaderOptions? options = null) => CreateScanner().Open(reader, options);

    /// <summary>Decodes and lexes bytes of any length as they are read. Invalid bytes are an error.</summary>
    /// <param name="stream">The bytes.</param>
    /// <param name="encoding">
    /// Their encoding where they have no byte-order mark. The default is UTF-8, or UTF-16 if they begin like that.
    /// </param>
    /// <param name="options">The limits, and whether disposing of the result leaves its input open.</param>
    public TokenReader<TKind> Open(Stream stream, Encoding? encoding = null, TokenReaderOptions? options = null) =>
        CreateScanner().Open(stream, encoding, options);

    /// <summary>Lexes a text that will be edited, and keeps its tokens up to date at little cost.</summary>
    /// <param name="text">The text, which is copied.</param>
    public TokenDocument<TKind> CreateDocument(ReadOnlySpan<char> text) => CreateScanner().CreateDocument(text);

    private ResumableScanner<TKind> CreateScanner() => new(_rules.RuleSet);

    private List<RuleDiagnostic> Analyze(CancellationToken cancellation) =>
        _diagnostics ??= RuleAnalysis.Analyze(_rules.Book, usesAutomaton: true, cancellation);

    private GrammarDiagnostic[] DiagnosticsOf(Func<DiagnosticKind, bool> isWanted) =>
        [.. Analyze(CancellationToken.None).Where(diagnostic => isWanted(diagnostic.Kind)).Select(_rules.Diagnose)];
}
