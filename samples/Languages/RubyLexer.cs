using System.Collections.Immutable;

namespace Languages;

public ref partial struct RubyLexer
{
    private Literal _literal;
    private ImmutableStack<Literal> _outerLiterals = [];
    private ImmutableQueue<Heredoc> _awaited = [];

    private bool ExpectsMethodName() => PreviousKind is Ruby.Dot or Ruby.Definer;

    private void DemoteMethodName()
    {
        if (ExpectsMethodName() && !(Text is "self" && Peek() == '.'))
            Kind = Ruby.Name;
    }

    private void SkipAfterDot()
    {
        if (PreviousKind is Ruby.Dot)
            SkipToken();
    }

    // Whether a /, %, ? or << opens a literal, and is no operator.
    private bool StartsValue() => PreviousKind switch
    {
        Ruby.Name or Ruby.CallKeyword => StartsArgument(),
        Ruby.Dot or Ruby.Definer or Ruby.ValueKeyword or (>= Ruby.Variable and <= Ruby.String) => false,
        Ruby.CloseParen or Ruby.CloseBracket or Ruby.CloseBrace => false,
        _ => true,
    };

    // Ruby knows whether the name is a local variable. Here, "size /2" divides because no slash on its line would close it.
    private bool StartsArgument()
    {
        if (Peek(-1) is not (' ' or '\t') || Peek(1) is ' ' or '\t' or '=')
            return false;
        if (Peek() != '/')
            return true;

        int ahead = 1;
        while (Peek(ahead) is not ('/' or '\r' or '\n' or -1))
            ahead++;
        return Peek(ahead) == '/';
    }

    private bool StartsHeredoc() => PreviousKind is not Ruby.Class && StartsValue();

    private bool AwaitsHeredoc() => !_awaited.IsEmpty;

    private bool Interpolates() => !_literal.IsRaw;

    private void AwaitHeredoc()
    {
        bool isIndented = Text[2] is '-' or '~';
        var tag = Text[(isIndented ? 3 : 2)..];
        _awaited =
            _awaited.Enqueue(new($"{(tag[0] is '\'' or '"' or '`' ? tag[1..^1] : tag)}", isIndented ? " \t" : "", IsRaw: tag[0] == '\''));
    }

    // The line's other heredocs wait until this one ends, since its holes may hold line ends and heredocs too.
    private void BeginHeredoc()
    {
        var later = _awaited.Dequeue(out var heredoc);
        _awaited = [];
        Enter(new() { Heredoc = heredoc, IsRaw = heredoc.IsRaw, Later = later });
    }

    private void BeginLiteral()
    {
        char opener = Text is "/=" ? '/' : Text[^1];
        Enter(new()
        {
            Opener = opener,
            Closer = opener switch { '(' => ')', '[' => ']', '{' => '}', '<' => '>', _ => opener },
            IsRaw = Text is "'" or ":'" or ['%', 'q' or 'w' or 'i' or 's', _],
            IsRegex = Text is ['/', ..] or ['%', 'r', _],
        });
        if (TryConsumeText())
            ReadLiteral();
    }

    // Reads on from the token's last character, which has not been looked at yet.
    private void ReadLiteral()
    {
        int previous = Peek(-2);
        do
        {
            char current = Text[^1];
            bool startsLine = previous == '\n' || (previous == '\r' && current != '\n');
            if (_literal.Heredoc is { } heredoc ? startsLine && TryReadTag(heredoc) : TryClose(current))
            {
                Leave();
                return;
            }

            if (current == '\\' && _literal.Heredoc is not { IsRaw: true } && !TryConsume("\r\n"))
                Consume();
            previous = current;
        }
        while (TryConsumeText());
    }

    private bool TryConsumeText()
    {
        int next = Peek();
        if (next < 0 || (next == '#' && Interpolates() && Peek(1) is '{' or '@' or '$') || (next is '\r' or '\n' && AwaitsHeredoc()))
            return false;

        Consume();
        return true;
    }

    private bool TryClose(char current)
    {
        if (current == _literal.Closer)
            return _literal.Depth-- == 0;
        if (current == _literal.Opener)
            _literal.Depth++;
        return false;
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

    private void Enter(Literal literal)
    {
        PushMode("Literal");
        _outerLiterals = _outerLiterals.Push(_literal);
        _literal = literal;
    }

    private void Leave()
    {
        while (_literal.IsRegex && Peek() is 'i' or 'm' or 'x' or 'o' or 'n' or 'e' or 's' or 'u')
            Consume();

        PopMode();
        _awaited = _literal.Later ?? _awaited;
        _outerLiterals = _outerLiterals.Pop(out _literal);
    }

    private struct Literal
    {
        public char Opener, Closer;
        public int Depth;
        public bool IsRaw, IsRegex;
        public Heredoc? Heredoc;
        public ImmutableQueue<Heredoc>? Later;
    }
}
