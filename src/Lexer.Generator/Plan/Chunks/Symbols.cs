using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Generator.Plan.Chunks;

/// <summary>The bytes that the runtime's <c>ChunkWindow</c> reads characters as, and the automaton's columns that each may stand for.</summary>
internal sealed class Symbols
{
    public const int Wide = 0x80, WideLetter = 0x81, Count = 0x82;

    private readonly int[][] _columns;

    public Symbols(Dfa dfa, int[] asciiColumns, bool foldsCase, int[] wideLetterColumns)
    {
        FoldsCase = foldsCase;
        WideLetters = CharSet.UnionOf(wideLetterColumns.Select(column => dfa.Classes[column])).Except(CharSet.Ascii);
        int[] wideColumns = [.. Enumerable.Range(0, dfa.Boundary).Where(column => !CharSet.Ascii.Covers(dfa.Classes[column]))];
        _columns =
        [
            .. Enumerable.Range(0, Wide).Select(symbol => CharactersOf(symbol).Select(c => asciiColumns[c]).Distinct().ToArray()),
            wideColumns,
            WideLetters.IsEmpty ? wideColumns : wideLetterColumns,
        ];
    }

    public bool FoldsCase { get; }

    public CharSet WideLetters { get; }

    /// <summary>Where case is folded, no capital occurs.</summary>
    public IEnumerable<int> Ascii => Enumerable.Range(0, Wide).Where(symbol => _columns[symbol].Length > 0);

    public int[] ColumnsOf(int symbol) => _columns[symbol];

    public CharSet SetOf(int symbol) => symbol < Wide ? CharSet.UnionOf(CharactersOf(symbol).Select(CharSet.Of))
        : symbol == WideLetter && !WideLetters.IsEmpty ? WideLetters : CharSet.CodePoints.Except(CharSet.Ascii);

    private int[] CharactersOf(int symbol) => symbol switch
    {
        >= 'A' and <= 'Z' when FoldsCase => [],
        >= 'a' and <= 'z' when FoldsCase => [symbol, symbol - 0x20],
        _ => [symbol],
    };
}
