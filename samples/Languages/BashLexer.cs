using System.Collections.Immutable;
using System.Text;

namespace Languages;

public ref partial struct BashLexer
{
    private ImmutableQueue<Heredoc> _awaited = [];

    // The line's other heredocs wait until the open one ends, since its substitutions may hold line ends too.
    private ImmutableStack<(Heredoc Heredoc, ImmutableQueue<Heredoc> Later)> _open = [];
    private bool _wordIsDeclaredName;

    private bool StartsWord() => Peek(-1) switch
    {
        ')' => PreviousKind is not (Bash.CloseInWord or Bash.Word),
        '`' => PreviousKind is Bash.OpenBacktick,
        ';' or '&' or '|' or '(' or '<' or '>' => PreviousKind is not Bash.Word,
        var before => before is ' ' or '\t' or '\r' or '\n' or -1,
    };

    // A reserved word is one only here, or after the name that follows for, select or function.
    private bool StartsCommand() => PreviousKind switch
    {
        null or Bash.Newline or Bash.Separator or Bash.Keyword or Bash.PatternEnd or Bash.ArmEnd => true,
        Bash.OpenParen or Bash.OpenSubstitution or Bash.OpenBacktick or Bash.OpenBrace => true,
        Bash.CloseParen or Bash.CloseBrace or Bash.CloseTest => true,
        Bash.In => Mode == "Patterns",
        Bash.Word => _wordIsDeclaredName,
        _ => false,
    };

    private bool FollowsOperand() => Peek(-1) == ')' || StartsWord();

    private bool FollowsParameter() => PreviousKind is Bash.Parameter;

    private bool StartsOperand() => !FollowsParameter() || !":-=?+@#%/^,".Contains((char)Peek());

    private void NoteDeclaredName() => _wordIsDeclaredName = PreviousKind is Bash.Declarer;

    private void KeepName() => Consume(Text.IndexOfAny("+=[") - Length);

    private void TryCloseQuote()
    {
        if (TryConsume("\""))
            PopMode();
    }

    private void AwaitHeredoc()
    {
        bool stripsTabs = Text[2] == '-';
        var word = Text[(stripsTabs ? 3 : 2)..].TrimStart(" \t");
        _awaited = _awaited.Enqueue(new(RemoveQuotes(word), stripsTabs ? "\t" : "", IsRaw: word.ContainsAny("'\"\\")));
    }

    private static string RemoveQuotes(ReadOnlySpan<char> word)
    {
        var tag = new StringBuilder();
        char? quote = null;
        for (int i = 0; i < word.Length; i++)
        {
            if (word[i] == quote)
                quote = null;
            else if (quote is null && word[i] is '\'' or '"')
                quote = word[i];
            else
                tag.Append(quote is null && word[i] == '\\' ? word[++i] : word[i]);
        }

        return tag.ToString();
    }

    private void BeginAwaitedHeredoc()
    {
        if (_awaited.IsEmpty)
            return;

        var later = _awaited.Dequeue(out var heredoc);
        _open = _open.Push((heredoc, later));
        _awaited = [];
        PushMode(heredoc.IsRaw ? "RawHeredoc" : "Heredoc");
    }

    // Reads up to an expansion or through the tag. Each round looks at the token's last character.
    private void ReadHeredoc()
    {
        var (heredoc, later) = _open.Peek();
        for (int previous = Peek(-2); ; Consume())
        {
            char current = Text[^1];
            if ((previous == '\n' || (previous == '\r' && current != '\n')) && TryReadTag(heredoc))
                break;
            if (current == '\\' && !heredoc.IsRaw && !TryConsume("\r\n"))
                Consume();
            if (Peek() < 0 || (Peek() is '$' or '`' && !heredoc.IsRaw))
                return;
            previous = current;
        }

        _open = _open.Pop();
        _awaited = later;
        PopMode();
    }

    private bool TryReadTag(Heredoc heredoc)
    {
        int length = Length;
        if (Text[^1] is '\r' or '\n')
            return heredoc.EndsAt("");

        ConsumeUntilAny("\r\n");
        if (heredoc.EndsAt(Text[(length - 1)..]))
            return true;

        Consume(length - Length);
        return false;
    }
}
