namespace Lexing.Core.Automata;

/// <summary>
/// A peek, such as <c>\b</c>, depends on the characters on both sides of a position. A context is a group of columns that no peek
/// on one side tells apart, so an epsilon closure is needed only once for each pair of contexts.
/// </summary>
internal sealed class Contexts
{
    /// <summary>By context, the peeks that pass in it.</summary>
    private readonly Interner _passing = new();

    private readonly int[][] _columns;

    public Contexts(Nfa nfa, Alphabet alphabet, bool isBehind, Budget budget)
    {
        int boundary = alphabet.Classes.Length;
        budget.Spend((boundary + 1L) * nfa.Peeks.Count);
        OfColumn = [.. Enumerable.Range(0, boundary + 1).Select(column => _passing.IdOf([.. PeeksPassing(column)]))];
        _columns = [.. Enumerable.Range(0, boundary + 1).GroupBy(column => OfColumn[column]).Select(columns => columns.ToArray())];

        IEnumerable<int> PeeksPassing(int column) => Enumerable.Range(0, nfa.Peeks.Count)
            .Where(index => nfa.Peeks[index].IsBehind == isBehind && Admits(nfa.Peeks[index], column));

        bool Admits(Peek peek, int column) => column == boundary ? peek.PassesAtEdge : alphabet.Contains(peek.Set, column);
    }

    public int[] OfColumn { get; }

    public int Count => _passing.Count;

    public int[] ColumnsIn(int context) => _columns[context];

    public int[] PeeksPassingIn(int context) => _passing[context];
}

/// <summary>The peeks that pass at a position, each list ascending.</summary>
internal readonly record struct Surroundings(int[] Behind, int[] Ahead)
{
    public bool Passes(int peek) => Array.BinarySearch(Behind, peek) >= 0 || Array.BinarySearch(Ahead, peek) >= 0;
}
