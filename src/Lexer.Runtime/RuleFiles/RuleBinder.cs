using System.Text.RegularExpressions;
using Lexing.Core;
using Lexing.Grammars;

namespace Lexing.RuleFiles;

/// <summary>Turns the entries of any syntax into rules. A key is a name, after any of the words skip, literal and unmatched.</summary>
internal static partial class RuleBinder
{
    private const string Skip = "skip", Literal = "literal", Unmatched = "unmatched";

    public static GrammarBuilder<TKind> Bind<TKind>(IEnumerable<Entry> entries, KindLookup<TKind> lookup)
        where TKind : notnull
    {
        var builder = new GrammarBuilder<TKind>();
        GrammarDiagnostic[] errors = [.. entries.Select(entry => entry.Error ?? Add(builder, entry, lookup)).OfType<GrammarDiagnostic>()];
        return errors.Length > 0 ? throw new GrammarException(errors) : builder;
    }

    public static bool IsModifier(string word) => word is Skip or Literal or Unmatched;

    private static GrammarDiagnostic? Add<TKind>(GrammarBuilder<TKind> builder, Entry entry, KindLookup<TKind> lookup)
        where TKind : notnull
    {
        var words = Words().Matches(entry.Key).ToList();
        if (words is not [.., var name])
            return Error(entry.KeyOrigin, 0, "The rule has no name. Write NAME = pattern.");

        words.Remove(name);
        if (entry.Value is null && !Has(Unmatched))
            return Error(entry.KeyOrigin, (words.FirstOrDefault() ?? name).Index, "The line has no '='. Write NAME = pattern, or start a comment with '#'.");
        if (words.Find(word => !IsModifier(word.Value)) is { } unknown)
            return Error(entry.KeyOrigin, unknown.Index, $"Only {Skip}, {Literal} and {Unmatched} may stand before a name, and not {Display.Quote(unknown.Value)}.");
        if (NotInName().Match(name.Value) is { Success: true } stray)
            return Error(entry.KeyOrigin, name.Index + stray.Index, $"A name has letters, digits, '_', '-' and '.', and not {Display.Character(name.Value[stray.Index..])}.");

        var (kind, problem) = lookup(name.Value);
        if (problem is not null)
            return Error(entry.KeyOrigin, name.Index, problem);

        if (!Has(Unmatched))
        {
            if (entry.Value is not { Length: > 0 } text)
                return Error(entry.ValueOrigin, 0, $@"The rule {name.Value} has nothing after its '='. For a blank, write the pattern \x20.");
            builder.Add(kind, new("", text, Has(Literal), RegexOptions.None, Has(Skip)), entry.ValueOrigin);
            return null;
        }

        if (entry.Value is { Length: > 0 } || Has(Literal))
            return Error(entry.KeyOrigin, name.Index, $"The kind for unmatched text takes no pattern or literal. Write: {Unmatched} {name.Value}");
        if (builder.Draft.Roles is { HasUnmatched: true } roles)
            return Error(entry.KeyOrigin, name.Index, $"Only one kind can take unmatched text, and {roles.Unmatched} already does.", "LEX011");
        builder.Unmatched(kind, Has(Skip));
        return null;

        bool Has(string word) => words.Exists(each => each.Value == word);
    }

    private static GrammarDiagnostic Error(RuleOrigin origin, int offset, string message, string id = GrammarDiagnostic.UnusableInput) => new(id, message, origin(offset));

    [GeneratedRegex(@"\S+")]
    private static partial Regex Words();

    [GeneratedRegex(@"[^\w\p{Mc}.-]")]
    private static partial Regex NotInName();
}
