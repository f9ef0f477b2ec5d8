using System.Text.RegularExpressions;

namespace Lexing.Import.Flex;

/// <summary>What can come next in JFlex's second or third section, outside patterns and actions.</summary>
[GenerateLexer(CodePoints = true)]
[TokenFragment("name", @"[\p{L}_$][\w$]*")]
internal enum JFlexToken
{
    [TokenPattern(@"\s+", Skip = true)] Blank,

    [TokenPattern(@"//[^\r\n]*")]
    [TokenLiteral("/*", Action = nameof(JFlexTokenLexer.ReadComment))]
    Comment,
    UnclosedComment,

    [TokenPattern(@"%%[^\r\n]*")] SectionEnd,
    [TokenPattern(@"%(?:init|initthrow|eof|eofthrow|yylexthrow|eofval)?\{")] OpenCode,
    [TokenPattern(@"%include[ \t][^\r\n]*")] Include,
    [TokenPattern(@"%[\w-]+")] Directive,
    [TokenPattern(@"(?&name)\s*=")] Macro,
    [TokenLiteral("<<EOF>>")] EndOfFile,
    [TokenPattern(@"<\s*(?&name)(?:\s*,\s*(?&name))*\s*>")] States,
    [TokenPattern(@"\{[ \t]*(?&name)[ \t]*\}")] Use,
    [TokenLiteral("{")] OpenGroup,
    [TokenLiteral("}")] CloseGroup,
    [TokenPattern(".")] Other,
    [TokenEnd] End,
}

internal ref partial struct JFlexTokenLexer
{
    /// <summary>JFlex's comments nest.</summary>
    internal void ReadComment() => Kind = ConsumeNested("/*", "*/") ? JFlexToken.Comment : JFlexToken.UnclosedComment;
}

/// <summary>Reads a JFlex file: code, <c>%%</c>, directives and macros, <c>%%</c>, and rules.</summary>
internal sealed partial class JFlexReader
{
    private const int MaxIncludes = 100;

    private readonly Func<string, SourceFile?>? _open;
    private readonly Specification _specification = new(isJFlex: true);
    private readonly Stack<(string[] States, SourcePlace Place)> _groups = [];
    private readonly HashSet<string> _including = [];
    private List<string> _comments = [];
    private bool _ignoresCase;
    private int _includeCount;
    private SourceRule? _endValue;

    /// <summary>The states of a list that has just been read.</summary>
    private string[]? _listed;

    /// <summary>Null until the rules begin.</summary>
    private JFlexPatternReader? _patterns;

    private JFlexReader(Func<string, SourceFile?>? open) => _open = open;

    /// <param name="file">The file.</param>
    /// <param name="open">Finds a file that it includes, or gives null.</param>
    /// <exception cref="ImportException">The file cannot be read.</exception>
    public static ImportedGrammar Read(SourceFile file, Func<string, SourceFile?>? open = null)
    {
        var end = file.PlaceOf(file.Text.Length);
        if (FirstSectionEnd().Match(file.Text) is not { Success: true } mark)
            throw new ImportException(end, "The file has no line %% after its first section.");

        var reader = new JFlexReader(open);
        reader._specification.AddCode(new(file, 0, mark.Index));
        reader.ReadFrom(file, mark.Index + mark.Length);
        return reader.Finish(end);
    }

    private ImportedGrammar Finish(SourcePlace end)
    {
        if (_patterns is not { } patterns)
            throw new ImportException(end, "The file has no second line %% before its rules.");
        if (_groups.TryPeek(out var group))
            throw new ImportException(group.Place, "This '{' is not closed.");

        if (_endValue is not null)
            _specification.Add(_endValue);
        _specification.Comments.AddRange(TakeComments());
        foreach (var macro in _specification.Definitions.Declared)
            _specification.KeepUnused(macro, () => patterns.Use(macro, macro.File.PlaceOf(macro.Start)));
        return Translator.Translate(_specification, end);
    }

    private void ReadFrom(SourceFile file, int start)
    {
        // A comment on the line where a macro or a rule ends belongs to that.
        (List<string> Comments, int Line)? last = null;
        for (var lexer = new JFlexTokenLexer(file.Text, start); lexer.MoveNext() && lexer.Kind != JFlexToken.End;)
        {
            var token = new Found(file, lexer.Kind, lexer.Start, lexer.Text.ToString());
            int next = token.End;
            if (token.Kind == JFlexToken.UnclosedComment)
                throw token.Error("This comment is not closed.");

            if (token.Kind == JFlexToken.Comment)
            {
                (last?.Line == token.Place.Line ? last.Value.Comments : _comments).AddRange(CommentText.LinesOf(token.Text));
            }
            else if (token.Kind == JFlexToken.Include)
            {
                Include(token);
            }
            else
            {
                var comments = _comments;
                next = _patterns is null ? ReadDeclaration(token) : ReadRulePart(token, _patterns);
                last = (comments, file.PlaceOf(next).Line);
            }

            lexer = next == token.End ? lexer : new(file.Text, next);
        }
    }

    private void Include(Found directive)
    {
        string name = directive.Text["%include".Length..].Trim();
        if (++_includeCount > MaxIncludes)
            throw directive.Error($"A grammar may include at most {MaxIncludes} files.");
        if (!_including.Add(name))
            throw directive.Error($"The file {name} includes itself.");
        ReadFrom(_open?.Invoke(name) ?? throw directive.Error($"The file {name} is not found. Put it beside this one."), start: 0);
        _including.Remove(name);
    }

    /// <summary>Returns where the declaration ends.</summary>
    private int ReadDeclaration(Found token)
    {
        switch (token.Kind)
        {
            case JFlexToken.SectionEnd:
                _patterns = new(_specification.Definitions, _ignoresCase);
                return token.End;
            case JFlexToken.OpenCode:
                return ReadCode(token);
            case JFlexToken.Directive:
                return ReadDirective(token);
            case JFlexToken.Macro:
                var comments = TakeComments();
                int end = JFlexPatternReader.EndOfMacro(token.File, token.End, comments);
                _specification.Definitions.Declare(new(token.Text[..^1].TrimEnd(), token.File, token.End, end, comments));
                return end;
            default:
                throw token.Error("Expected a macro such as Digit = [0-9], a directive of JFlex, or %%.");
        }
    }

    private int ReadCode(Found opener)
    {
        string closer = $"{opener.Text[..^1]}}}";
        int end = opener.File.Text.IndexOf($"\n{closer}", opener.End, StringComparison.Ordinal);
        if (end < 0)
            throw opener.Error($"This '{opener.Text}' has no line '{closer}' after it.");

        var code = new Code(opener.File, opener.End, end);
        if (opener.Text == "%eofval{")
            _endValue = new(null, [], opener.Place, TakeComments()) { Action = code };
        else if (!opener.Text.Contains("throw"))
            _specification.AddCode(code);
        return end + 1 + closer.Length;
    }

    /// <summary>The directives that are not named here only shape the generated Java.</summary>
    private int ReadDirective(Found directive)
    {
        var line = directive.File.Text.AsSpan(directive.End);
        string arguments = line[..(line.IndexOfAny("\n/%") is >= 0 and int end ? end : line.Length)].ToString();
        _ignoresCase |= directive.Text is "%caseless" or "%ignorecase";
        _specification.EchoesUnmatched |= directive.Text == "%standalone";
        if (directive.Text is "%s" or "%state" or "%states" or "%x" or "%xstate" or "%xstates")
        {
            foreach (string name in arguments.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries))
                _specification.DeclareState(name, isExclusive: directive.Text[1] == 'x', directive.Place);
        }
        else if (!KnownDirective().IsMatch(directive.Text))
        {
            _specification.Untranslated.Add(new(directive.Place, $"The directive {directive.Text} is not known, and has no effect."));
        }

        return directive.End + arguments.Length;
    }

    /// <summary>Reads a list of states, a brace of a group, or a rule. Returns where it ends.</summary>
    private int ReadRulePart(Found token, JFlexPatternReader patterns)
    {
        string[] states = _listed ?? (_groups.TryPeek(out var group) ? group.States : []);
        (bool hasList, _listed) = (_listed is not null, null);
        switch (token.Kind)
        {
            case JFlexToken.States when !hasList:
                _listed = _specification.StatesOf(token.Text, states, token.Place);
                return token.End;
            case JFlexToken.OpenGroup when hasList:
                _groups.Push((states, token.Place));
                return token.End;
            case JFlexToken.CloseGroup:
                return _groups.TryPop(out _) ? token.End : throw token.Error("This '}' closes nothing. For the character, write \"}\".");
            case JFlexToken.Other when token.Text == "<" && !hasList:
                throw token.Error("Expected a list of states, such as <A,B>. For the character, write \"<\".");
            case JFlexToken.EndOfFile:
                int action = token.File.Text.Length - token.File.Text.AsSpan(token.End).TrimStart().Length;
                return ReadAction(new(null, states, token.Place, TakeComments()), token.File, action);
            default:
                var (position, comments) = (token.Start, TakeComments());
                var pattern = patterns.ReadRule(token.File, ref position, comments);
                return ReadAction(new(pattern, states, token.Place, comments), token.File, position);
        }
    }

    private int ReadAction(SourceRule rule, SourceFile file, int start)
    {
        var action = file.Text.AsSpan(start) switch
        {
            ['{', ..] => Code.ReadBlock(file, start),
            ['|', ..] => null,
            _ => throw new ImportException(rule.Place, "This rule has no action. Write one in braces after its pattern."),
        };
        _specification.Add(rule with { Action = action });
        return action?.End ?? start + 1;
    }

    private List<string> TakeComments() => Interlocked.Exchange(ref _comments, []);

    [GeneratedRegex("^%%.*", RegexOptions.Multiline)]
    private static partial Regex FirstSectionEnd();

    [GeneratedRegex("""
        ^%(caseless|ignorecase|standalone|char|line|column|byaccj|cup|cup2|cupsym|cupdebug|eofclose|class|ctorarg|function|type|int|integer
        |intwrap|yyeof|notunix|7bit|8bit|16bit|full|unicode|implements|extends|public|apiprivate|final|abstract|debug|pack|table|switch
        |buffer|initthrow|eofthrow|yylexthrow|throws|scanerror|suppress|warn|no-warn|no_suppress_warnings|token_size_limit|inputstreamctor)$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex KnownDirective();

    private sealed record Found(SourceFile File, JFlexToken Kind, int Start, string Text)
    {
        public int End => Start + Text.Length;

        public SourcePlace Place => File.PlaceOf(Start);

        public ImportException Error(string reason) => new(Place, reason);
    }
}
