using System.Buffers;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Matching;

/// <summary>
/// Pike's NFA simulation: all threads advance together, in order of preference, and each carries the bounds of one
/// group. It takes time in proportion to the token, and pooled memory in proportion to the pattern. A lookahead is a run of its own.
/// </summary>
/// <remarks>
/// For <c>(?&lt;x&gt;a|ab)c</c> on "abc", two threads read the a. The preferred one closes x there, and dies at the b.
/// The other reads on and accepts, so x is "ab". Of two threads in one state only the preferred one is kept.
/// </remarks>
internal sealed class PikeMatcher
{
    /// <summary>In place of a token's end, for a run that only asks whether there is any match.</summary>
    private const int Anywhere = int.MaxValue;

    private const int NoCharacter = -1, NoGroup = -1;

    private readonly Nfa _nfa;
    private readonly int _start;

    public PikeMatcher(Node root, Budget budget)
    {
        _nfa = new Nfa(budget) { MarksGroups = true };
        _start = _nfa.AddRule(new(0, root));
    }

    public ReadOnlySpan<char> Find(string name, ReadOnlySpan<char> text, int start, int end) =>
        Run(_start, text, start, end, _nfa.GroupNames.IndexOf(name)) is { } best ? text[best.Start..best.End] : [];

    /// <summary>The most preferred thread that accepts at the end.</summary>
    private Thread? Run(int first, ReadOnlySpan<char> text, int position, int end, int group)
    {
        // Live threads wait for the next character, at most one in each state. Pending threads are a stack of those still
        // to be followed at this position: the live ones, and at most one more for each state visited.
        int count = _nfa.States.Count;
        var threads = ArrayPool<Thread>.Shared.Rent((3 * count) + 1);
        int[] visitedAt = ArrayPool<int>.Shared.Rent(count);
        visitedAt.AsSpan(0, count).Fill(-1);
        var live = threads.AsSpan(0, count);
        var pending = threads.AsSpan(count);
        live[0] = new(first, 0, 0, 0);
        Thread? best = null;
        for (int liveCount = 1; liveCount > 0 && best is null;)
        {
            int top = 0;
            while (liveCount > 0)
                pending[top++] = live[--liveCount];

            int character = CharacterAt(text, position);
            while (top > 0 && best is null)
            {
                var thread = pending[--top];
                if (visitedAt[thread.State] == position)
                    continue;

                visitedAt[thread.State] = position;
                var (kind, _, next, argument) = _nfa.States[thread.State];
                var moved = thread with { State = next };
                bool mayEndHere = position == end || end == Anywhere;
                switch (kind)
                {
                    case NfaKind.Consume when position < end && _nfa.Sets[argument].Contains(character):
                        live[liveCount++] = moved;
                        break;
                    case NfaKind.ExclusiveFork when end != Anywhere:
                        pending[top++] = Matches(next, text, position) ? moved : thread with { State = argument };
                        break;
                    case NfaKind.Fork or NfaKind.ExclusiveFork:
                        pending[top++] = thread with { State = argument };
                        pending[top++] = moved;
                        break;
                    case NfaKind.Peek when Passes(_nfa.Peeks[argument], text, position):
                        pending[top++] = moved;
                        break;
                    case NfaKind.Lookahead or NfaKind.NegativeLookahead when mayEndHere || !EndsPattern(next):
                        if (Matches(argument, text, position) == (kind == NfaKind.Lookahead))
                            pending[top++] = moved;
                        break;
                    case NfaKind.OpenGroup:
                        pending[top++] = argument == group ? moved with { Opened = position } : moved;
                        break;
                    case NfaKind.CloseGroup:
                        pending[top++] = argument == group ? moved with { Start = thread.Opened, End = position } : moved;
                        break;
                    case NfaKind.Accept when mayEndHere:
                        best = thread;
                        break;
                }
            }

            position += character > char.MaxValue ? 2 : 1;
        }

        ArrayPool<Thread>.Shared.Return(threads);
        ArrayPool<int>.Shared.Return(visitedAt);
        return best;
    }

    private bool Matches(int first, ReadOnlySpan<char> text, int position) => Run(first, text, position, Anywhere, NoGroup) is not null;

    private bool EndsPattern(int state) => _nfa.States[state] switch
    {
        { Kind: NfaKind.CloseGroup } close => EndsPattern(close.Next),
        var other => other.Kind == NfaKind.Accept,
    };

    private bool Passes(Peek peek, ReadOnlySpan<char> text, int position)
    {
        int neighbour = peek.IsBehind ? CharacterBefore(text, position) : CharacterAt(text, position);
        return neighbour == NoCharacter ? peek.PassesAtEdge : _nfa.Sets[peek.Set].Contains(neighbour);
    }

    private int CharacterAt(ReadOnlySpan<char> text, int position) => text[position..] switch
    {
        [var high, var low, ..] when _nfa.ReadsCodePoints && char.IsSurrogatePair(high, low) => char.ConvertToUtf32(high, low),
        [var unit, ..] => unit,
        [] => NoCharacter,
    };

    private int CharacterBefore(ReadOnlySpan<char> text, int position) => text[..position] switch
    {
        [.., var high, var low] when _nfa.ReadsCodePoints && char.IsSurrogatePair(high, low) => char.ConvertToUtf32(high, low),
        [.., var unit] => unit,
        [] => NoCharacter,
    };

    /// <summary>Opened is where the group was last entered. Start and End bound its last complete capture.</summary>
    private readonly record struct Thread(int State, int Opened, int Start, int End);
}
