namespace Lexing.CompilerServices;

// The members that only lexers of release 0.1 call.
public sealed partial class RuleTable
{
    /// <summary>The rule that wins on the automaton at a position, or -1, and where its match ends.</summary>
    public int Match<TUnit>(int entry, ref Cursor<TUnit> cursor, int start, out int end)
        where TUnit : struct => cursor.Match(typeof(TUnit) == typeof(char) ? Automaton : Utf8Automaton, entry, start, out end);

    /// <summary>The end of a rule's match on its regex, with a note of how far the regex looked.</summary>
    public int MatchRegex(int rule, ref Cursor<char> cursor, int start) => cursor.Match(Rules[rule], start);
}
