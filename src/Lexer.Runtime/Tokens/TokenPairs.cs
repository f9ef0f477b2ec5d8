using System.Diagnostics.CodeAnalysis;

namespace Lexing;

/// <summary>The kinds that open and close each other.</summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
public sealed class TokenPairs<TKind>
    where TKind : notnull
{
    private readonly Dictionary<TKind, TKind> _closers = [], _openers = [];

    /// <summary>Takes pairs, of which several may share a closer.</summary>
    /// <param name="pairs">Each opener with its closer.</param>
    /// <exception cref="ArgumentException">A kind has two closers, or both opens and closes.</exception>
    public TokenPairs(params (TKind Opener, TKind Closer)[] pairs)
    {
        foreach (var (opener, closer) in pairs)
        {
            if (Add(opener, closer) is { } error)
                throw new ArgumentException(error, nameof(pairs));
        }
    }

    /// <summary>Whether a kind opens a pair.</summary>
    /// <param name="kind">Any kind.</param>
    public bool Opens(TKind kind) => _closers.ContainsKey(kind);

    /// <summary>Gets an opener's closer, or the first opener of a closer.</summary>
    /// <param name="kind">Any kind.</param>
    /// <param name="partner">The other kind of the pair.</param>
    /// <returns>False for a kind that is in no pair.</returns>
    public bool TryGetPartner(TKind kind, [MaybeNullWhen(false)] out TKind partner) =>
        _closers.TryGetValue(kind, out partner) || _openers.TryGetValue(kind, out partner);

    /// <summary>
    /// Finds the token that matches a given one.
    /// Only pairs with the same closer count, so a stray bracket of another kind does no harm.
    /// </summary>
    /// <param name="tokens">The tokens of a text, in order.</param>
    /// <param name="index">The index of an opener or a closer.</param>
    /// <returns>The index of its partner, or -1 if it has none.</returns>
    public int FindPartner(IReadOnlyList<Token<TKind>> tokens, int index)
    {
        var kind = tokens[index].Kind;
        if (!TryGetPartner(kind, out var partner))
            return -1;

        var (closer, direction) = Opens(kind) ? (partner, 1) : (kind, -1);
        var comparer = EqualityComparer<TKind>.Default;
        for (int depth = 0; index >= 0 && index < tokens.Count; index += direction)
        {
            kind = tokens[index].Kind;
            if (comparer.Equals(kind, closer))
                depth--;
            else if (_closers.TryGetValue(kind, out var itsCloser) && comparer.Equals(itsCloser, closer))
                depth++;
            if (depth == 0)
                return index;
        }

        return -1;
    }

    /// <summary>Null, or why the pair does not fit the others.</summary>
    internal string? Add(TKind opener, TKind closer)
    {
        _openers.TryAdd(closer, opener);
        bool isNewOpener = _closers.TryAdd(opener, closer);
        bool opensAndCloses = _openers.ContainsKey(opener) || _closers.ContainsKey(closer);
        if (isNewOpener && !opensAndCloses)
            return null;
        return Core.Display.Escape($"The pair of {opener} and {closer} gives a kind two closers, or makes one both open and close.");
    }
}
