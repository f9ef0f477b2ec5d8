namespace Lexing.Import.Flex;

/// <summary>What can start a line of flex's first section.</summary>
internal enum FlexDeclaration
{
    [TokenPattern(@"[ \t]*\n", Skip = true)] BlankLine,
    [TokenPattern(@"[ \t]*(?:/\*[\s\S]*?(?:\*/|\z)|//[^\r\n]*)")] Comment,
    [TokenPattern(@"%%[^\r\n]*")] SectionEnd,
    [TokenPattern(@"%\{[\s\S]*?(?:\n%\}|\z)")] Code,
    [TokenPattern(@"%top[ \t]*\{")] Top,
    [TokenPattern(@"(?i)%option[^\r\n]*")] Options,
    [TokenPattern(@"(?i)%[sx][^\r\n]*")] States,
    [TokenPattern(@"(?i)%(?:pointer|array|[aceknopr](?:[ \t0-9][^\r\n]*)?)|#[ \t]*line[ \t][^\r\n]*", Skip = true)] Setting,
    [TokenPattern(@"[A-Za-z_][A-Za-z0-9_-]*[^\r\n]*")] Definition,
    [TokenPattern(@"[ \t][^\r\n]*(?:\n[ \t][^\r\n]*)*")] IndentedCode,
    [TokenUnmatched] Unknown,
    [TokenEnd] End,
}

/// <summary>What can come before a pattern in flex's second section.</summary>
[GenerateLexer(CodePoints = true)]
internal enum FlexRuleStart
{
    [TokenPattern(@"[ \t]+|\n", Skip = true)] Blank,
    [TokenPattern(@"/\*[\s\S]*?(?:\*/|\z)|//[^\r\n]*")] Comment,
    [TokenPattern(@"(?m)^%%[^\r\n]*")] SectionEnd,
    [TokenPattern(@"%\{[\s\S]*?(?:%\}|\z)")] Code,
    [TokenLiteral("<<EOF>>")] EndOfFile,
    [TokenPattern(@"<\s*(?:\*|[A-Za-z_][\w-]*(?:\s*,\s*[A-Za-z_][\w-]*)*)\s*>")] States,
    [TokenPattern(@"\{(?![^\s/])")] OpenGroup,
    [TokenLiteral("}")] CloseGroup,
    [TokenPattern(".")] Pattern,
    [TokenEnd] End,
}

/// <summary>Reads a flex file: definitions, <c>%%</c>, rules, and optionally <c>%%</c> and code.</summary>
internal sealed class FlexReader
{
    private readonly SourceFile _file;
    private readonly Specification _specification = new(isJFlex: false);
    private List<string> _comments = [];
    private FlexOptions _options = new();
    private int _position;

    private FlexReader(SourceFile file) => _file = file;

    /// <exception cref="ImportException">The file cannot be read.</exception>
    public static ImportedGrammar Read(SourceFile file)
    {
        var reader = new FlexReader(file);
        reader.ReadDeclarations();
        reader.ReadRules();
        return Translator.Translate(reader._specification, file.PlaceOf(reader._position));
    }

    private void ReadDeclarations()
    {
        for (var lexer = new FlexDeclarationLexer(_file.Text); lexer.MoveNext() && lexer.Kind != FlexDeclaration.End;)
        {
            var (text, start, end) = (lexer.Text.ToString(), lexer.Start, lexer.Start + lexer.Length);

            // The comments before the first declaration are about the whole file.
            if (_position == 0 && lexer.Kind != FlexDeclaration.Comment)
                _specification.Comments.AddRange(TakeComments());

            switch (lexer.Kind)
            {
                case FlexDeclaration.Comment:
                    AddComment(text.TrimStart(), start);
                    continue;
                case FlexDeclaration.SectionEnd:
                    _position = end;
                    return;
                case FlexDeclaration.Code:
                    _specification.AddCode(Inside(start, end));
                    break;
                case FlexDeclaration.Top:
                    var block = Code.ReadBlock(_file, end - 1);
                    _specification.AddCode(block with { Start = end, End = block.End - 1 });
                    lexer = new(_file.Text, block.End);
                    break;
                case FlexDeclaration.IndentedCode:
                    _specification.AddCode(new(_file, start, end));
                    break;
                case FlexDeclaration.Options:
                    _options = WordsAfterFirst(text).Aggregate(_options, (options, word) => options.With(word));
                    break;
                case FlexDeclaration.States:
                    foreach (string name in WordsAfterFirst(text))
                        _specification.DeclareState(name, isExclusive: text[1] is 'x' or 'X', _file.PlaceOf(start));
                    break;
                case FlexDeclaration.Definition:
                    Declare(text.TrimEnd(' ', '\t'), start);
                    break;
                default:
                    throw Error(start, "Expected a definition such as DIGIT [0-9], a directive of flex, or %%.");
            }

            _position = end;
        }

        throw Error(_file.Text.Length, "The file has no line %% before its rules.");
    }

    private static IEnumerable<string> WordsAfterFirst(string line) =>
        line.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries).Skip(1).TakeWhile(word => word[0] != '/');

    private void Declare(string line, int start)
    {
        string name = string.Concat(line.TakeWhile(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-'));
        int patternLength = line.AsSpan(name.Length).TrimStart(" \t").Length;
        if (patternLength == 0)
            throw Error(start, $"The definition {name} has no pattern.");
        if (_specification.Definitions.Contains(name))
            throw Error(start, $"{name} is defined twice.");

        int end = start + line.Length;
        _specification.Definitions.Declare(new(name, _file, end - patternLength, end, TakeComments()));
    }

    private void ReadRules()
    {
        _specification.EchoesUnmatched = _options.HasDefaultRule;
        var patterns = new FlexPatternReader(_file, _specification.Definitions, _options);
        var groups = new Stack<(string[] States, int Start)>();
        string[]? listed = null;
        bool hasBegun = false;
        for (var lexer = new FlexRuleStartLexer(_file.Text, _position); lexer.MoveNext() && lexer.Kind != FlexRuleStart.End;)
        {
            var (start, end) = (lexer.Start, lexer.Start + lexer.Length);
            string[] states = listed ?? (groups.TryPeek(out var group) ? group.States : []);
            (_position, bool hasList, listed) = (end, listed is not null, null);
            switch (lexer.Kind)
            {
                case FlexRuleStart.Comment:
                    AddComment(lexer.Text.ToString(), start);
                    continue;
                case FlexRuleStart.Code:
                    _specification.AddCode(Inside(start, end));
                    continue;
                case FlexRuleStart.SectionEnd:
                    _specification.AddCode(new(_file, Math.Min(end + 1, _file.Text.Length), _file.Text.Length));
                    _position = _file.Text.Length;
                    break;

                // Before the first rule, an indented line is code.
                case var _ when !hasBegun && _file.Text[start - 1] != '\n':
                    _position = EndOfLine(start);
                    _specification.AddCode(new(_file, start, _position));
                    lexer = new(_file.Text, _position);
                    continue;
                case FlexRuleStart.States when !hasList:
                    listed = _specification.StatesOf(lexer.Text.ToString(), states, _file.PlaceOf(start));
                    break;
                case FlexRuleStart.OpenGroup:
                    groups.Push((states, start));
                    break;
                case FlexRuleStart.CloseGroup when groups.Count > 0:
                    groups.Pop();
                    break;
                case FlexRuleStart.EndOfFile:
                    ReadAction(new(null, states, _file.PlaceOf(start), TakeComments()));
                    break;
                case FlexRuleStart.Pattern when lexer.Text is "<" && !hasList:
                    throw Error(start, "Expected a list of states, such as <A,B>. For the character, write \"<\".");
                default:
                    _position = start;
                    ReadAction(new(patterns.ReadRule(ref _position), states, _file.PlaceOf(start), TakeComments()));
                    break;
            }

            hasBegun = true;
            lexer = _position == end ? lexer : new(_file.Text, _position);
        }

        if (groups.TryPeek(out var open))
            throw Error(open.Start, "This '{' is not closed.");
        _specification.Comments.AddRange(TakeComments());

        var flags = new FlexFlags(_options.IgnoresCase);
        foreach (var definition in _specification.Definitions.Declared.Where(definition => !patterns.IsSpliced(definition)))
            _specification.KeepUnused(definition, () => patterns.Use(definition, _file.PlaceOf(definition.Start), flags));
    }

    private void ReadAction(SourceRule rule)
    {
        int start = _file.Text.Length - _file.Text.AsSpan(_position).TrimStart(" \t").Length;
        switch (_file.Text.AsSpan(start))
        {
            case ['|', ..]:
                rule.Comments.AddRange(new Code(_file, start + 1, _position = EndOfLine(start)).Comments);
                break;
            case ['%', '{', ..]:
                int close = _file.Text.IndexOf("%}", start + 2, StringComparison.Ordinal);
                rule = rule with { Action = Inside(start, close < 0 ? _file.Text.Length : close + 2) };
                _position = EndOfLine(close);
                break;
            default:
                rule = rule with { Action = Code.ReadLine(_file, start) };
                _position = rule.Action.End;
                break;
        }

        _specification.Add(rule);
    }

    /// <summary>The code between <c>%{</c> and <c>%}</c>.</summary>
    private Code Inside(int start, int end) => end - start >= 4 && _file.Text.AsSpan(..end).EndsWith("%}")
        ? new(_file, start + 2, end - 2)
        : throw Error(start, "This '%{' has no line '%}' after it.");

    private int EndOfLine(int start) => _file.Text.IndexOf('\n', start) is >= 0 and int end ? end : _file.Text.Length;

    private void AddComment(string comment, int start)
    {
        if (comment[1] == '*' && !comment.AsSpan(2).EndsWith("*/"))
            throw Error(start, "This comment is not closed.");
        _comments.AddRange(CommentText.LinesOf(comment));
    }

    private List<string> TakeComments() => Interlocked.Exchange(ref _comments, []);

    private ImportException Error(int offset, string reason) => new(_file.PlaceOf(offset), reason);
}
