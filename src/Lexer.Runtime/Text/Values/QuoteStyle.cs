namespace Lexing;

/// <summary>How a quoted string holds its own quote.</summary>
public enum QuoteStyle
{
    /// <summary>After a backslash, as in C, JSON and Python: <c>'it\'s'</c>. Other backslash escapes are resolved too.</summary>
    Backslash,

    /// <summary>Written twice, as in SQL and CSV: <c>'it''s'</c>. A backslash is an ordinary character.</summary>
    Doubled,
}
