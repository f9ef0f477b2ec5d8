using Lexing;

namespace Languages.Highlighting;

/// <summary>A language whose rules come at run time. A kind has the category that its name ends or else starts with.</summary>
/// <param name="name">What to call it.</param>
/// <param name="rules">If their match timeout passes, <see cref="Language.Split(ReadOnlySpan{char})"/> throws a <see cref="LexerException"/>.</param>
public sealed class RuleLanguage(string name, GrammarBuilder<string> rules) : Language(name)
{
    private readonly Grammar<string> _asWritten = rules.Build();
    private readonly Lazy<Grammar<string>> _keepingUnmatched = new(() => rules.Unmatched(Style.Unlexed.Kind).Build());

    internal override void Split(ReadOnlySpan<char> text, int offset, List<Piece> pieces)
    {
        int count = pieces.Count;
        try
        {
            Split(_asWritten, text, offset, pieces);
        }
        catch (LexerException)
        {
            // Only now is it known that the rules have no kind of their own for unmatched text.
            pieces.RemoveRange(count, pieces.Count - count);
            Split(_keepingUnmatched.Value, text, offset, pieces);
        }
    }

    private static void Split(Grammar<string> grammar, ReadOnlySpan<char> text, int offset, List<Piece> pieces)
    {
        // By rule, after one for unmatched text.
        Style?[] styles = [];
        int done = offset;
        for (var lexer = grammar.Lex(text); lexer.MoveNext();)
        {
            int slot = lexer.RuleIndex + 1;
            if (slot >= styles.Length)
                Array.Resize(ref styles, (2 * slot) + 1);
            Extend(pieces, ref done, offset + lexer.Start, Style.Skipped);
            Extend(pieces, ref done, done + lexer.Length, styles[slot] ??= new(lexer.Kind, CategoryOf(lexer.Kind)));
        }

        Extend(pieces, ref done, offset + text.Length, Style.Skipped);
    }

    private static Category CategoryOf(string kind)
    {
        var all = Enum.GetValues<Category>();
        return all.Where(category => kind.EndsWith($"{category}", StringComparison.OrdinalIgnoreCase))
            .Concat(all.Where(category => kind.StartsWith($"{category}", StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault(Category.Text);
    }
}
