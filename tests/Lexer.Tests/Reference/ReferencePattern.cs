using System.Collections.Immutable;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Lexing.Tests.Reference;

/// <summary>
/// The oracle for Longest and CodePoints, which <see cref="Regex"/> lacks. It lists every path through a pattern by plain recursion,
/// and shares no code with the product. It knows only the syntax that the random patterns use, and no options.
/// </summary>
internal sealed class ReferencePattern
{
    private const string Word = @"\w";

    private readonly string pattern;
    private readonly bool longest, codePoints;
    private readonly Part root;
    private int next;

    public ReferencePattern(string pattern, bool longest, bool codePoints)
    {
        (this.pattern, this.longest, this.codePoints) = (pattern, longest, codePoints);
        root = ReadAlternation();
        Assert.Equal(pattern.Length, next);
    }

    /// <summary>All the ways on from a path, in the order of <see cref="Regex"/>, each followed by the rest of the pattern.</summary>
    private delegate IEnumerable<Path> Part(Path path, Func<Path, IEnumerable<Path>> rest);

    public Path? Match(string text, int start)
    {
        var paths = root(new(text, start, ImmutableDictionary<string, string>.Empty), Stop);
        return longest ? paths.MaxBy(path => path.End) : paths.FirstOrDefault();
    }

    private static IEnumerable<Path> Stop(Path path) => [path];

    private static Part Test(Func<Path, bool> passes) => (path, rest) => passes(path) ? rest(path) : [];

    private static IEnumerable<Path> Repeat(Part body, int min, int max, bool isLazy, Path path, Func<Path, IEnumerable<Path>> rest)
    {
        var done = min > 0 ? [] : Later(() => rest(path));
        var more = max == 0 ? [] : Later(() => body(path, after =>
            after.End == path.End && min <= 0 ? rest(after) : Repeat(body, min - 1, max - 1, isLazy, after, rest)));
        return isLazy ? done.Concat(more) : more.Concat(done);

        static IEnumerable<Path> Later(Func<IEnumerable<Path>> paths) => new[] { paths }.SelectMany(each => each());
    }

    /// <summary>"A lazy loop still stops at the first place where the rest matches."</summary>
    private static IEnumerable<Path> FirstThatMatches(IEnumerable<Path> stops, Func<Path, IEnumerable<Path>> rest) =>
        stops.Select(stop => rest(stop with { IsInLazyLoop = false })).FirstOrDefault(paths => paths.Any()) ?? [];

    private static bool HasProperty(int c, string name)
    {
        var category = CharUnicodeInfo.GetUnicodeCategory(c);

        // Regex knows the property of a category, from any character of the BMP that has it.
        var standIn = c <= char.MaxValue
            ? c
            : Enumerable.Range(0x100, 0xFF00).First(unit => char.GetUnicodeCategory((char)unit) == category);
        return Regex.IsMatch(((char)standIn).ToString(), name);
    }

    private Part ReadAlternation()
    {
        List<Part> alternatives = [ReadSequence()];
        while (Take(@"\|").Success)
        {
            alternatives.Add(ReadSequence());
        }

        return (path, rest) => alternatives.SelectMany(alternative => alternative(path, rest));
    }

    private Part ReadSequence()
    {
        if (next == pattern.Length || pattern[next] is '|' or ')')
        {
            return Test(_ => true);
        }

        var (head, tail) = (ReadQuantifier(ReadAtom()), ReadSequence());
        return (path, rest) => head(path, after => tail(after, rest));
    }

    private Part ReadQuantifier(Part body)
    {
        if (Take(@"[*+?]|\{(\d),(\d)\}") is not { Success: true } quantifier)
        {
            return body;
        }

        var (min, max) = quantifier.Value switch
        {
            "*" => (0, int.MaxValue),
            "+" => (1, int.MaxValue),
            "?" => (0, 1),
            var counts => (counts[1] - '0', counts[3] - '0'),
        };
        var isLazy = Take(@"\?").Success;
        return (path, rest) => isLazy && longest && !path.IsInLazyLoop
            ? FirstThatMatches(Repeat(body, min, max, isLazy, path with { IsInLazyLoop = true }, Stop), rest)
            : Repeat(body, min, max, isLazy, path, rest);
    }

    private Part ReadAtom()
    {
        if (Take(@"\(\?(?::|<?[=!]|<(\w+)>)") is { Success: true } opening)
        {
            var body = ReadAlternation();
            Assert.True(Take(@"\)").Success);
            return Group(opening.Value, opening.Groups[1].Value, body);
        }

        if (Take(@"\\k<(\w+)>") is { Success: true } reference)
        {
            return (path, rest) => path.Groups.TryGetValue(reference.Groups[1].Value, out var copy)
                && path.Text.AsSpan(path.End).StartsWith(copy) ? rest(path with { End = path.End + copy.Length }) : [];
        }

        if (Take(@"[$^]|\\[bBz]") is { Success: true } anchor)
        {
            return Test(path => Passes(anchor.Value, path));
        }

        var contains = ReadSet();
        return (path, rest) => CharacterAt(path.Text, path.End) is (>= 0 and var c) && contains(c)
            ? rest(path with { End = path.End + (c > char.MaxValue ? 2 : 1) })
            : [];
    }

    private Part Group(string opening, string name, Part body) => opening switch
    {
        "(?:" => body,
        "(?=" or "(?!" => Test(path => body(path, Stop).Any() == (opening == "(?=")),
        "(?<=" or "(?<!" => Test(path => EndsAt(body, path) == (opening == "(?<=")),
        _ => (path, rest) => body(path, after => rest(after with { Groups = after.Groups.SetItem(name, path.Text[path.End..after.End]) })),
    };

    private bool EndsAt(Part body, Path path) => Enumerable.Range(0, path.End + 1)
        .Where(start => start == 0 || CharacterAt(path.Text, start - 1) <= char.MaxValue)
        .Any(start => body(path with { End = start }, after => after.End == path.End ? [after] : []).Any());

    private bool Passes(string anchor, Path path)
    {
        var (text, at) = (path.Text, path.End);
        var before = CharacterAt(text, CharacterAt(text, at - 2) > char.MaxValue ? at - 2 : at - 1);
        return anchor switch
        {
            "^" => at == 0,
            "$" => text[at..] is "" or "\n",
            @"\z" => at == text.Length,
            _ => (IsWord(before) != IsWord(CharacterAt(text, at))) == (anchor == @"\b"),
        };

        static bool IsWord(int c) => c >= 0 && HasProperty(c, Word);
    }

    private Func<int, bool> ReadSet()
    {
        if (Take(@"\.").Success)
        {
            return c => c != '\n';
        }

        if (Take(@"\[\^?") is not { Success: true } opening)
        {
            return ReadItem();
        }

        var items = new List<Func<int, bool>>();
        while (!Take("]").Success)
        {
            items.Add(ReadItem());
        }

        return c => items.Any(item => item(c)) == (opening.Value == "[");
    }

    private Func<int, bool> ReadItem()
    {
        if (Take(@"\\[dDsSwW]|\\[pP]\{\w+\}") is { Success: true } property)
        {
            var known = new Dictionary<int, bool>();
            return c => known.TryGetValue(c, out var has) ? has : known[c] = HasProperty(c, property.Value);
        }

        var first = ReadCharacter();
        var last = Take("-").Success ? ReadCharacter() : first;
        return c => c >= first && c <= last;
    }

    private int ReadCharacter()
    {
        if (Take(@"\\u\{(\w+)\}") is { Success: true } escape)
        {
            return Convert.ToInt32(escape.Groups[1].Value, 16);
        }

        if (Take(@"\\[^\uD800-\uDBFF]") is { Success: true } escaped)
        {
            return Regex.Unescape(escaped.Value)[0];
        }

        var c = CharacterAt(pattern, next);
        next += c > char.MaxValue ? 2 : 1;
        return c;
    }

    private int CharacterAt(string text, int index)
    {
        if (index < 0 || index >= text.Length)
        {
            return -1;
        }

        return codePoints && char.IsSurrogatePair(text, index) ? char.ConvertToUtf32(text, index) : text[index];
    }

    private Match Take(string syntax)
    {
        var match = Regex.Match(pattern[next..], $"^(?:{syntax})");
        next += match.Length;
        return match;
    }

    public sealed record Path(string Text, int End, ImmutableDictionary<string, string> Groups, bool IsInLazyLoop = false);
}
