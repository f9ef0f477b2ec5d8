using Lexing.RuleFiles;

namespace Lexing.Import;

/// <summary>Gives each comment of a valid rule file to the rule, fragment or kind below it.</summary>
internal sealed class RuleFileComments
{
    private readonly Dictionary<int, List<string>> _ofRules = [];
    private readonly Dictionary<string, List<string>> _ofFragments = [], _ofKinds = [];

    public RuleFileComments(SourceFile file, RuleFileSyntax syntax)
    {
        var text = new RuleText(file.Text, file.Name);
        string[] lines = [.. file.Text.Split('\n').Select(line => line.Trim())];

        // The comments at the top are about the whole file if a blank line follows them.
        int next = lines.TakeWhile(line => line is ['#' or '!', ..]).Count();
        next = lines.ElementAtOrDefault(next) is "" ? next : 0;
        OfFile.AddRange(CommentsIn(lines[..next]));

        List<string> pending = [];
        foreach (var entry in syntax == RuleFileSyntax.Rules ? RulesSyntax.Read(text) : PropertiesSyntax.Read(text))
        {
            pending.AddRange(CommentsIn(lines[next..(entry.KeyOrigin(0).Line - 1)]));
            next = entry.ValueOrigin(entry.Value?.Length ?? 0).Line;
            if (OwnerOf(entry) is { } owner)
            {
                owner.AddRange(pending);
                pending.Clear();
            }
        }

        OfFile.AddRange([.. pending, .. CommentsIn(lines[next..])]);
    }

    /// <summary>Those at the top, and those with nothing below them.</summary>
    public List<string> OfFile { get; } = [];

    public List<string> OfRuleOn(int line) => ListAt(_ofRules, line);

    public List<string> OfFragment(string name) => ListAt(_ofFragments, name);

    public List<string> OfKind(string name) => ListAt(_ofKinds, name);

    /// <summary>Null for a line whose comments pass on to the next.</summary>
    private List<string>? OwnerOf(Entry entry) => Word.In(entry) switch
    {
        [{ Text: Keywords.Fragment }, var name] => OfFragment(name.Text),
        [{ Text: Keywords.DisplayName }, var name] => OfKind(name.Text),
        _ when entry.HasValue => OfRuleOn(entry.ValueOrigin(0).Line),
        [{ Text: Keywords.Option or Keywords.Mode or Keywords.Pair }, ..] => null,
        var words => OfKind(words[^1].Text),
    };

    private static IEnumerable<string> CommentsIn(string[] lines) =>
        lines.Where(line => line is ['#' or '!', ..]).Select(line => line[(line is [_, ' ', ..] ? 2 : 1)..]);

    private static List<string> ListAt<TKey>(Dictionary<TKey, List<string>> lists, TKey key)
        where TKey : notnull => lists.TryGetValue(key, out var list) ? list : lists[key] = [];
}
