using System.Text;
using Lexing.CompilerServices;
using Lexing.Core;
using Lexing.Core.Patterns;

namespace Lexing.Stepping;

/// <summary>What a parser's errors call the kinds and the tokens of a grammar.</summary>
/// <param name="kinds">The rules' kinds, by rank.</param>
/// <param name="rules">The rules, by rank.</param>
/// <param name="roles">The other kinds, and the names that the user gave.</param>
internal sealed class KindNames<TKind>(TKind[] kinds, RuleRow[] rules, KindRoles<TKind> roles)
    where TKind : notnull
{
    public const string EndOfText = "the end of the text";

    /// <summary>A kind with more texts than this, such as one for all keywords, goes by its name.</summary>
    private const int MaxTexts = 3;

    /// <summary>The ways to say a kind, such as <c>number</c>, or <c>'^'</c> and <c>'**'</c>.</summary>
    public IEnumerable<string> Of(TKind kind) => GivenName(kind) is { } name ? [name] : QuotedTexts(kind) ?? [InWords(kind)];

    /// <summary>A token, such as <c>number '2'</c> or <c>')'</c>.</summary>
    public string Of(TKind kind, ReadOnlySpan<char> text)
    {
        if (text.IsWhiteSpace())
            return string.Join(" or ", Of(kind));

        string quoted = Display.Pattern(text.ToString());
        return GivenName(kind) is null && QuotedTexts(kind) is not null ? quoted : $"{Of(kind).First()} {quoted}";
    }

    private static bool AreSame(TKind left, TKind right) => EqualityComparer<TKind>.Default.Equals(left, right);

    /// <summary><c>StringLiteral</c> and <c>STRING_LITERAL</c> are both "string literal", and <c>XMLName</c> is "xml name".</summary>
    private static string InWords(TKind kind)
    {
        string name = kind.ToString() ?? "";
        var words = new StringBuilder();
        for (int i = 0; i < name.Length; i++)
        {
            bool endsAcronym = i > 0 && char.IsUpper(name[i - 1]) && i + 1 < name.Length && char.IsLower(name[i + 1]);
            if (i > 0 && char.IsUpper(name[i]) && (char.IsLower(name[i - 1]) || endsAcronym))
                words.Append(' ');
            words.Append(name[i] == '_' ? ' ' : char.ToLowerInvariant(name[i]));
        }

        return Display.Escape(words.ToString().Trim());
    }

    private string? GivenName(TKind kind)
    {
        if (roles.DisplayNames?.LastOrDefault(entry => AreSame(entry.Kind, kind)).Name is { Length: > 0 } name)
            return Display.Escape(name);
        if (roles.HasEnd && AreSame(kind, roles.End))
            return EndOfText;
        return roles.HasNewline && AreSame(kind, roles.Newline) ? "the end of the line" : null;
    }

    /// <summary>Null unless the kind's rules match only a few fixed texts.</summary>
    private List<string>? QuotedTexts(TKind kind)
    {
        var texts = rules.Where((_, rank) => AreSame(kinds[rank], kind)).Select(rule => PlainText.Of(rule.Root)?.Text).Distinct().ToList();
        bool canBeListed = texts.Count is > 0 and <= MaxTexts && !texts.Exists(string.IsNullOrWhiteSpace);
        return canBeListed ? texts.ConvertAll(text => Display.Pattern(text!)) : null;
    }
}
