namespace Lexing.Core.Automata;

/// <summary>Numbers distinct sequences of integers in the order that they are first seen.</summary>
internal sealed class Interner
{
    private readonly Dictionary<int, int> _latestByHash = [];
    private readonly List<(int[] Items, int EarlierWithHash)> _entries = [];

    public int Count => _entries.Count;

    public int[] this[int id] => _entries[id].Items;

    public int IdOf(List<int> items)
    {
        int hash = items.Count;
        foreach (int item in items)
            hash = unchecked((hash * 1_000_003) + item);

        int latest = _latestByHash.TryGetValue(hash, out int found) ? found : -1;
        for (int id = latest; id >= 0; id = _entries[id].EarlierWithHash)
        {
            if (AreEqual(_entries[id].Items, items))
                return id;
        }

        _entries.Add(([.. items], latest));
        return _latestByHash[hash] = _entries.Count - 1;
    }

    private static bool AreEqual(int[] left, List<int> right)
    {
        if (left.Length != right.Count)
            return false;
        for (int i = 0; i < left.Length; i++)
        {
            if (left[i] != right[i])
                return false;
        }

        return true;
    }
}
