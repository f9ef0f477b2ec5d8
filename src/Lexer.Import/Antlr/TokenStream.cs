using Lexing.Core;

namespace Lexing.Import.Antlr;

/// <summary>The current token of a <c>.g4</c> file, and the comments that have been passed on the way to it.</summary>
internal ref struct TokenStream
{
    private readonly SourceFile _file;
    private readonly List<(int Start, string Text)> _comments = [];
    private AntlrTokenLexer _lexer;
    private int _previousEnd;

    public TokenStream(SourceFile file)
    {
        _file = file;
        _lexer = new(file.Text);
        Next();
    }

    public readonly AntlrToken Kind => _lexer.Kind;

    public readonly int Start => _lexer.Start;

    public readonly string Text => _lexer.Text.ToString();

    public readonly SourcePlace Place => _file.PlaceOf(Start);

    public readonly bool IsUpperCase => char.IsUpper(_lexer.Text[0]);

    public bool IsInParserRule
    {
        set => _lexer.IsInParserRule = value;
    }

    /// <summary>Moves on, and returns the text of the token that was current.</summary>
    public string Next()
    {
        string text = Text;
        _previousEnd = _lexer.Start + _lexer.Length;
        try
        {
            while (_lexer.MoveNext() && Kind is AntlrToken.LineComment or AntlrToken.BlockComment)
                _comments.Add((Start, _lexer.Text.ToString()));
        }
        catch (LexerException error)
        {
            throw new ImportException(_file.PlaceOf((int)error.Position), Explain(_file.Text[(int)error.Position..]));
        }

        return text;
    }

    public readonly bool Is(string word) => Kind == AntlrToken.Name && _lexer.Text.SequenceEqual(word);

    public bool Accept(AntlrToken kind) => Kind == kind && Next() is not null;

    public bool Accept(string word) => Is(word) && Next() is not null;

    /// <summary>Passes a word such as <c>options</c> and the brace after it, if both come next.</summary>
    public bool AcceptList(string word)
    {
        if (!Is(word) || KindAfter() != AntlrToken.OpenBrace)
            return false;

        _lexer.IsBeforeList = true;
        Next();
        _lexer.IsBeforeList = false;
        return Accept(AntlrToken.OpenBrace);
    }

    public string Expect(AntlrToken kind, string description) => Kind == kind ? Next() : throw Unexpected(description);

    public readonly ImportException Unexpected(string expected)
    {
        string found = Kind == AntlrToken.End ? "the end of the file" : Display.Quote(_lexer.Text);
        return new(Place, $"Expected {expected} but found {found}.");
    }

    /// <summary>The kind of the token after the current one, with a brace taken as the start of a list.</summary>
    public readonly AntlrToken KindAfter()
    {
        var ahead = _lexer;
        ahead.IsBeforeList = true;
        try
        {
            while (ahead.MoveNext() && ahead.Kind is AntlrToken.LineComment or AntlrToken.BlockComment)
                continue;
            return ahead.Kind;
        }
        catch (LexerException)
        {
            // Next reports the error when it gets there.
            return AntlrToken.End;
        }
    }

    /// <summary>The source from an offset to the end of the last token passed.</summary>
    public readonly string TextFrom(int start) => _file.Text[start.._previousEnd];

    /// <summary>Takes the lines of the comments so far, up to those that start on the line of the last token passed.</summary>
    public readonly List<string> TakeComments()
    {
        var (text, end) = (_file.Text, _previousEnd);
        int count = _comments.TakeWhile(comment => comment.Start < end || !text.AsSpan(end..comment.Start).Contains('\n')).Count();
        return Take(count);
    }

    public readonly List<string> TakeAllComments() => Take(_comments.Count);

    private readonly List<string> Take(int count)
    {
        List<string> lines = [.. _comments.Take(count).SelectMany(comment => LinesOf(comment.Text))];
        _comments.RemoveRange(0, count);
        return lines;
    }

    /// <summary>Settings for a formatter of <c>.g4</c> files mean nothing in C#.</summary>
    private static string[] LinesOf(string comment) =>
        comment.StartsWith("// $antlr-format", StringComparison.Ordinal) ? [] : CommentText.LinesOf(comment);

    private readonly string Explain(string rest) => rest[0] switch
    {
        '\'' => "This literal is not closed before the end of its line.",
        '[' when !_lexer.IsInParserRule => "This set is not closed before the end of its line.",
        '[' or '{' => $"This '{rest[0]}' is never closed.",
        '"' => "Unexpected character '\"'. ANTLR writes literals in single quotes.",
        _ => $"Unexpected character {Display.Character(rest)}.",
    };
}
