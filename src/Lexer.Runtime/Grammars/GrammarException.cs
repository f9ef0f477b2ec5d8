namespace Lexing;

/// <summary>Rules cannot be read or built. The message has a line for each error.</summary>
public sealed class GrammarException : Exception
{
    private const int MaxShown = 100;

    internal GrammarException(params GrammarDiagnostic[] errors)
        : base(Describe(errors)) => Errors = errors;

    /// <summary>Every error, in the order of the rules.</summary>
    public IReadOnlyList<GrammarDiagnostic> Errors { get; }

    private static string Describe(GrammarDiagnostic[] errors)
    {
        string shown = string.Join(Environment.NewLine, errors.Take(MaxShown));
        return errors.Length > MaxShown ? $"{shown}{Environment.NewLine}There are {errors.Length - MaxShown} more errors." : shown;
    }
}
