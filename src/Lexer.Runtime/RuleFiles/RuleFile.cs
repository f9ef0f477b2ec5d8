using System.Text;
using Lexing.Core;
using Lexing.RuleFiles;

namespace Lexing;

/// <summary>
/// Reads ordered rules of the form <c>NAME = pattern</c>. Words such as <c>skip</c>, <c>literal</c> and <c>push(MODE)</c> may stand
/// before a name, and lines that start with <c>mode</c>, <c>fragment</c>, <c>pair</c> or <c>option</c> declare those.
/// The result is a builder, which can take more rules and settings before its <c>Build()</c> checks the patterns.
/// </summary>
public static class RuleFile
{
    /// <summary>Reads a file whose names are the kinds.</summary>
    /// <param name="path">The file.</param>
    /// <param name="syntax">How it is written.</param>
    /// <param name="encoding">Its encoding where it has no byte-order mark. The default is UTF-8, or UTF-16 if it begins like that.</param>
    /// <exception cref="GrammarException">It lists every line that cannot be read.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static GrammarBuilder<string> Load(string path, RuleFileSyntax syntax = RuleFileSyntax.Rules, Encoding? encoding = null) =>
        ReadNames(RuleText.Load(path, encoding), syntax);

    /// <summary>Reads a file whose names are members of an enum. Case matters only between members that differ in nothing else.</summary>
    /// <typeparam name="TKind">The enum.</typeparam>
    /// <inheritdoc cref="Load(string, RuleFileSyntax, Encoding)"/>
    public static GrammarBuilder<TKind> Load<TKind>(string path, RuleFileSyntax syntax = RuleFileSyntax.Rules, Encoding? encoding = null)
        where TKind : struct, Enum => ReadMembers<TKind>(RuleText.Load(path, encoding), syntax);

    /// <summary>Reads the text of a rule file whose names are the kinds.</summary>
    /// <param name="text">The text.</param>
    /// <param name="syntax">How it is written.</param>
    /// <param name="fileName">What errors call it.</param>
    /// <exception cref="GrammarException">It lists every line that cannot be read.</exception>
    public static GrammarBuilder<string> Parse(string text, RuleFileSyntax syntax = RuleFileSyntax.Rules, string? fileName = null) =>
        ReadNames(new(text, fileName), syntax);

    /// <summary>Reads the text of a rule file whose names are members of an enum.</summary>
    /// <typeparam name="TKind">The enum.</typeparam>
    /// <inheritdoc cref="Parse(string, RuleFileSyntax, string)"/>
    public static GrammarBuilder<TKind> Parse<TKind>(string text, RuleFileSyntax syntax = RuleFileSyntax.Rules, string? fileName = null)
        where TKind : struct, Enum => ReadMembers<TKind>(new(text, fileName), syntax);

    /// <summary>Reads ordered pairs of what would stand before and after each <c>=</c>. An error's line is the pair's number.</summary>
    /// <param name="pairs">The pairs.</param>
    /// <exception cref="GrammarException">It lists every pair that cannot be read.</exception>
    public static GrammarBuilder<string> FromPairs(IEnumerable<KeyValuePair<string, string>> pairs) =>
        new RuleBinder<string>(NameAsKind).Bind(Entries(pairs));

    /// <summary>Reads ordered pairs whose names are members of an enum.</summary>
    /// <typeparam name="TKind">The enum.</typeparam>
    /// <inheritdoc cref="FromPairs(IEnumerable{KeyValuePair{string, string}})"/>
    public static GrammarBuilder<TKind> FromPairs<TKind>(IEnumerable<KeyValuePair<string, string>> pairs)
        where TKind : struct, Enum => new RuleBinder<TKind>(Members<TKind>()).Bind(Entries(pairs));

    private static GrammarBuilder<string> ReadNames(RuleText text, RuleFileSyntax syntax) =>
        Read(text, syntax, NameAsKind, new JSyntaxPaneOrder());

    private static GrammarBuilder<TKind> ReadMembers<TKind>(RuleText text, RuleFileSyntax syntax)
        where TKind : struct, Enum => Read(text, syntax, Members<TKind>(), Comparer<TKind>.Default);

    private static GrammarBuilder<TKind> Read<TKind>(RuleText text, RuleFileSyntax syntax, KindLookup<TKind> lookup, IComparer<TKind> order)
        where TKind : notnull
    {
        var entries = syntax switch
        {
            RuleFileSyntax.Rules => RulesSyntax.Read(text),
            RuleFileSyntax.JavaProperties or RuleFileSyntax.JSyntaxPane => PropertiesSyntax.Read(text),
            _ => throw new ArgumentOutOfRangeException(nameof(syntax)),
        };
        var builder = new RuleBinder<TKind>(lookup).Bind(entries);
        if (syntax == RuleFileSyntax.JSyntaxPane)
        {
            // OrderBy is stable, unlike List.Sort, so kinds of equal rank keep the order of their lines.
            var ranked = builder.Draft.Rules.OrderBy(rule => rule.Kind, order).ToList();
            builder.Draft.Rules.Clear();
            builder.Draft.Rules.AddRange(ranked);
        }

        return builder;
    }

    private static IEnumerable<Entry> Entries(IEnumerable<KeyValuePair<string, string>> pairs) => pairs.Select((pair, index) => new Entry(
        Key: pair.Key ?? "",
        KeyOrigin: _ => (null, index + 1, 1),
        Value: pair.Value ?? "",
        ValueOrigin: offset => (null, index + 1, offset + 1)));

    private static (string Kind, string? Error) NameAsKind(string name) => (name, null);

    private static KindLookup<TKind> Members<TKind>()
        where TKind : struct, Enum
    {
        var members = Enum.GetNames<TKind>().ToLookup(member => member, StringComparer.OrdinalIgnoreCase);
        return name =>
        {
            // Where members differ only in case, the name must be exact.
            var candidates = members[name].ToList();
            string? member = candidates is [var only] ? only : candidates.Find(candidate => candidate == name);
            if (member is null)
                return (default, $"{typeof(TKind).Name} has no member named {Display.Quote(name)}.");
            return (Enum.Parse<TKind>(member), null);
        };
    }
}
