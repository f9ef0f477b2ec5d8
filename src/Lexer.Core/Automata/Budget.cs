namespace Lexing.Core.Automata;

/// <summary>
/// Bounds a construction. One unit is about one step and at most a few words of memory, and no clock is
/// involved, so the outcome is the same on every machine.
/// </summary>
internal sealed class Budget(long units, CancellationToken cancellation = default)
{
    public long Remaining { get; private set; } = units;

    public void Spend(long amount)
    {
        cancellation.ThrowIfCancellationRequested();
        Remaining -= amount;
        if (Remaining < 0)
            throw new OverBudgetException();
    }

    /// <summary>The result of a construction, or null if it runs over a budget.</summary>
    public static T? Try<T>(Func<T?> construct)
        where T : class
    {
        try
        {
            return construct();
        }
        catch (OverBudgetException)
        {
            return null;
        }
    }
}

internal sealed class OverBudgetException : Exception;
