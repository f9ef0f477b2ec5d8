namespace Lexing.Core.Compiled;

/// <summary>
/// A snapshot is <see cref="CompiledRules"/> as printable text. Generated code carries one, so that a new process need not
/// compile the rules. It is only a cache: a runtime that does not know its version compiles the patterns instead.
/// </summary>
/// <remarks>
/// It is a list of numbers in base 40, lowest digit first. The last digit of a number is one of the characters from '#' on, and
/// any other digit one of those from 'K' on. So 2 is "%", and 82 is "M%". Blanks and line ends mean nothing.
/// </remarks>
internal static class Snapshot
{
    /// <summary>Raise it with any change to the layout, or to the meaning of a compiled rule.</summary>
    public const int Version = 2;

    public const int Base = 40;
    public const char FinalDigitZero = '#', DigitZero = (char)(FinalDigitZero + Base);
}
