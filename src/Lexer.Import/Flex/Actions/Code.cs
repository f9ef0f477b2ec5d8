namespace Lexing.Import.Flex;

/// <summary>The tokens of C, C++ and Java, as far as it takes to find an action's end and its statements. Any text lexes.</summary>
internal enum CodeToken
{
    [TokenPattern(@"[^\S\n]+|\\\n", Skip = true)] Space,
    [TokenLiteral("\n")] Newline,
    [TokenPattern(@"//[^\r\n]*|/\*[\s\S]*?(?:\*/|\z)")] Comment,
    [TokenPattern(@"#[ \t]*[a-z](?:\\\n|.)*")] Directive,
    [TokenPattern(@"[\w$]+")] Word,
    [TokenPattern(@"""(?:[^""\\\n]|\\[\s\S])*""?|'(?:[^'\\\n]|\\[\s\S])*'?")] Quoted,
    [TokenPattern(@"::|->|##|[\s\S]")] Punctuation,
}

/// <summary>A stretch of the user's own code.</summary>
internal sealed record Code(SourceFile File, int Start, int End)
{
    public SourcePlace Place => File.PlaceOf(Start);

    /// <summary>The text, less the indentation that its later lines share.</summary>
    public string Text
    {
        get
        {
            string[] lines = File.Text[Start..End].Trim().Replace("\t", "    ").Split('\n');
            var indents = lines.Skip(1).Where(line => line.Trim().Length > 0).Select(line => line.Length - line.TrimStart().Length);
            int indent = indents.DefaultIfEmpty().Min();
            return string.Join('\n', lines.Skip(1).Select(line => line[Math.Min(indent, line.Length)..]).Prepend(lines[0]));
        }
    }

    /// <summary>Every token but the comments and the line ends.</summary>
    public string[] Words => TokensOf(File.Text[Start..End], IsWord);

    public IEnumerable<string> Comments =>
        TokensOf(File.Text[Start..End], kind => kind == CodeToken.Comment).SelectMany(CommentText.LinesOf);

    public static string[] WordsOf(string text) => TokensOf(text, IsWord);

    /// <summary>Reads a block from its <c>{</c> to the matching <c>}</c>.</summary>
    public static Code ReadBlock(SourceFile file, int start) => Read(file, start, last: '}');

    /// <summary>Reads up to the first line end outside braces and comments, which is how flex finds an action.</summary>
    public static Code ReadLine(SourceFile file, int start) => Read(file, start, last: '\n');

    private static Code Read(SourceFile file, int start, char last)
    {
        int depth = 0;
        foreach (var token in new CodeTokenLexer(file.Text, start))
        {
            depth += token.Text switch { "{" => 1, "}" => -1, _ => 0 };
            if (depth <= 0 && token.Text is [var only] && only == last)
                return new(file, start, token.Start + 1);
            if (token.Kind == CodeToken.Comment && token.Text is ['/', '*', .. var rest] && !rest.EndsWith("*/"))
                throw new ImportException(file.PlaceOf(token.Start), "This comment is not closed.");
        }

        if (depth > 0)
            throw new ImportException(file.PlaceOf(start), "This code has a '{' that is not closed.");
        return new(file, start, file.Text.Length);
    }

    private static bool IsWord(CodeToken kind) => kind is not (CodeToken.Newline or CodeToken.Comment);

    private static string[] TokensOf(string text, Func<CodeToken, bool> isWanted) =>
        [.. CodeTokenLexer.Tokenize(text).Where(token => isWanted(token.Kind)).Select(token => text[token.Start..token.End])];
}
