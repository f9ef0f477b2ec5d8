using Lexing;
using Playground.Engine.Reports;

namespace Playground.Engine;

/// <summary>Lexes one text, and explains what no rule matches.</summary>
public sealed class TextLexer
{
    private readonly LoadedRules _rules;
    private readonly string _text;
    private readonly List<TokenSpan> _tokens = [];
    private readonly List<TokenSource> _sources = [];
    private readonly List<Problem> _problems = [];

    /// <summary>Indexes into <see cref="_sources"/>, which holds only what the text has used.</summary>
    private readonly int?[] _sourcesByRule;

    private readonly Dictionary<string, int> _sourcesWithoutRule = [];
    private int _unmatchedCount;

    private TextLexer(LoadedRules rules, string text) => (_rules, _text, _sourcesByRule) = (rules, text, new int?[rules.Sources.Length]);

    public static LexReport Lex(LoadedRules rules, string text) => new TextLexer(rules, text).Run();

    private LexReport Run()
    {
        try
        {
            AddTokens();
        }
        catch (LexerException error)
        {
            _problems.Add(new(Severity.Error, error.Message, error.Line, error.Column, Length: 1));
        }

        return new([.. _sources], [.. _problems], _unmatchedCount) { Tokens = [.. _tokens] };
    }

    private void AddTokens()
    {
        for (var lexer = _rules.Grammar.Lex(_text); lexer.MoveNext();)
        {
            int rule = lexer.RuleIndex;
            bool hasRule = rule >= 0 && rule < _sourcesByRule.Length;
            int source = hasRule ? _sourcesByRule[rule] ??= Add(_rules.Sources[rule]) : SourceWithoutRule(lexer.Kind);
            _tokens.Add(new(lexer.Start, lexer.Length, source));
            if (hasRule || lexer.Kind != _rules.UnmatchedKind)
                continue;

            _unmatchedCount++;
            if (_unmatchedCount <= Limits.Problems && lexer.Current.Error is { } error)
                AddUnmatched(error, lexer.Length);
        }
    }

    private int SourceWithoutRule(string kind)
    {
        if (_sourcesWithoutRule.TryGetValue(kind, out int source))
            return source;
        return _sourcesWithoutRule[kind] = Add(new(kind, kind == _rules.UnmatchedKind ? TokenSource.Unmatched : _rules.ColourOf(kind)));
    }

    private int Add(TokenSource source)
    {
        _sources.Add(source);
        return _sources.Count - 1;
    }

    private void AddUnmatched(LexerException error, int length)
    {
        string message = error.Info.Detail is null ? $"{error.Message} No rule matches here." : error.Message;
        if (_rules.ThrowsOnUnmatched && _unmatchedCount == 1)
            message += " Your lexer would throw here. To go on instead, add the line: unmatched Other";
        var severity = _rules.ThrowsOnUnmatched ? Severity.Error : Severity.Note;
        _problems.Add(new(severity, message, error.Line, error.Column, length));
    }
}
