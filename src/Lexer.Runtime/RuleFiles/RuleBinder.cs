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
        var errors = new List<GrammarDiagnostic>();
        foreach (var entry in entries)
        {
            if ((entry.Error ?? Add(builder, entry, lookup)) is { } error)
                errors.Add(error);
        }

        return errors.Count > 0 ? throw new GrammarException([.. errors]) : builder;
    }

    public static bool IsModifier(string word) => word is Skip or Literal or Unmatched;

    /// <summary>Returns why the entry was not added, or null if it was.</summary>
    private static GrammarDiagnostic? Add<TKind>(GrammarBuilder<TKind> builder, Entry entry, KindLookup<TKind> lookup)
        where TKind : notnull
    {
        if (Words().Matches(entry.Key).ToArray() is not [.. var modifiers, var name])
            return KeyError(0, "The rule has no name. Write NAME = pattern.");

        if (entry.Value is null && !Has(Unmatched))
        {
            var firstWord = modifiers.FirstOrDefault(name);
            return KeyError(firstWord.Index, "The line has no '='. Write NAME = pattern, or start a comment with '#'.");
        }

        if (Array.Find(modifiers, word => !IsModifier(word.Value)) is { } unknown)
        {
            string word = Display.Quote(unknown.Value);
            return KeyError(unknown.Index, $"Only {Skip}, {Literal} and {Unmatched} may stand before a name, and not {word}.");
        }

        if (NotInName().Match(name.Value) is { Success: true } stray)
        {
            string character = Display.Character(name.Value[stray.Index..]);
            return KeyError(name.Index + stray.Index, $"A name has letters, digits, '_', '-' and '.', and not {character}.");
        }

        var (kind, lookupError) = lookup(name.Value);
        if (lookupError is not null)
            return KeyError(name.Index, lookupError);
        return Has(Unmatched) ? AddUnmatched() : AddRule();

        GrammarDiagnostic? AddRule()
        {
            if (string.IsNullOrEmpty(entry.Value))
            {
                string message = $@"The rule {name.Value} has nothing after its '='. For a blank, write the pattern \x20.";
                return new(GrammarDiagnostic.UnusableInput, message, entry.ValueOrigin(0));
            }

            builder.Add(kind, new("", entry.Value, Has(Literal), RegexOptions.None, Has(Skip)), entry.ValueOrigin);
            return null;
        }

        GrammarDiagnostic? AddUnmatched()
        {
            if (!string.IsNullOrEmpty(entry.Value) || Has(Literal))
                return KeyError(name.Index, $"The kind for unmatched text takes no pattern or literal. Write: {Unmatched} {name.Value}");
            if (builder.Draft.Roles is { HasUnmatched: true } roles)
                return KeyError(name.Index, $"Only one kind can take unmatched text, and {roles.Unmatched} already does.", "LEX011");
            builder.Unmatched(kind, Has(Skip));
            return null;
        }

        bool Has(string modifier) => Array.Exists(modifiers, word => word.Value == modifier);

        GrammarDiagnostic KeyError(int offset, string message, string id = GrammarDiagnostic.UnusableInput) =>
            new(id, message, entry.KeyOrigin(offset));
    }

    [GeneratedRegex(@"\S+")]
    private static partial Regex Words();

    [GeneratedRegex(@"[^\w\p{Mc}.-]")]
    private static partial Regex NotInName();
}
