namespace Lexing.Matching;

/// <summary>A pattern compiled for the <see cref="Backtracker"/>. Threads can share it.</summary>
/// <param name="Instructions">The attempt starts at the first.</param>
/// <param name="RegisterCount">How many registers the instructions use.</param>
/// <param name="NamedGroups">For each group's name, the register that holds its last capture.</param>
internal sealed record RegexProgram(Instruction[] Instructions, int RegisterCount, Dictionary<string, int> NamedGroups)
{
    /// <summary>The register that holds the index of the newest capture of any group.</summary>
    public const int NewestCapture = 0;
}
