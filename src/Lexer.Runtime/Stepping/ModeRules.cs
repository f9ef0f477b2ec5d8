using System.Runtime.CompilerServices;
using Lexing.Core.Automata;
using Lexing.Core.Compiled;
using Lexing.Text;

namespace Lexing.Stepping;

/// <summary>What the step needs to know of a mode at a token's first character.</summary>
internal sealed class ModeRules(CompiledMode mode)
{
    private const byte Unknown = 0, Blank = 1, NotBlank = 2;

    // By ASCII character, and filled in as characters are met. Threads may race, but they write the same.
    private readonly byte[] _blanks = new byte[0x80];

    // By ASCII character too, but complete from the start, so that a character that is first met late allocates nothing.
    private readonly Contender[][]? _contenders = mode.Contenders.Length == 0 ? null : ByFirstCharacter(mode.Contenders);

    public bool HasContenders => _contenders is not null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AfterBlanks<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : struct
    {
        while ((uint)position < (uint)text.Length && IsBlank(Characters.Read(text, position, out int width)))
            position += width;
        return position;
    }

    /// <summary>The contenders to try at a character, by rank. Beyond ASCII, the caller must still test each one's first set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Contender[] ContendersAt(int character) => character < 0x80 ? _contenders![character] : mode.Contenders;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsBlank(int character)
    {
        var blanks = _blanks;
        return (uint)character < (uint)blanks.Length && blanks[character] is not Unknown and var known ? known == Blank : Learn(character);
    }

    private bool Learn(int character)
    {
        bool isBlank = mode.Blanks.Contains(character);
        if (character < _blanks.Length)
            _blanks[character] = isBlank ? Blank : NotBlank;
        return isBlank;
    }

    private static Contender[][] ByFirstCharacter(Contender[] contenders)
    {
        var table = new Contender[0x80][];
        for (int character = 0; character < table.Length; character++)
            table[character] = StartingWith(character, contenders);
        return table;
    }

    private static Contender[] StartingWith(int character, Contender[] contenders)
    {
        var fitting = Array.FindAll(contenders, contender => contender.First.Contains(character));

        // Groups of ordinary rules stand in for the mode's automaton only beside a rule that runs alone.
        return Array.Exists(fitting, contender => contender.Rule != Dfa.NoRule) ? fitting : [];
    }
}
