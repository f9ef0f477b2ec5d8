using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Languages;

public ref partial struct CSharpLexer
{
    private const int MaxOpenStrings = 16;

    private Interpolations _strings;
    private int _openStrings;

    [UnscopedRef]
    private ref Interpolation Innermost => ref _strings[_openStrings];

    private bool IsInHole() => _openStrings > 0 && Innermost.OpenBrackets == 0;

    private bool IsInFormat() => Innermost.IsInFormat;

    private bool IsAtEnd() => EndLength() >= 0;

    // Of a longer run in a raw string, the last braces open the hole.
    private bool IsAtHole() => Innermost.IsRaw
        ? Run('{', 0, Innermost.Dollars + 1) == Innermost.Dollars
        : IsNext("{") && !IsNext("{{");

    private void ReadComment() => ConsumeThrough("*/");

    private void ReadRawString()
    {
        // Run by run, since a search for many quotes would try each place in a run that is too short.
        for (int quotes = Length, run = 0; run < quotes && ConsumeUntilAny("\"");)
            Consume(run = Run('"', 0, quotes));
        if (IsNext("u8", ignoreCase: true))
            Consume(2);
    }

    private void EnterString()
    {
        if (_openStrings == MaxOpenStrings)
            Fail($"Interpolated strings nest more than {MaxOpenStrings} deep");
        _openStrings++;
        Innermost = new Interpolation
        {
            Dollars = Text.Count('$'),
            Quotes = Text.Count('"'),
            IsVerbatim = Text.Contains('@'),
            IsMultiline = Text[^1] != '"',
        };
    }

    private void LeaveString()
    {
        int length = EndLength(from: -1);
        if (length > 0)
            Consume(length - 1);
        else
            SkipToken();
        _openStrings--;
    }

    private void EnterHole()
    {
        Consume(Innermost.Dollars - 1);
        Innermost.IsInFormat = false;
    }

    private void EnterFormat() => Innermost.IsInFormat = true;

    private void LeaveHole()
    {
        Consume(Run('}', 0, Innermost.Dollars - 1));
        Innermost.IsInFormat = false;
    }

    private void EnterBracket() => Innermost.OpenBrackets++;

    private void LeaveBracket() => Innermost.OpenBrackets = Math.Max(Innermost.OpenBrackets - 1, 0);

    private void ReadText()
    {
        while (true)
        {
            ReadRestOfEscape();
            if (Peek() < 0 || IsAtEnd() || IsAtHole() || (IsInFormat() && Peek() == '}'))
                return;
            Consume();
        }
    }

    private void ReadRestOfEscape()
    {
        int last = Peek(-1);
        if (Innermost.IsRaw)
        {
            // Whole runs are taken at once, so that each is measured once.
            if (last is '{' or '"' && Run((char)last, 0) is > 0 and int run)
                Consume(last == '{' && run >= Innermost.Dollars ? run - Innermost.Dollars : run);
        }
        else if (last == '\\' ? !Innermost.IsVerbatim && Peek() is not ('\r' or '\n') : last is '{' or '"' && Peek() == last)
        {
            Consume();
        }
    }

    /// <summary>The length of the closing delimiter here: 0 where the line's end cuts the string off, and -1 where it goes on.</summary>
    private int EndLength(int from = 0)
    {
        int at = from;
        if (Peek(at) is '\r' or '\n' && !Innermost.IsVerbatim)
        {
            if (!Innermost.IsMultiline)
                return 0;
            at += Peek(at) == '\r' && Peek(at + 1) == '\n' ? 2 : 1;
            while (Peek(at) is ' ' or '\t')
                at++;
        }

        int quotes = Innermost.Quotes;
        bool isEscaped = Innermost.IsVerbatim && Peek(at + 1) == '"';
        return !isEscaped && Run('"', at, quotes) == quotes ? at - from + quotes : -1;
    }

    private int Run(char character, int from, int limit = int.MaxValue)
    {
        int length = 0;
        while (length < limit && Peek(from + length) == character)
            length++;
        return length;
    }

    private struct Interpolation
    {
        public int Dollars, Quotes, OpenBrackets;
        public bool IsVerbatim, IsMultiline, IsInFormat;

        public readonly bool IsRaw => Quotes > 1;
    }

    // The first stands for the code outside any string.
    [InlineArray(MaxOpenStrings + 1)]
    private struct Interpolations
    {
        private Interpolation _first;
    }
}
