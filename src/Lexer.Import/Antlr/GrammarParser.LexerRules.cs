using Lexing.Import.Patterns;
using static Lexing.Import.Antlr.AntlrToken;

namespace Lexing.Import.Antlr;

internal ref partial struct GrammarParser
{
    private const int MaxDepth = 50;

    private LexerRule ParseLexerRule(bool isFragment)
    {
        var place = _tokens.Place;
        string name = _tokens.Next();
        (_ruleCode, _ruleIgnoresCase) = ([], _grammar.IgnoresCase);
        if (_tokens.AcceptList("options"))
        {
            foreach (var option in ParseOptions().Where(option => option.Name == "caseInsensitive"))
                _ruleIgnoresCase = option.Value == "true";
        }

        _tokens.Expect(Colon, "':'");
        bool startsAsAlias = _tokens.Kind == AntlrToken.String && _tokens.KindAfter() is Semicolon or Arrow or OpenBrace;
        string spelling = _tokens.Text;
        var alternatives = new List<Alternative>();
        do
            alternatives.Add(new(ParseSequence(depth: 0), _tokens.Accept(Arrow) ? ParseCommands() : []));
        while (_tokens.Accept(Or));
        _tokens.Expect(Semicolon, "';'");

        return new(name, place, _mode, alternatives)
        {
            IsFragment = isFragment,
            Alias = startsAsAlias && alternatives.Count == 1 && !isFragment ? spelling : null,
            Comments = _tokens.TakeComments(),
            Untranslated = _ruleCode,
        };
    }

    private List<Command> ParseCommands()
    {
        var commands = new List<Command>();
        do
        {
            var place = _tokens.Place;
            string name = _tokens.Expect(Name, "a command");
            string? argument = null;
            if (_tokens.Accept(OpenParen))
            {
                argument = _tokens.Kind == Number ? _tokens.Next() : _tokens.Expect(Name, "a name or a number");
                _tokens.Expect(CloseParen, "')'");
            }

            commands.Add(new(name, argument, place));
        }
        while (_tokens.Accept(Comma));
        return commands;
    }

    private Element ParseSequence(int depth)
    {
        var items = new List<Element>();
        while (_tokens.Kind is Name or AntlrToken.String or Set or Dot or Not or OpenParen or Code)
        {
            if (_tokens.Kind == Code)
                ParseCode();
            else
                items.Add(ParseQuantifier(ParseAtom(depth)));
        }

        return Element.SequenceOf(items);
    }

    private void ParseCode()
    {
        var place = _tokens.Place;
        string code = _tokens.Next();
        if (_tokens.Accept(Question))
            _ruleCode.Add(new(place, "This predicate is not translated, and counts as true. Port it to a Guard.", code + "?"));
        else if (!code.AsSpan(1..^1).IsWhiteSpace())
            _ruleCode.Add(new(place, "This action is not translated. Port it to an Action.", code));
        SkipElementOptions();
    }

    private Element ParseQuantifier(Element atom) =>
        _tokens.Kind is Question or Star or Plus ? Element.RepeatOf(atom, _tokens.Next()[0], isLazy: _tokens.Accept(Question)) : atom;

    private Element ParseAtom(int depth)
    {
        if (depth > MaxDepth)
            throw new ImportException(_tokens.Place, $"Parentheses may be nested at most {MaxDepth} deep.");

        // Older versions of ANTLR allow a label, as in digits=[0-9]+.
        if (_tokens.Kind == Name && _tokens.KindAfter() == Assign)
        {
            _tokens.Next();
            _tokens.Next();
        }

        var atom = _tokens.Kind switch
        {
            OpenParen => ParseGroup(depth + 1),
            Not => ParseNegation(depth + 1),
            AntlrToken.String => ParseLiteralOrRange(),
            Set => NextTerminal().ReadSet(),
            Name => ParseReference(),
            _ => _tokens.Accept(Dot) ? new AnyCharacter() : throw _tokens.Unexpected("a literal, a set or a rule's name"),
        };
        SkipElementOptions();
        return atom;
    }

    private Element ParseGroup(int depth)
    {
        _tokens.Next();
        var alternatives = new List<Element>();
        do
            alternatives.Add(ParseSequence(depth));
        while (_tokens.Accept(Or));
        _tokens.Expect(CloseParen, "')'");
        return Element.ChoiceOf(alternatives);
    }

    private CharacterSet ParseNegation(int depth)
    {
        var place = _tokens.Place;
        _tokens.Next();
        var set = CharacterSet.From(ParseAtom(depth))
            ?? throw new ImportException(place, "'~' takes only single characters, ranges and sets, and no rule.");
        return set with { IsNegated = true };
    }

    private Element ParseLiteralOrRange()
    {
        var (place, literal) = (_tokens.Place, NextTerminal());
        if (!_tokens.Accept(AntlrToken.Range))
            return literal.ReadLiteral();
        if (_tokens.Kind != AntlrToken.String)
            throw _tokens.Unexpected("a literal");

        int first = literal.ReadEndOfRange(), last = NextTerminal().ReadEndOfRange();
        return first <= last
            ? CharacterSet.OfRange(first, last, _ruleIgnoresCase)
            : throw new ImportException(place, "This range ends before it starts.");
    }

    private Element ParseReference()
    {
        var place = _tokens.Place;
        if (_tokens.KindAfter() == Colon || _tokens.Is("fragment") || _tokens.Is("mode"))
            throw _tokens.Unexpected("';'");
        string name = _tokens.Next();
        return name == "EOF" ? new EndOfText() : new Reference(name, place);
    }

    private TerminalParser NextTerminal()
    {
        var place = _tokens.Place;
        return new(_tokens.Next(), place, _ruleIgnoresCase);
    }
}
