using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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
        Split(text, 0, pieces);
        return pieces;
    }

    /// <summary>Appends the pieces of a text that stands at an offset within another.</summary>
    internal abstract void Split(ReadOnlySpan<char> text, int offset, List<Piece> pieces);

    /// <summary>Gives a style to the text between the last piece and an offset, if there is any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private protected static void Extend(List<Piece> pieces, ref int done, int end, Style style)
    {
        if (end <= done)
            return;
        pieces.Add(new(done, end - done, style));
        done = end;
    }
}

public delegate void Tokenizer<TKind>(ReadOnlySpan<char> text, List<Token<TKind>> tokens, int offset);

/// <typeparam name="TKind">An enum of <c>int</c> whose members count from 0.</typeparam>
/// <param name="name">In lower case.</param>
/// <param name="tokenize">The <c>Tokenize</c> of a generated lexer.</param>
/// <param name="categoryOf">Asked once for each kind.</param>
public sealed class Language<TKind>(string name, Tokenizer<TKind> tokenize, Func<TKind, Category> categoryOf) : Language(name)
    where TKind : struct, Enum
{
    private Style[]? _styles;

    public TokenPairs<TKind>? Pairs { get; init; }

    /// <summary>A kind whose text is in another language.</summary>
    public (TKind Kind, Language Language)? Nested { get; init; }

    /// <summary>After an error the lexer starts afresh at its place, so that the rest is still shown well.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override void Split(ReadOnlySpan<char> text, int offset, List<Piece> pieces)
    {
        var styles = LazyInitializer.EnsureInitialized(ref _styles, DescribeKinds);
        var (nestedKind, nested) = Nested is var (kind, language) ? (IndexOf(kind), language) : (-1, null);
        var tokens = new List<Token<TKind>>(text.Length / 4);
        for (int done = offset, end = offset + text.Length; done < end; tokens.Clear())
        {
            int start = done, stop = start + TokenizeUntilError(text[(start - offset)..], tokens, start);
            pieces.EnsureCapacity(pieces.Count + (2 * tokens.Count) + 1);
            foreach (var token in CollectionsMarshal.AsSpan(tokens))
            {
                Extend(pieces, ref done, token.Start, Style.Skipped);
                if (IndexOf(token.Kind) == nestedKind)
                    nested!.Split(text.Slice(token.Start - offset, token.Length), token.Start, pieces);
                else
                    Extend(pieces, ref done, token.End, styles[IndexOf(token.Kind)]);
                done = Math.Max(done, token.End);
            }

            bool isCutShort = stop < end && stop > done && !text[(done - offset)..(stop - offset)].IsWhiteSpace();
            Extend(pieces, ref done, stop, isCutShort ? Style.Unlexed : Style.Skipped);
            if (done == start)
                Extend(pieces, ref done, start + (text[(start - offset)..] is [var high, var low, ..] && char.IsSurrogatePair(high, low) ? 2 : 1), Style.Unlexed);
        }
    }

    private static int IndexOf(TKind kind) => Unsafe.BitCast<TKind, int>(kind);

    /// <summary>Returns how much of the text was lexed.</summary>
    private int TokenizeUntilError(ReadOnlySpan<char> text, List<Token<TKind>> tokens, int offset)
    {
        try
        {
            tokenize(text, tokens, offset);
            return text.Length;
        }
        catch (LexerException error)
        {
            return (int)error.Position;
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
