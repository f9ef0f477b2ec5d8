namespace Lexing.Core.Analysis;

/// <summary>The number is that of the diagnostic: 4 is LEX004.</summary>
internal enum DiagnosticKind
{
    InvalidPattern = 1,
    MatchesOnlyNothing = 2,
    CanMatchNothing = 3,
    NeverWins = 4,
    CutOffAlternative = 5,
    ExponentialBacktracking = 6,
    SplitsSurrogatePair = 7,
    TakesCarriageReturn = 8,
    Backspace = 9,
    MeantAsLiteral = 10,
    StaysOnRegex = 15,
    UnknownMode = 16,
    EmptyMode = 17,
    UnreachableMode = 18,
    UnknownFragment = 19,
    CircularFragment = 20,
    SkipsLineEnd = 24,
    NotForUtf8 = 25,
    TooLong = 26,
    OtherDialect = 27,
    MisplacedBlockEnd = 28,
    AnchoredToText = 29,
    MissesCase = 30,
}

internal static class DiagnosticKinds
{
    public static string Id(this DiagnosticKind kind) => $"LEX{(int)kind:000}";

    public static bool IsError(this DiagnosticKind kind) =>
        kind is DiagnosticKind.InvalidPattern or DiagnosticKind.MatchesOnlyNothing
            or DiagnosticKind.UnknownMode or DiagnosticKind.EmptyMode
            or DiagnosticKind.UnknownFragment or DiagnosticKind.CircularFragment or DiagnosticKind.NotForUtf8;
}
