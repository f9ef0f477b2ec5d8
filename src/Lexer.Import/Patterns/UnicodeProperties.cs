using System.Globalization;

namespace Lexing.Import.Patterns;

/// <summary>The sets that <c>\p{Name}</c> can name. .NET knows only the general categories, so the others become ranges.</summary>
internal static class UnicodeProperties
{
    private static readonly Lazy<Dictionary<string, string>> Definitions = new(Load);

    /// <summary>Null for an unknown name. As Unicode recommends, case, blanks, hyphens and underscores do not count.</summary>
    public static CharacterSet? Find(string name, bool isNegated = false)
    {
        var set = Lookup(string.Concat(name.Where(c => c is not (' ' or '-' or '_'))).ToLowerInvariant());
        return set is null || !isNegated ? set : Complement(set);
    }

    private static CharacterSet? Lookup(string key) => key switch
    {
        "xidstart" or "xids" => new([], [@"\p{XID_Start}"]),
        "xidcontinue" or "xidc" => new([], [@"\p{XID_Continue}"]),
        "alnum" => CharacterSet.UnionOf([Find("alphabetic")!, Find("nd")!]),
        "blank" => CharacterSet.UnionOf([Find("zs")!, new([new('\t', '\t')], [])]),
        "xdigit" => CharacterSet.UnionOf([Find("nd")!, Find("hexdigit")!]),

        // ANTLR's own names.
        "emojipresentation=emojidefault" => Find("emojipresentation"),
        "emojipresentation=textdefault" => Complement(CharacterSet.UnionOf([Complement(Find("emoji")!)!, Find("emojipresentation")!])),
        "emojipresentation=text" => Complement(Find("emoji")!),
        _ => Definitions.Value.TryGetValue(key, out string? definition) ? Parse(definition.Split(' ')) : null,
    };

    private static CharacterSet Parse(string[] items) => items[0][0] == '\\'
        ? new([], [.. items.Select(item => $@"\p{{{item[1..]}}}")])
        : new([.. items.Select(item => RangeOf(item.Split('-')))], []);

    private static CodePointRange RangeOf(string[] ends) => new(Hexadecimal(ends[0]), Hexadecimal(ends[^1]));

    private static int Hexadecimal(string digits) => int.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);

    /// <summary>Null if the complement cannot be one item or a list of ranges in a class.</summary>
    private static CharacterSet? Complement(CharacterSet set)
    {
        if (set.Properties.Length > 0)
            return set is { Ranges: [], Properties: [var only] } ? new([], [@"\P" + only[2..]]) : null;

        var gaps = new List<CodePointRange>();
        int next = 0;
        foreach (var range in set.Ranges.OrderBy(range => range.First).Append(new(CharacterSet.MaxCodePoint + 1, 0)))
        {
            if (next < range.First)
                gaps.Add(new(next, range.First - 1));
            next = Math.Max(next, range.Last + 1);
        }

        return new([.. gaps], []);
    }

    private static Dictionary<string, string> Load()
    {
        using var reader = new StreamReader(typeof(UnicodeProperties).Assembly.GetManifestResourceStream("UnicodeProperties.txt")!);
        var definitions = new Dictionary<string, string>();
        while (reader.ReadLine() is { } line)
        {
            if (line.Split(';') is not [var names, var definition])
                continue;
            foreach (string name in names.Split(' '))
                definitions.TryAdd(name, definition);
        }

        return definitions;
    }
}
