namespace Lexing.Tests.Reference;

/// <summary>
/// The reference lexer's newlines, indents and dedents. In <c>"a\n  # c\n b"</c> the first line end sets the width to 2.
/// The comment does not count, so the second line end sets it to 1. Only <c>b</c> compares it with the levels, and gets an indent.
/// </summary>
internal sealed class ReferenceLayout(GrammarSpec grammar, string input, int start)
{
    private const string Blanks = " \t\f";
    private const int MaxLevels = 100, MaxWidth = 65_535;

    private readonly Stack<int> levels = new();
    private int width = WidthAt(input, start);
    private int openPairs;
    private bool lineHasToken;

    public bool IsInPair => openPairs > 0;

    /// <summary>What to yield for a token whose action has run: any indent or dedents, and then its own kind if it is yielded.</summary>
    public List<string> KindsFor(ReferenceState token)
    {
        var isNewline = grammar.Lines != LineStructure.None && token.Kind == GrammarSpec.NewlineKind;
        var kinds = token.IsSkipped ? []
            : isNewline ? EndLine()
            : grammar.Trivia.Contains(token.Kind) ? [token.Kind]
            : Count(token);
        if (!lineHasToken)
        {
            Measure(token, isNewline);
        }

        return kinds;
    }

    public IEnumerable<string> KindsAtEnd() =>
    [
        .. Enumerable.Repeat(GrammarSpec.NewlineKind, grammar.Lines != LineStructure.None && lineHasToken ? 1 : 0),
        .. Enumerable.Repeat(GrammarSpec.DedentKind, levels.Count),
        .. Enumerable.Repeat(GrammarSpec.EndKind, grammar.HasEnd ? 1 : 0),
    ];

    private static int WidthAt(string input, int position)
    {
        var width = 0;
        for (; position < input.Length && Blanks.Contains(input[position]); position++)
        {
            width = input[position] switch
            {
                ' ' => width + 1,
                '\t' => width + 8 - (width % 8),
                _ => 0,
            };
        }

        return width;
    }

    private List<string> EndLine()
    {
        if (IsInPair || !lineHasToken)
        {
            return [];
        }

        lineHasToken = false;
        return [GrammarSpec.NewlineKind];
    }

    private List<string> Count(ReferenceState token)
    {
        var changes = grammar.Lines == LineStructure.Indentation && !lineHasToken ? ChangeLevel(token) : [];
        lineHasToken = true;
        if (grammar.Pairs.Any(pair => pair.Opener == token.Kind))
        {
            openPairs++;
        }
        else if (IsInPair && grammar.Pairs.Any(pair => pair.Closer == token.Kind))
        {
            openPairs--;
        }

        return [.. changes, token.Kind];
    }

    private List<string> ChangeLevel(ReferenceState token)
    {
        if (width > levels.FirstOrDefault())
        {
            if (width > MaxWidth || levels.Count == MaxLevels)
            {
                token.Fail("The indentation is past a limit");
            }

            levels.Push(width);
            return [GrammarSpec.IndentKind];
        }

        if (width > 0 && !levels.Contains(width))
        {
            token.Fail("The indentation matches no outer level");
        }

        var dedents = new List<string>();
        while (width < levels.FirstOrDefault())
        {
            levels.Pop();
            dedents.Add(GrammarSpec.DedentKind);
        }

        return dedents;
    }

    private void Measure(ReferenceState token, bool isNewline)
    {
        var throughLineEnd = token.Text.TrimEnd(Blanks);
        if (throughLineEnd is not [.., '\r' or '\n'])
        {
            return;
        }

        // As in Python, a line that a backslash joins to an indented one has the indentation of that one.
        var lineStart = token.Start + throughLineEnd.Length;
        var isJoined = !isNewline && throughLineEnd is [.., '\\', _] or [.., '\\', '\r', '\n'];
        if (!isJoined || width == 0)
        {
            width = WidthAt(input, lineStart);
        }
    }
}
