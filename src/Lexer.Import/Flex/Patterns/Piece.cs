using Lexing.Import.Patterns;

namespace Lexing.Import.Flex;

/// <summary>An atom or an operator of a pattern. flex and JFlex spell these differently, and combine them alike.</summary>
/// <param name="Place">Where it starts.</param>
/// <param name="Operator">Its text if it is an operator, such as <c>|</c> or <c>{2,3}</c>, and otherwise empty.</param>
/// <param name="Atom">What it matches if it is a character, a class, a quoted text or the use of a definition.</param>
internal sealed record Piece(SourcePlace Place, string Operator, Element? Atom = null)
{
    public static Piece Of(SourcePlace place, Element atom) => new(place, "", atom);
}

/// <summary>The pattern <c>^head/tail</c>. The tail is the trailing context, and is null if there is none.</summary>
internal sealed record RulePattern(bool IsAtLineStart, Element Head, Element? Tail);
