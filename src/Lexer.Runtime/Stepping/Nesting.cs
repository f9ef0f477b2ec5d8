namespace Lexing.Stepping;

internal static class Nesting
{
    /// <summary>
    /// Reads on until the depth is 0, and says whether it got there. Where both delimiters stand, the closer wins.
    /// In a partial text it stops before what may be the start of a delimiter, and can go on from there later.
    /// </summary>
    public static bool TryClose<TUnit>(
        ReadOnlySpan<TUnit> text, ReadOnlySpan<TUnit> open, ReadOnlySpan<TUnit> close, bool isPartial, ref int position, ref int depth)
        where TUnit : IEquatable<TUnit>
    {
        if (open.IsEmpty || close.IsEmpty)
            throw new ArgumentException("An opener or closer cannot be empty.", open.IsEmpty ? nameof(open) : nameof(close));

        while (text[position..].IndexOfAny(open[0], close[0]) is >= 0 and int found)
        {
            position += found;
            var rest = text[position..];
            if (rest.StartsWith(close))
            {
                position += close.Length;
                if (--depth == 0)
                    return true;
            }
            else if (isPartial && (close.StartsWith(rest) || (rest.Length < open.Length && open.StartsWith(rest))))
            {
                return false;
            }
            else if (rest.StartsWith(open))
            {
                position += open.Length;
                depth++;
            }
            else
            {
                position++;
            }
        }

        position = text.Length;
        return false;
    }
}
