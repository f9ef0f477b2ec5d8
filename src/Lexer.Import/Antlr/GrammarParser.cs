using static Lexing.Import.Antlr.AntlrToken;

namespace Lexing.Import.Antlr;

/// <summary>Parses a <c>.g4</c> file. <c>GrammarParser.LexerRules.cs</c> has the lexer rules.</summary>
internal ref partial struct GrammarParser
{
    private readonly GrammarSyntax _grammar = new();
    private readonly bool _isImported;
    private TokenStream _tokens;
    private string _mode = LexerRule.DefaultMode;
    private List<Untranslated> _ruleCode = [];
    private bool _ruleIgnoresCase;

    private GrammarParser(SourceFile file, GrammarSyntax? root)
    {
        _tokens = new(file);
        _isImported = root is not null;
        _grammar.IgnoresCase = root is { IgnoresCase: true };
    }

    /// <param name="file">The file.</param>
    /// <param name="root">The grammar that imports it, whose options hold in place of the file's own.</param>
    public static GrammarSyntax Parse(SourceFile file, GrammarSyntax? root = null) => new GrammarParser(file, root).ParseFile();

    private GrammarSyntax ParseFile()
    {
        _grammar.Place = _tokens.Place;
        _grammar.IsParserGrammar = !_tokens.Accept("lexer") && _tokens.Accept("parser");
        if (!_tokens.Accept("grammar"))
            throw _tokens.Unexpected("'grammar' or 'lexer grammar'");
        _tokens.Expect(Name, "the grammar's name");
        _tokens.Expect(Semicolon, "';'");

        do
            _grammar.Comments.AddRange(_tokens.TakeComments());
        while (TryParseSetting());

        while (_tokens.Kind != End)
            ParseRuleOrMode();
        _grammar.Comments.AddRange(_tokens.TakeAllComments());
        return _grammar;
    }

    private bool TryParseSetting()
    {
        if (_tokens.AcceptList("options"))
            ParseGrammarOptions();
        else if (_tokens.AcceptList("tokens"))
            _grammar.Tokens.AddRange(ParseNames());
        else if (_tokens.AcceptList("channels"))
            ParseNames();
        else if (_tokens.Accept("import"))
            ParseImports();
        else if (_tokens.Kind == At)
            ParseNamedCode();
        else
            return false;
        return true;
    }

    private void ParseGrammarOptions()
    {
        foreach (var (name, value, place) in ParseOptions())
        {
            if (name == "caseInsensitive" && !_isImported)
                _grammar.IgnoresCase = value == "true";
            else if (name == "tokenVocab")
                _grammar.Vocabulary = new(value.Trim('\''), place);
            else if (name == "superClass")
                _grammar.Untranslated.Add(new(place, $"The base class {value} is not imported. Port what it does to the tokens."));
        }
    }

    private List<(string Name, string Value, SourcePlace Place)> ParseOptions()
    {
        var options = new List<(string, string, SourcePlace)>();
        while (!_tokens.Accept(CloseBrace))
        {
            var place = _tokens.Place;
            string name = _tokens.Expect(Name, "an option or '}'");
            _tokens.Expect(Assign, "'='");
            string value = _tokens.Kind is AntlrToken.String or Number or Code ? _tokens.Next() : _tokens.Expect(Name, "a value");
            while (_tokens.Accept(Dot))
                value = _tokens.Expect(Name, "a name");
            _tokens.Expect(Semicolon, "';'");
            options.Add((name, value, place));
        }

        return options;
    }

    private List<ImportedKind> ParseNames()
    {
        var names = new List<ImportedKind>();
        _grammar.Comments.AddRange(_tokens.TakeComments());
        while (_tokens.Kind != CloseBrace)
        {
            string name = _tokens.Expect(Name, "a name or '}'");
            if (_tokens.Kind != CloseBrace)
                _tokens.Expect(Comma, "',' or '}'");
            names.Add(new(name) { Comments = _tokens.TakeComments() });
        }

        _tokens.Next();
        return names;
    }

    private void ParseImports()
    {
        do
        {
            var place = _tokens.Place;
            string name = _tokens.Expect(Name, "a grammar's name");
            _grammar.Imports.Add(new(_tokens.Accept(Assign) ? _tokens.Expect(Name, "a grammar's name") : name, place));
        }
        while (_tokens.Accept(Comma));
        _tokens.Expect(Semicolon, "',' or ';'");
    }

    /// <summary>Code such as <c>@lexer::members { }</c>.</summary>
    private void ParseNamedCode()
    {
        var (start, place) = (_tokens.Start, _tokens.Place);
        _tokens.Next();
        bool isForParser = _tokens.Expect(Name, "a name") == "parser" || _grammar.IsParserGrammar;
        if (_tokens.Accept(Scope))
            _tokens.Expect(Name, "a name");
        _tokens.Expect(Code, "'{'");
        if (!isForParser)
            _grammar.Untranslated.Add(new(place, "This code is not translated. Port it to the lexer's struct.", _tokens.TextFrom(start)));
    }

    private void ParseRuleOrMode()
    {
        if (_tokens.Accept("mode"))
        {
            _mode = _tokens.Expect(Name, "the mode's name");
            _tokens.Expect(Semicolon, "';'");
            return;
        }

        bool isFragment = _tokens.Accept("fragment");
        if (_tokens.Kind != Name)
            throw _tokens.Unexpected("a rule");
        if (_tokens.IsUpperCase)
            _grammar.LexerRules.Add(ParseLexerRule(isFragment));
        else
            _grammar.ParserRules.Add(ParseParserRule());
    }

    /// <summary>Passes over a parser rule and keeps its literals. It checks only enough to notice a missing semicolon.</summary>
    private ParserRule ParseParserRule()
    {
        _tokens.IsInParserRule = true;
        var rule = new ParserRule(_tokens.Next(), []);
        while (!_tokens.Accept(Colon))
        {
            if (_tokens.AcceptList("options"))
                ParseOptions();
            else if (_tokens.Kind is Name or Arguments or Comma or At or Code or Dot)
                _tokens.Next();
            else
                throw _tokens.Unexpected("':'");
        }

        ParseParserRuleBody(rule);
        while (_tokens.Accept("catch") || _tokens.Accept("finally"))
        {
            _tokens.Accept(Arguments);
            _tokens.Expect(Code, "'{'");
        }

        _tokens.IsInParserRule = false;
        _tokens.TakeComments();
        return rule;
    }

    private void ParseParserRuleBody(ParserRule rule)
    {
        for (int depth = 0; depth > 0 || !_tokens.Accept(Semicolon);)
        {
            var (kind, place) = (_tokens.Kind, _tokens.Place);
            depth += kind switch { OpenParen => 1, CloseParen => -1, _ => 0 };
            if (kind is End or Semicolon || depth < 0 || (kind == Colon && depth == 0))
                throw _tokens.Unexpected(depth > 0 ? "')'" : "';'");

            if (kind == AntlrToken.String)
                rule.Literals.Add((_tokens.Next(), place));
            else if (kind == Less)
                SkipElementOptions();
            else if (_tokens.AcceptList("options"))
                ParseOptions();
            else
                _tokens.Next();
        }
    }

    /// <summary>Options such as <c>&lt;assoc=right&gt;</c>, which mean nothing to a lexer.</summary>
    private void SkipElementOptions()
    {
        if (!_tokens.Accept(Less))
            return;
        while (_tokens.Kind is Name or Dot or Assign or Comma or AntlrToken.String or Number or Code)
            _tokens.Next();
        _tokens.Expect(Greater, "'>'");
    }
}
