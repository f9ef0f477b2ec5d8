using Lexing;

namespace Languages.Highlighting;

/// <summary>A language whose rules come at run time.</summary>
/// <param name="name">What to call it.</param>
/// <param name="rules">If their match timeout passes, splitting throws a <see cref="LexerException"/>.</param>
public sealed class RuleLanguage(string name, GrammarBuilder<string> rules) : Language(name)
{
    private readonly Grammar<string> _asWritten = rules.Build();
    private readonly Lazy<Grammar<string>> _keepingUnmatched = new(() => rules.Unmatched(Style.Unlexed.Kind).Build());

    /// <summary>The category of a kind. The default is <see cref="CategoryByName"/>.</summary>
    public Func<string, Category> CategoryOf { get; init; } = CategoryByName;

    /// <summary>The category that a kind's name ends with, or else starts with.</summary>
    public static Category CategoryByName(string kind)
    {
        var all = Enum.GetValues<Category>();
        return all.Where(category => kind.EndsWith($"{category}", StringComparison.OrdinalIgnoreCase))
            .Concat(all.Where(category => kind.StartsWith($"{category}", StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault(Category.Text);
    }

    internal override void Split(ref PieceCutter cutter, int end)
    {
        int start = cutter.Position;
        var text = cutter.Text[start..end];

        // Indexed by RuleIndex + 1, since unmatched text has the index -1.
        Style?[] styles = [];
        for (var lexer = GrammarFor(text).Lex(text); lexer.MoveNext();)
        {
            // An indent, a dedent or the end has no text to show, and would take the slot of unmatched text.
            if (lexer.Length == 0)
                continue;

            int slot = lexer.RuleIndex + 1;
            if (slot >= styles.Length)
                Array.Resize(ref styles, (2 * slot) + 1);
            var style = styles[slot] ??= new(lexer.Kind, CategoryOf(lexer.Kind));
            cutter.CutAt(start + lexer.Start, Style.Skipped);
            cutter.CutAt(start + lexer.Start + lexer.Length, style);
        }

        cutter.CutAt(end, Style.Skipped);
    }

    /// <summary>A dry run shows whether the rules need a kind for unmatched text, and meets a timeout before any piece is out.</summary>
    private Grammar<string> GrammarFor(ReadOnlySpan<char> text)
    {
        try
        {
            return DryRun(_asWritten, text);
        }
        catch (LexerException)
        {
            return DryRun(_keepingUnmatched.Value, text);
        }
    }

    private static Grammar<string> DryRun(Grammar<string> grammar, ReadOnlySpan<char> text)
    {
        var lexer = grammar.Lex(text);
        while (lexer.MoveNext())
        {
        }

        return grammar;
    }
}
