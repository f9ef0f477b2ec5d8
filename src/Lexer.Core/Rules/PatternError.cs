using System.Text.RegularExpressions;
using Lexing.Core.Patterns;

namespace Lexing.Core.Rules;

internal enum PatternErrorKind
{
    Syntax,
    UnknownFragment,
    CircularFragment,
}

/// <summary>Why a rule is invalid. <paramref name="Span"/> is null where the options are at fault.</summary>
internal sealed record PatternError(string Message, PatternSpan? Span, PatternErrorKind Kind = PatternErrorKind.Syntax)
{
    public static PatternError? Find(string pattern, RegexOptions options, Node root)
    {
        if ((options & RegexOptions.RightToLeft) != 0)
            return new("A lexer reads from left to right. Remove the RightToLeft option.", null);
        if (root is OpaqueNode { Description: PatternParser.TooDeep })
            return new($"Groups may be nested at most {PatternParser.MaxDepth} deep.", root.Span);
        return FromRegex(pattern, options);
    }

    /// <summary><see cref="Regex"/> is the judge of what is valid.</summary>
    private static PatternError? FromRegex(string pattern, RegexOptions options)
    {
        try
        {
            _ = new Regex(pattern, options);
            return null;
        }
        catch (ArgumentOutOfRangeException)
        {
            return new($"The options '{options & ~RegexOptions.CultureInvariant}' are not a valid combination.", null);
        }
        catch (IndexOutOfRangeException)
        {
            // With ECMAScript, Regex reads past the end of a pattern that ends in "[^".
            return new("The pattern is unfinished.", Before(pattern.Length, pattern));
        }
        catch (ArgumentException error)
        {
            var span = OffsetOf(error) is int offset ? Before(offset, pattern) : new(0, pattern.Length);
            return new(Reason(error.Message, pattern), span);
        }
    }

    /// <summary>The message quotes the whole pattern, and gives the reason after the next ". " or " - ".</summary>
    private static string Reason(string message, string pattern)
    {
        string quoted = new[] { $"'{pattern}'", $"\"{pattern}\"" }.FirstOrDefault(message.Contains) ?? "";
        string rest = message[(message.IndexOf(quoted, StringComparison.Ordinal) + quoted.Length)..];
        return Regex.Replace(rest, @"\A(?: at offset [0-9]+\.| -) ", "");
    }

    private static PatternSpan Before(int offset, string pattern)
    {
        int end = Math.Min(Math.Max(offset, 1), pattern.Length);
        return new(Math.Max(end - 1, 0), end);
    }

    private static int? OffsetOf(ArgumentException error) =>
#if NET
        (error as RegexParseException)?.Offset;
#else
        // A compiler on .NET Framework has no RegexParseException.
        error.GetType().GetProperty("Offset")?.GetValue(error) as int?;
#endif
}
