using System.Text;
using Lexing.Tests.Harness;
using Lexing.Tests.Reference;
using Lexing.Tests.Streams;
using See = System.Action<object, int, int, int, int>;

namespace Lexing.Tests.Mixes;

/// <summary>One way to get the tokens of a text from one real lexer.</summary>
internal sealed record MixedLexer(string Name, Action<string, See> Run)
{
    private const int LongText = 1000;

    /// <summary>Each thread's memory is kept until the process ends.</summary>
    private static readonly ThreadLocal<FencedMemory> Memory = new(() => new());

    /// <summary>Whether it leaves out trivia and the token for the end.</summary>
    public bool IsCursor { get; init; }

    public static IEnumerable<MixedLexer> OnSpans(string name, Type ways, Grammar<string>? grammar = null) =>
        OnSpans(name, ways, grammar, text => text.ToCharArray());

    public static IEnumerable<MixedLexer> OnUtf8(Type ways) => OnSpans("UTF-8", ways, null, Encoding.UTF8.GetBytes).Select(FromUtf8);

    public static IEnumerable<MixedLexer> OnStreams<TKind>(string name, Func<TextReader, TokenReader<TKind>> open)
    {
        return
        [
            Reading("the smallest reads", text => text.Length < LongText ? 1 : 13),
            Reading("middling reads", text => text.Length < LongText ? 3 : 1460),
            Reading("one read", text => text.Length + 1),
        ];

        MixedLexer Reading(string way, Func<string, int> readSize) => new($"{name}, {way}", (text, see) =>
        {
            using var reader = open(PieceReader.Of(text, readSize(text)));
            while (text.Length % 2 == 0 ? reader.MoveNext() : reader.MoveNextAsync().AsTask().GetAwaiter().GetResult())
            {
                Assert.True(reader.Text.SequenceEqual(text.AsSpan((int)reader.Start, reader.Length)), "The reader has other text.");
                see(reader.Kind!, (int)reader.Start, reader.Length, reader.Line, reader.Column);
            }
        });
    }

    /// <summary>Each document is edited until it holds the text, so one outcome serves for all.</summary>
    public static IEnumerable<MixedLexer> OnDocuments<TKind>(string name, Func<string, TokenDocument<TKind>> create)
    {
        return [Editing(0), Editing(1), Editing(4)];

        MixedLexer Editing(int count) => new($"{name}, a document after {count} edits", (text, see) =>
        {
            var (first, edits) = EditsLeadingTo(text, count);
            var document = create(first);
            foreach (var (start, length, inserted) in edits)
            {
                document.Edit(start, length, inserted);
            }

            foreach (var token in document)
            {
                see(token.Kind!, token.Start, token.Length, 0, 0);
            }

            if (document.Error is { } error)
            {
                throw error;
            }
        });
    }

    /// <summary>The cursor peeks, backtracks, and switches to the mode that it is in. None of that may change a token.</summary>
    public static IEnumerable<MixedLexer> OnCursors<TKind>(string name, Func<string, TokenCursor<TKind>> create)
        where TKind : notnull
    {
        return [new($"{name}, a cursor", Run) { IsCursor = true }];

        void Run(string text, See see)
        {
            var cursor = create(text);
            for (var turn = text.Length; !cursor.AtEnd; turn++)
            {
                if (turn % 7 == 0)
                {
                    Explore(cursor, turn % 1400 == 0 ? 900 : turn % 4, steers: turn % 5 == 0);
                }

                if (turn % 701 < 3 || (text.Length < LongText && turn % 3 == 0))
                {
                    cursor.SwitchMode(cursor.Mode);
                }

                var token = cursor.Next();
                see(token.Kind, token.Start, token.Length, token.Line, token.Column);
            }
        }

        static void Explore(TokenCursor<TKind> cursor, int distance, bool steers)
        {
            var mark = cursor.Mark();
            try
            {
                var peeked = cursor.Peek(distance);
                Assert.Equal(peeked, Enumerable.Range(0, distance + 1).Select(_ => cursor.Next()).ToList()[^1]);
                if (steers)
                {
                    cursor.PushMode(RuleSpec.DefaultMode);
                }

                _ = cursor.AtEnd;
            }
            catch (LexerException)
            {
            }

            cursor.Reset(mark);
        }
    }

    public Outcome Lex(string text)
    {
        var (tokens, lines) = (new List<SeenToken>(), new LineMap(text));
        try
        {
            Run(text, (kind, start, length, line, column) =>
            {
                Assert.True(tokens.Count <= (3 * text.Length) + 2, "The lexer does not advance.");
                (line, column) = line > 0 ? (line, column) : (lines.GetLine(start), lines.GetColumn(start));
                tokens.Add(new(kind.ToString()!, start, length, text.Substring(start, length), line, column));
            });
            return new(tokens, null);
        }
        catch (LexerException error)
        {
            return new(tokens, new(error.Position, error.Line, error.Column));
        }
        catch (ReferenceState.Failure failure)
        {
            return new(tokens, failure.Error);
        }
    }

    /// <summary>The text lies against unreadable memory, at its start or its end by turns.</summary>
    private static IEnumerable<MixedLexer> OnSpans<TUnit>(string name, Type ways, Grammar<string>? grammar, Func<string, TUnit[]> encode)
        where TUnit : unmanaged
    {
        var run = ways.GetMethod("Run")!.CreateDelegate<SpanWays.Run<TUnit>>();
        return SpanWays.Names.Select((way, index) => new MixedLexer(
            $"{name}, {way}",
            (text, see) => run(way, grammar, Memory.Value!.Place<TUnit>(encode(text), atEnd: index % 2 == 0), see)));
    }

    /// <summary>Turns offsets in bytes into offsets in characters.</summary>
    private static MixedLexer FromUtf8(MixedLexer lexer) => lexer with
    {
        Run = (text, see) =>
        {
            var offsets = CharOffsets(text);
            try
            {
                lexer.Run(text, (kind, start, length, line, column) =>
                    see(kind, offsets[start], offsets[start + length] - offsets[start], line, column));
            }
            catch (LexerException error)
            {
                throw new ReferenceState.Failure(error.Message, new(offsets[(int)error.Position], error.Line, error.Column));
            }
        },
    };

    // Spoils the text a few times, each time with a piece of itself, and gives the edits that undo that.
    private static (string First, Stack<(int Start, int Length, string Text)> Edits) EditsLeadingTo(string text, int count)
    {
        var random = new Random(text.Length + count);
        var edits = new Stack<(int, int, string)>();
        while (edits.Count < count)
        {
            var (start, removed) = Piece();
            var inserted = Piece().Text;
            edits.Push((start, inserted.Length, removed));
            text = text.Remove(start, removed.Length).Insert(start, inserted);
        }

        return (text, edits);

        (int Start, string Text) Piece()
        {
            var start = random.Next(text.Length + 1);
            return (start, text.Substring(start, Math.Min(random.Next(5), text.Length - start)));
        }
    }

    private static List<int> CharOffsets(string text)
    {
        var (offsets, offset) = (new List<int>(), 0);
        foreach (Rune rune in text.EnumerateRunes())
        {
            offsets.AddRange(Enumerable.Repeat(offset, rune.Utf8SequenceLength));
            offset += rune.Utf16SequenceLength;
        }

        return [.. offsets, offset];
    }
}
