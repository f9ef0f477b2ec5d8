using System.Buffers;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Matching;

/// <summary>
/// Pike's NFA simulation: all threads advance together, in order of preference, and each carries the bounds of one
/// group. It takes time in proportion to the token, and pooled memory in proportion to the pattern.
/// </summary>
/// <remarks>
/// For <c>(?&lt;x&gt;a|ab)c</c> on "abc", two threads read the a. The preferred one closes x there, and dies at the b.
/// The other reads on and accepts, so x is "ab". Of two threads in one state only the preferred one is kept.
/// </remarks>
internal sealed class PikeMatcher
{
    private readonly Nfa _nfa;
    private readonly int _start;

    public PikeMatcher(Node root, Budget budget)
    {
        _nfa = new Nfa(budget) { MarksGroups = true };
        _start = _nfa.AddRule(0, root);
    }

    public ReadOnlySpan<char> Find(string name, ReadOnlySpan<char> text, int start, int end)
    {
        int count = _nfa.States.Count;
        int group = _nfa.GroupNames.IndexOf(name);

        // Live threads wait for the next character, at most one in each state. Pending threads are a stack of those still
        // to be followed at this position: the live ones, and at most one more for each state visited.
        var threads = ArrayPool<Thread>.Shared.Rent((3 * count) + 1);
        int[] visitedAt = ArrayPool<int>.Shared.Rent(count);
        visitedAt.AsSpan(0, count).Fill(-1);
        var live = threads.AsSpan(0, count);
        var pending = threads.AsSpan(count);
        live[0] = new(_start, 0, 0, 0);
        var best = live[0];
        for (int position = start, liveCount = 1; liveCount > 0; position++)
        {
            int top = 0;
            while (liveCount > 0)
                pending[top++] = live[--liveCount];

            while (top > 0)
            {
                var thread = pending[--top];
                if (visitedAt[thread.State] == position)
                    continue;

                visitedAt[thread.State] = position;
                var (kind, _, next, argument) = _nfa.States[thread.State];
                var moved = thread with { State = next };
                switch (kind)
                {
                    case NfaKind.Consume when position < end && _nfa.Sets[argument].Contains(text[position]):
                        live[liveCount++] = moved;
                        break;
                    case NfaKind.Fork:
                        pending[top++] = thread with { State = argument };
                        pending[top++] = moved;
                        break;
                    case NfaKind.Peek when Passes(_nfa.Peeks[argument], text, position):
                        pending[top++] = moved;
                        break;
                    case NfaKind.OpenGroup:
                        pending[top++] = argument == group ? moved with { Opened = position } : moved;
                        break;
                    case NfaKind.CloseGroup:
                        pending[top++] = argument == group ? moved with { Start = thread.Opened, End = position } : moved;
                        break;
                    case NfaKind.Accept:
                        // The threads still pending are less preferred, so they are dropped.
                        best = thread;
                        top = 0;
                        break;
                }
            }
        }

        ArrayPool<Thread>.Shared.Return(threads);
        ArrayPool<int>.Shared.Return(visitedAt);
        return text[best.Start..best.End];
    }

    private bool Passes(Peek peek, ReadOnlySpan<char> text, int position)
    {
        int index = peek.IsBehind ? position - 1 : position;
        return (uint)index < (uint)text.Length ? _nfa.Sets[peek.Set].Contains(text[index]) : peek.PassesAtEdge;
    }

    /// <summary>Opened is where the group was last entered. Start and End bound its last complete capture.</summary>
    private readonly record struct Thread(int State, int Opened, int Start, int End);
}
