using System.Numerics;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Generator.Plan.Chunks;

/// <summary>
/// A shortcut in front of the automaton. A chunk is a whole run of word characters, of glue or of blanks, or any one
/// other character. Where the automaton is sure to match exactly a chunk, a lookup gives the rule.
/// </summary>
/// <param name="Symbols">How characters are read.</param>
/// <param name="Word">Symbols, as are the next two.</param>
/// <param name="Glue">What operators of several characters are made of.</param>
/// <param name="Blank">Skipped, or else chunks like the others.</param>
/// <param name="SkipsBlanks">Which of the two.</param>
/// <param name="ByKey">The chunks that are special, such as keywords and operators. A longer chunk counts by its first 16 symbols.</param>
/// <param name="ByFirst">For any other chunk, by its first symbol.</param>
internal sealed record ChunkPlan(Symbols Symbols, int[] Word, int[] Glue, int[] Blank, bool SkipsBlanks, IReadOnlyDictionary<string, Outcome> ByKey, Outcome[] ByFirst)
{
    public const int KeySize = 16;

    public PerfectHash? Hash { get; init; }

    /// <summary>Whether the digits that a word starts with are a chunk of their own.</summary>
    public bool SplitsDigits { get; init; }

    /// <summary>Whether the chunk after a carriage return is joined to it. As glue, line ends would stick to operators and to each other.</summary>
    public bool JoinsReturns => ByKey.ContainsKey("\r\n") && !Word.Contains('\r');

    /// <summary>Unless it is NUL, two of these enclose one chunk. The glue then forms no chunks, and is what must not be in that one.</summary>
    public char Quote { get; init; }

    /// <summary>The first characters of the chunks that seldom reach the automaton.</summary>
    public CharSet Covered => CharSet.UnionOf(Word.Concat(Glue)
        .Where(symbol => ByFirst[symbol].IsSure || (ByKey.TryGetValue($"{(char)symbol}", out var alone) && alone.IsSure && Glue.Contains(symbol)))
        .Select(Symbols.SetOf));
}

/// <summary>The rule that matches a chunk, unless a symbol that has its bit in <paramref name="Vetoes"/> follows.</summary>
internal readonly record struct Outcome(int Rule, BigInteger Vetoes)
{
    /// <summary>The automaton must decide.</summary>
    public static readonly Outcome Unsure = new(Dfa.NoRule, 0);

    public bool IsSure => Rule != Dfa.NoRule;

    /// <summary>What holds whichever of the two is right.</summary>
    public Outcome Or(Outcome other) => Rule == other.Rule ? new(Rule, Vetoes | other.Vetoes) : Unsure;
}
