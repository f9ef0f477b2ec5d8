using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>
/// The tokens of standard SQL, with what the common dialects add where it does not clash. Where it does, the standard
/// holds: comments nest, a backslash is plain in a plain string, and square brackets index.
/// </summary>
[TokenFragment("word", @"[\p{L}_\uD800-\uDFFF][\w\uD800-\uDFFF]*")]
[TokenFragment("digits", "[0-9](_?[0-9])*")]
public enum Sql
{
    [TokenPattern(@"\s+", Skip = true)] Space,
    [TokenPattern(@"--[^\r\n]*"), TokenLiteral("/*", Action = "ReadNestedComment")] Comment,

    // A line for the client, such as psql's \echo.
    [TokenPattern(@"\\[^\r\n]*")] Command,

    [TokenPattern("(?i)add|after|all|alter|and|any|asc|as|authorization|before|begin|between|both|by|call|cascade|case|cast|check")]
    [TokenPattern("(?i)close|collate|column|commit|constraint|create|cross|cube|current_date|current_timestamp|current_time")]
    [TokenPattern("(?i)current_user|current|cursor|database|deallocate|declare|default|deferrable|delete|desc|distinct|domain|drop")]
    [TokenPattern("(?i)each|elseif|else|end|escape|except|execute|exists|explain|false|fetch|filter|first|following|foreign|for")]
    [TokenPattern("(?i)from|full|function|grant|grouping|group|having|if|ilike|index|inner|inout|insert|intersect|into|in|is|join")]
    [TokenPattern("(?i)key|language|last|lateral|leading|left|like|limit|loop|matched|merge|natural|next|not|nulls|null|offset|of")]
    [TokenPattern("(?i)only|on|open|order|or|outer|out|overlaps|over|partition|preceding|prepare|primary|procedure|range|recursive")]
    [TokenPattern("(?i)references|release|rename|replace|restrict|returning|returns|return|revoke|right|role|rollback|rollup|rows")]
    [TokenPattern("(?i)row|savepoint|schema|select|sequence|session_user|set|similar|some|tablesample|table|temporary|then|to")]
    [TokenPattern("(?i)trailing|transaction|trigger|true|truncate|unbounded|union|unique|unknown|update|user|using|values|view|when")]
    [TokenPattern("(?i)where|while|window|within|without|with")]
    Keyword,
    [TokenPattern("(?i)array|bigint|binary|bit|blob|boolean|character|char|clob|date|decfloat|decimal|dec|double|float|integer")]
    [TokenPattern("(?i)interval|int|json|multiset|nchar|nclob|numeric|precision|real|smallint|text|timestamp|time|varbinary|varchar")]
    [TokenPattern("(?i)varying|xml|zone")]
    Type,
    [TokenPattern(@"[\p{L}_\uD800-\uDFFF][\w$\uD800-\uDFFF]*")] Name,
    [TokenPattern(@"([uU]&)?""([^""]|"""")*""?|`([^`]|``)*`?")] QuotedName,
    [TokenPattern(@"\?|\$[0-9]+|(:|@@?)(?&word)")] Parameter,

    [TokenPattern("0([xX](_?[0-9a-fA-F])+|[oO](_?[0-7])+|[bB](_?[01])+)")]
    [TokenPattern(@"((?&digits)(\.(?!\.)(?&digits)?)?|\.(?&digits))([eE][+-]?(?&digits))?")]
    Number,

    [TokenPattern("([bBnNxX]|[uU]&)?'([^']|'')*'?")]
    [TokenPattern(@"[eE]'([^'\\]|''|\\[\s\S]?)*'?")]
    [TokenPattern(@"\$(?&word)?\$", Action = "ReadDollarQuoted")]
    String,

    [TokenLiteral("("), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")")] CloseParen,
    [TokenLiteral("["), TokenPair(nameof(CloseBracket))] OpenBracket,
    [TokenLiteral("]")] CloseBracket,
    [TokenPattern("[.,:;]")] Punctuation,
    [TokenPattern(@"::|:=|\.\.|<=>|<[>=<@]?|>[>=]?|=>?|![=~]?|[-#]>>?|@>?|\|\|?|&&?|[-+*/%^~#]")] Operator,

    [TokenUnmatched] Unknown,
}

public ref partial struct SqlLexer : ILexer<Sql>;

internal static class SqlLanguage
{
    public static readonly Language Definition = new Language<Sql, SqlLexer>("sql", text => new(text), kind => kind switch
    {
        Sql.Comment => Category.Comment,
        Sql.Command => Category.Meta,
        Sql.Keyword or Sql.Type => Category.Keyword,
        Sql.Name or Sql.QuotedName => Category.Name,
        Sql.Parameter => Category.Variable,
        Sql.Number => Category.Number,
        Sql.String => Category.String,
        >= Sql.OpenParen and <= Sql.Punctuation => Category.Punctuation,
        Sql.Operator => Category.Operator,
        _ => Category.Text,
    })
    {
        Extensions = [".sql", ".ddl"],
        Pairs = SqlLexer.Pairs,
    };
}
