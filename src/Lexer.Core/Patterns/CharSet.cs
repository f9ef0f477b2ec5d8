using System.Globalization;

namespace Lexing.Core.Patterns;

/// <summary>An immutable set of characters, as ranges that each admit some Unicode categories.</summary>
/// <remarks>
/// <c>\d</c> is 0 to 9, and then "U+00A0 to U+D7FF, if a decimal digit", and the same after the surrogates.
/// Categories stay symbolic because the compiler's Unicode tables may differ from the program's. ASCII, the
/// controls after it and the surrogates are the same in every table, so their ranges are wholly in or wholly out.
/// </remarks>
internal sealed class CharSet : IEquatable<CharSet>
{
    public const uint AllCategories = ((1u << 30) - 1) & ~SurrogateCategory & ~(1u << (int)UnicodeCategory.Control);
    private const uint SurrogateCategory = 1u << (int)UnicodeCategory.Surrogate;
    private const int Limit = 0x110000;

    public static readonly CharSet Empty = new([]);

    /// <summary>Every UTF-16 unit.</summary>
    public static readonly CharSet Any = Range(0, char.MaxValue);

    public static readonly CharSet AnyCodePoint = Range(0, Limit - 1);
    public static readonly CharSet Supplementary = Range(char.MaxValue + 1, Limit - 1);
    public static readonly CharSet Ascii = Range(0, 0x7F);
    public static readonly CharSet NonAscii = Range(0x80, char.MaxValue);
    public static readonly CharSet Surrogates = Range(0xD800, 0xDFFF);
    public static readonly CharSet HighSurrogates = Range(0xD800, 0xDBFF);
    public static readonly CharSet LowSurrogates = Range(0xDC00, 0xDFFF);

    private readonly CharRange[] _ranges;

    /// <param name="ranges">As in <see cref="Ranges"/>.</param>
    public CharSet(CharRange[] ranges) => _ranges = ranges;

    /// <summary>Ascending, disjoint, and each with at least one category.</summary>
    public IReadOnlyList<CharRange> Ranges => _ranges;

    public bool IsEmpty => _ranges.Length == 0;

    /// <summary>Whether it has a range beyond U+FFFF.</summary>
    public bool HasSupplementary => _ranges is [.., { Last: > char.MaxValue }];

    /// <summary>The only member, if there is exactly one.</summary>
    public char? Only => _ranges is [{ IsWhole: true, Last: <= char.MaxValue } only] && only.First == only.Last ? (char)only.First : null;

    public static CharSet Of(int character) => Range(character, character);

    public static CharSet Range(int first, int last) => new([new(first, last, AllCategories)]);

    public static CharSet OfCategories(params UnicodeCategory[] categories)
    {
        uint mask = categories.Aggregate(0u, (sum, category) => sum | (1u << (int)category));
        var stable = Enumerable.Range(0, 0xA0)
            .Where(c => categories.Contains(char.GetUnicodeCategory((char)c)))
            .Select(c => new CharRange(c, c, AllCategories));
        return FromAscending(
        [
            .. stable,
            new(0xA0, 0xD7FF, mask & AllCategories),
            new(0xD800, 0xDFFF, (mask & SurrogateCategory) != 0 ? AllCategories : 0),
            new(0xE000, 0xFFFF, mask & AllCategories),
        ]);
    }

    public static CharSet FromAscending(IEnumerable<CharRange> ranges)
    {
        var merged = new List<CharRange>();
        foreach (var range in ranges)
        {
            if (merged.Count > 0 && merged[^1].Last + 1 == range.First && merged[^1].Categories == range.Categories)
                merged[^1] = merged[^1] with { Last = range.Last };
            else if (range.Categories != 0)
                merged.Add(range);
        }

        return new([.. merged]);
    }

    /// <summary>Joins pairwise, so that many small sets cost n log n.</summary>
    public static CharSet UnionOf(IEnumerable<CharSet> sets)
    {
        var pending = new Queue<CharSet>(sets);
        while (pending.Count > 1)
            pending.Enqueue(pending.Dequeue().Union(pending.Dequeue()));
        return pending.Count == 0 ? Empty : pending.Dequeue();
    }

    public CharSet Union(CharSet other) => FromAscending(Combine(other, (left, right) => left | right));

    public CharSet Intersect(CharSet other) => FromAscending(Combine(other, (left, right) => left & right));

    public CharSet Except(CharSet other) => FromAscending(Combine(other, (left, right) => left & ~right));

    public CharSet Complement() => Any.Except(this);

    /// <summary>Carries a set of categories, such as <c>\w</c>, on beyond U+FFFF.</summary>
    public CharSet OverCodePoints() =>
        new([.. _ranges.Select(range => range.Last == char.MaxValue ? range with { Last = Limit - 1 } : range)]);

    public bool Overlaps(CharSet other) => Combine(other, (left, right) => left & right).Any(range => range.Categories != 0);

    public bool Covers(CharSet other) => other.Except(this).IsEmpty;

    /// <summary>Beyond ASCII, the answer comes from the Unicode tables of the running process.</summary>
    public bool Contains(int c)
    {
        int low = 0, high = _ranges.Length - 1;
        while (low <= high)
        {
            int middle = (low + high) / 2;
            var range = _ranges[middle];
            if (c < range.First)
                high = middle - 1;
            else if (c > range.Last)
                low = middle + 1;
            else
                return range.Admits(c);
        }

        return false;
    }

    public bool Equals(CharSet? other) => other is not null && _ranges.AsSpan().SequenceEqual(other._ranges);

    public override bool Equals(object? obj) => Equals(obj as CharSet);

    public override int GetHashCode()
    {
        int hash = 0;
        foreach (var range in _ranges)
            hash = unchecked((((hash * 31) + range.First) * 8191) + range.Last + (int)range.Categories);
        return hash;
    }

    /// <summary>Cuts all code points into segments in which neither set changes, and combines the categories of each.</summary>
    private IEnumerable<CharRange> Combine(CharSet other, Func<uint, uint, uint> operation)
    {
        for (int position = 0, left = 0, right = 0; position < Limit;)
        {
            var (leftCategories, leftLast) = SegmentAt(ref left, position);
            var (rightCategories, rightLast) = other.SegmentAt(ref right, position);
            int last = Math.Min(leftLast, rightLast);
            yield return new(position, last, operation(leftCategories, rightCategories));
            position = last + 1;
        }
    }

    /// <summary>The categories that the set admits at a position, and the last position up to which they stay the same.</summary>
    private (uint Categories, int Last) SegmentAt(ref int index, int position)
    {
        while (index < _ranges.Length && _ranges[index].Last < position)
            index++;
        if (index == _ranges.Length)
            return (0, Limit - 1);
        var range = _ranges[index];
        return position < range.First ? (0, range.First - 1) : (range.Categories, range.Last);
    }
}
