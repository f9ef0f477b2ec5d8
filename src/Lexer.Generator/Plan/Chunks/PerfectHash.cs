namespace Lexing.Generator.Plan.Chunks;

/// <summary>
/// A hash under which no two keys share a slot: the top bits of a product. Few keys need only a lucky multiplier. Many
/// fall into buckets first, and each bucket has a displacement that moves its keys to free slots, at the cost of a load.
/// </summary>
/// <param name="Multiplier">For the first eight symbols.</param>
/// <param name="HighMultiplier">For the second eight, or 0 where the first tell all keys apart.</param>
/// <param name="BucketBits">There are two to the power of this many buckets.</param>
/// <param name="SlotBits">The same for slots.</param>
internal sealed record PerfectHash(ulong Multiplier, ulong HighMultiplier, int BucketBits, int SlotBits)
{
    /// <summary>A table of 32 KB, which still fits the first cache.</summary>
    private const int MaxDirectBits = 10;
    private const int DirectTries = 200_000, DisplacedTries = 200;

    public int[] Displacements { get; private init; } = [];

    /// <summary>The same keys always give the same hash.</summary>
    public static PerfectHash? Find(IEnumerable<string> texts)
    {
        (ulong Low, ulong High)[] keys = [.. texts.OrderBy(text => text, StringComparer.Ordinal).Select(text => (Pack(text, 0), Pack(text, 8)))];
        bool needsHigh = keys.Select(key => key.Low).Distinct().Count() < keys.Length;
        ulong seed = 0;

        // About one multiplier in e^(n^2 / 2m) is lucky for n keys in m slots.
        int bits = BitsFor(Math.Max(keys.Length * (long)keys.Length / 22, keys.Length));
        int[] takenInTry = new int[1 << MaxDirectBits];
        for (int attempt = 1; bits <= MaxDirectBits && attempt <= DirectTries; attempt++)
        {
            (ulong low, ulong high, int placed) = (Next(), needsHigh ? Next() : 0, 0);
            while (placed < keys.Length && TopBits(keys[placed], low, high, bits) is var slot && takenInTry[slot] != attempt)
                (takenInTry[slot], placed) = (attempt, placed + 1);
            if (placed == keys.Length)
                return new(low, high, 0, bits);
        }

        bits = BitsFor(keys.Length + (keys.Length / 8));
        return Enumerable.Range(0, DisplacedTries).Select(_ => new PerfectHash(Next(), needsHigh ? Next() : 0, bits - 1, bits).Displace(keys)).FirstOrDefault(hash => hash is not null);

        ulong Next() => (seed = unchecked((seed * 6364136223846793005) + 1442695040888963407)) | 1;
    }

    private static int BitsFor(long slots) => Enumerable.Range(3, 60).First(bits => (1L << bits) >= slots);

    private static ulong Pack(string key, int from) =>
        key.PadRight(ChunkPlan.KeySize, '\0').Substring(from, 8).Reverse().Aggregate(0UL, (packed, symbol) => (packed << 8) | symbol);

    private static int TopBits((ulong Low, ulong High) key, ulong low, ulong high, int count) => (int)(unchecked((key.Low * low) + (key.High * high)) >> (64 - count));

    private PerfectHash? Displace((ulong, ulong)[] keys)
    {
        var (isTaken, displacements) = (new bool[1 << SlotBits], new int[1 << BucketBits]);
        var buckets = keys.Select(key => TopBits(key, Multiplier, HighMultiplier, BucketBits + SlotBits)).GroupBy(hash => hash >> SlotBits, hash => hash & (isTaken.Length - 1));
        foreach (var bucket in buckets.OrderByDescending(bucket => bucket.Count()))
        {
            int[] homes = [.. bucket];
            int displacement = homes.Distinct().Count() < homes.Length ? isTaken.Length : 0;
            while (displacement < isTaken.Length && Array.Exists(homes, home => isTaken[home ^ displacement]))
                displacement++;
            if (displacement == isTaken.Length)
                return null;

            displacements[bucket.Key] = displacement;
            Array.ForEach(homes, home => isTaken[home ^ displacement] = true);
        }

        return this with { Displacements = displacements };
    }
}
