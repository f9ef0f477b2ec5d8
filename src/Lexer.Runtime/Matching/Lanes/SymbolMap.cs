using Lexing.Core.Automata;
using Lexing.Core.Compiled;
using Lexing.Core.Patterns;

namespace Lexing.Matching;

/// <summary>Characters that the lanes need not tell apart.</summary>
/// <param name="Column">Their column in the automaton, or -1 for <see cref="SymbolMap.Padding"/>.</param>
/// <param name="ContestedIn">By mode, whether a <see cref="Contender"/> can start with one of them. Null if none ever can.</param>
/// <param name="IsSurrogate">Whether they are surrogates or, in UTF-8, invalid bytes.</param>
internal sealed record SymbolClass(int Column, bool[]? ContestedIn = null, bool IsSurrogate = false);

/// <summary>
/// The lanes read one byte, a symbol, for each unit of text. ASCII stands for itself, and any other character for its class.
/// </summary>
internal sealed class SymbolMap
{
    /// <summary>Changes no state. It fills short lanes, and stands for the later bytes of a UTF-8 character.</summary>
    public const byte Padding = 0x80;

    public const byte EndOfText = 0x81;

    /// <summary>In <see cref="Known"/>, a character that has not been met yet.</summary>
    public const byte Unknown = byte.MaxValue;

    private readonly TransitionTable _automaton;
    private readonly CompiledMode[] _modes;
    private readonly List<SymbolClass> _classes = [];
    private readonly List<int> _classBySymbol = [];

    /// <summary>By column. A symbol for contested characters follows it if there are any, and then one for surrogates.</summary>
    private readonly int[] _firstWideSymbols;

    private readonly bool[]? _wideContestedIn;

    public SymbolMap(TransitionTable automaton, CompiledMode[] modes)
    {
        _automaton = automaton;
        _modes = modes;
        _firstWideSymbols = new int[automaton.Boundary];
        _wideContestedIn = ModesWithContender(first => ReachesPast(first, 0x7F));

        // A column's class has the column's number, as long as it needs no flag.
        for (int column = 0; column <= automaton.Boundary; column++)
            _classes.Add(new(column));
        for (int character = 0; character < 0x80; character++)
            AddSymbol(automaton.ColumnOf(character), ModesContesting(character));
        AddSymbol(-1);
        AddSymbol(automaton.Boundary);
        for (int column = 0; column < automaton.Boundary; column++)
            AddWideSymbols(column, automaton.Automaton.Classes[column]);
        Classes = [.. _classes];
    }

    public SymbolClass[] Classes { get; }

    public bool FitsInByte => _classBySymbol.Count <= Unknown;

    /// <summary>The symbol of each character up to U+FFFF. Threads may race to fill it in, but they write the same.</summary>
    public byte[] Known => field ??= KnowingOnlyAscii();

    public int[] ClassesBySymbol => [.. _classBySymbol];

    public int ClassOf(int symbol) => _classBySymbol[symbol < _classBySymbol.Count ? symbol : Padding];

    public byte SymbolOf(int character)
    {
        if (character > char.MaxValue)
            return Classify(character);
        ref byte known = ref Known[character];
        return known == Unknown ? known = Classify(character) : known;
    }

    private static byte[] KnowingOnlyAscii()
    {
        byte[] symbols = new byte[char.MaxValue + 1];
        symbols.AsSpan().Fill(Unknown);
        for (byte character = 0; character < 0x80; character++)
            symbols[character] = character;
        return symbols;
    }

    private static bool ReachesPast(CharSet set, int character) => !set.IsEmpty && set.Ranges[^1].Last > character;

    private byte Classify(int character)
    {
        int symbol = _firstWideSymbols[_automaton.ColumnOf(character)];
        if (character is >= 0xD800 and <= 0xDFFF)
            return (byte)(symbol + (_wideContestedIn is null ? 1 : 2));
        bool isContested = _wideContestedIn is not null && (character > char.MaxValue || ModesContesting(character) is not null);
        return (byte)(isContested ? symbol + 1 : symbol);
    }

    private void AddWideSymbols(int column, CharSet members)
    {
        if (!ReachesPast(members, 0x7F))
            return;
        _firstWideSymbols[column] = _classBySymbol.Count;
        AddSymbol(column);
        if (_wideContestedIn is not null)
            AddSymbol(column, _wideContestedIn);
        if (ReachesPast(members, 0xD7FF))
            AddSymbol(column, _wideContestedIn, isSurrogate: true);
    }

    private void AddSymbol(int column, bool[]? contestedIn = null, bool isSurrogate = false)
    {
        bool isPlain = column != -1 && contestedIn is null && !isSurrogate;
        _classBySymbol.Add(isPlain ? column : _classes.Count);
        if (!isPlain)
            _classes.Add(new(column, contestedIn, isSurrogate));
    }

    private bool[]? ModesContesting(int character) => ModesWithContender(first => first.Contains(character));

    private bool[]? ModesWithContender(Func<CharSet, bool> startsWith)
    {
        bool[]? found = null;
        for (int mode = 0; mode < _modes.Length; mode++)
        {
            foreach (var contender in _modes[mode].Contenders)
            {
                if (contender.Rule == Dfa.NoRule || !startsWith(contender.First))
                    continue;

                // As one statement, these two crash the trimming analyzer of .NET 8.
                found ??= new bool[_modes.Length];
                found[mode] = true;
            }
        }

        return found;
    }
}
