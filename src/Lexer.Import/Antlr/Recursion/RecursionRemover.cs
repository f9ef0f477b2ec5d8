using Lexing.Import.Patterns;

namespace Lexing.Import.Antlr;

/// <summary>Rewrites the rules that use themselves, since a fragment cannot.</summary>
/// <remarks>
/// Each such rule becomes the first of these that fits: a loop (<see cref="TailRecursion"/>), a regex that counts its depth
/// (<see cref="Nesting"/>), or a chain of fragments that ends at a fixed depth.
/// </remarks>
internal sealed class RecursionRemover
{
    private const int MaxRecursiveRules = 500;

    private readonly Dictionary<string, LexerRule> _rules;

    public RecursionRemover(IEnumerable<LexerRule> rules, int depth)
    {
        _rules = rules.ToDictionary(rule => rule.Name);
        Bodies = _rules.ToDictionary(pair => pair.Key, pair => Element.ChoiceOf(pair.Value.Alternatives.Select(each => each.Body)));

        var cycles = FindCycles();
        var original = new Dictionary<string, Element>(Bodies);
        foreach (var (name, cycle) in cycles)
            Rewrite(name, new Nesting(name, original, cycle));

        foreach (var (name, cycle) in FindCycles())
            Unroll(name, cycle, depth);
    }

    /// <summary>The body of every rule, and of every level of an unrolled rule.</summary>
    public Dictionary<string, Element> Bodies { get; }

    /// <summary>The rules that count their depth, each with its form when nothing nests in it.</summary>
    public Dictionary<string, Element> Counting { get; } = [];

    public HashSet<string> Unrolled { get; } = [];

    /// <summary>What each rewritten rule no longer does.</summary>
    public Dictionary<string, Untranslated> Losses { get; } = [];

    private void Rewrite(string name, Nesting nesting)
    {
        if (TailRecursion.ToLoop(name, Bodies[name]) is { } loop)
        {
            Bodies[name] = loop;
        }
        else if (nesting.ToRegex() is { } regex)
        {
            Bodies[name] = regex.Body;
            if (regex.Flat is not null)
                Counting[name] = regex.Flat;
            if (!regex.IsExact)
                Losses[name] = new(_rules[name].Place, $"{name} reads its text one way only. Where that fails, ANTLR tries other ways.");
        }
    }

    /// <summary>Copies a rule for each level. Every way round a cycle steps back in the cycle's order, and so a level down.</summary>
    private void Unroll(string name, List<string> cycle, int depth)
    {
        var body = Bodies[name];
        for (int level = 1; level <= depth; level++)
        {
            Bodies[NameAt(name, level)] = body.Replace(reference =>
            {
                int index = cycle.IndexOf(reference.Name);
                int target = index <= cycle.IndexOf(name) ? level + 1 : level;
                return index < 0 ? reference : target > depth ? Element.Never : reference with { Name = NameAt(reference.Name, target) };
            });
        }

        Unrolled.Add(name);
        string limit = $"{name} uses itself, and is written out only to a depth of {depth}.";
        Losses[name] = new(_rules[name].Place, $"{limit} For more, port it to modes or an Action.");
    }

    /// <summary>The space keeps a level's name apart from that of any rule.</summary>
    private static string NameAt(string name, int level) => level == 1 ? name : $"{name} level {level}";

    /// <summary>Each recursive rule, with all the rules that share a cycle with it.</summary>
    private List<(string Name, List<string> Cycle)> FindCycles()
    {
        var uses = Bodies.ToDictionary(pair => pair.Key, pair => pair.Value.References.Select(each => each.Name).ToHashSet());
        var users = uses.SelectMany(pair => pair.Value, (pair, used) => (used, user: pair.Key))
            .ToLookup(pair => pair.used, pair => pair.user);

        // Peel off the rules that use nothing, until only those that lead to a cycle are left.
        var leaves = new Stack<string>(uses.Keys.Where(name => uses[name].Count == 0));
        while (leaves.TryPop(out string? leaf))
        {
            foreach (string user in users[leaf].Where(user => uses[user].Remove(leaf) && uses[user].Count == 0))
                leaves.Push(user);
        }

        List<string> left = [.. uses.Keys.Where(name => uses[name].Count > 0)];
        if (left.Count > MaxRecursiveRules)
            throw new ImportException(_rules[left[0]].Place, $"At most {MaxRecursiveRules} rules may lead to recursion.");

        var reach = left.ToDictionary(name => name, name => Graphs.Reach(uses[name], next => uses[next]));
        return [.. left.Where(name => reach[name].Contains(name))
            .Select(name => (name, left.FindAll(other => reach[name].Contains(other) && reach[other].Contains(name))))];
    }
}
