using Lexing.CompilerServices;

namespace Lexing.Inputs;

/// <summary>Lasting copies of a lexer's states. Most lexers have few states, so those that are equal share one copy.</summary>
internal sealed class SharedStates<TKind>
{
    private const int MaxCount = 4096;

    private readonly HashSet<Resumable<TKind>> _states = [];

    public Resumable<TKind> Share(Resumable<TKind> state)
    {
        if (_states.TryGetValue(state, out var shared))
            return shared;
        if (_states.Count == MaxCount)
            _states.Clear();
        _states.Add(shared = state.Clone());
        return shared;
    }
}
