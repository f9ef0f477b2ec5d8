using Lexing.CompilerServices;

namespace Lexing.Stepping;

internal static class WholeMatch
{
    /// <summary>Whether a rule of a kind matches all of a text, whatever other rules would do.</summary>
    public static bool IsMatch<TKind>(RuleSet<TKind> rules, TKind kind, ReadOnlySpan<char> text)
        where TKind : notnull
    {
        var cursor = new Cursor<char>(text, 0);
        for (int rank = 0; rank < rules.UnmatchedRule && cursor.Start < text.Length; rank++)
        {
            bool hasKind = EqualityComparer<TKind>.Default.Equals(rules.Kinds[rank], kind);
            if (hasKind && cursor.Match(rules.Patterns.Rules[rank], cursor.Start) == text.Length)
                return true;
        }

        return cursor.IsUndecided ? throw cursor.Error(rules.Patterns, 0) : false;
    }
}
