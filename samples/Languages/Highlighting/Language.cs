using System.Runtime.CompilerServices;
using Lexing;

namespace Languages.Highlighting;

/// <summary>A way to cut any text, however broken, into pieces that join up to it again.</summary>
public abstract class Language(string name)
{
    public string Name => name;

    /// <summary>In lower case, with the dot.</summary>
    public string[] Extensions { get; init; } = [];

    /// <summary>The programs that a <c>#!</c> line names for it, without a version.</summary>
    public string[] Interpreters { get; init; } = [];

    public List<Piece> Split(ReadOnlySpan<char> text)
    {
        var pieces = new List<Piece>();
        Split(text, pieces.Add);
        return pieces;
    }

    /// <summary>Hands over each piece as it is cut. A list of them can take many times the memory of the text.</summary>
    public void Split(ReadOnlySpan<char> text, Action<Piece> take)
    {
        var cutter = new PieceCutter(text, take);
        Split(ref cutter, text.Length);
    }

    /// <summary>Cuts the text from the cutter's position to an offset, which may be a part of a text in another language.</summary>
    internal abstract void Split(ref PieceCutter cutter, int end);
}

/// <typeparam name="TKind">An enum of <c>int</c> whose members count from 0.</typeparam>
/// <typeparam name="TLexer">Its generated lexer.</typeparam>
/// <param name="name">In lower case.</param>
/// <param name="lex">Starts the lexer on a text.</param>
/// <param name="categoryOf">Asked once for each kind.</param>
public sealed class Language<TKind, TLexer>(string name, Func<ReadOnlySpan<char>, TLexer> lex, Func<TKind, Category> categoryOf)
    : Language(name)
    where TKind : struct, Enum
    where TLexer : ILexer<TKind>, allows ref struct
{
    private Style[]? _styles;

    public TokenPairs<TKind>? Pairs { get; init; }

    /// <summary>A kind whose text is in another language.</summary>
    public (TKind Kind, Language Language)? Nested { get; init; }

    /// <summary>After an error the lexer starts afresh at its place, so that the rest is still shown well.</summary>
    internal override void Split(ref PieceCutter cutter, int end)
    {
        while (cutter.Position < end)
        {
            int start = cutter.Position;
            int stop = SplitUntilError(ref cutter, end);
            bool isCutShort = stop < end && stop > cutter.Position && !cutter.Text[cutter.Position..stop].IsWhiteSpace();
            cutter.CutAt(stop, isCutShort ? Style.Unlexed : Style.Skipped);

            // An error at the very start would only come again.
            if (cutter.Position == start)
                cutter.CutAt(start + 1, Style.Unlexed);
        }
    }

    private static int IndexOf(TKind kind) => Unsafe.BitCast<TKind, int>(kind);

    /// <summary>Returns the offset of the first error, or else the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SplitUntilError(ref PieceCutter cutter, int end)
    {
        var styles = LazyInitializer.EnsureInitialized(ref _styles, DescribeKinds);
        var (nestedKind, nested) = Nested is var (kind, language) ? (IndexOf(kind), language) : (-1, null);
        int start = cutter.Position;
        try
        {
            for (var lexer = lex(cutter.Text[start..end]); lexer.MoveNext();)
            {
                int tokenStart = start + lexer.Start, tokenEnd = tokenStart + lexer.Length;
                cutter.CutAt(tokenStart, Style.Skipped);
                if (IndexOf(lexer.Kind) == nestedKind)
                    nested!.Split(ref cutter, tokenEnd);
                else
                    cutter.CutAt(tokenEnd, styles[IndexOf(lexer.Kind)]);
            }

            return end;
        }
        catch (LexerException error)
        {
            return start + (int)error.Position;
        }
    }

    private Style[] DescribeKinds()
    {
        var kinds = Enum.GetValues<TKind>();
        var styles = Array.ConvertAll(kinds, kind => new Style(kind.ToString(), categoryOf(kind)));
        foreach (var kind in kinds)
        {
            if (Pairs is not null && Pairs.TryGetPartner(kind, out var partner))
                styles[IndexOf(kind)].Closer = styles[IndexOf(Pairs.Opens(kind) ? partner : kind)];
        }

        return styles;
    }
}
