namespace Lexing.Generator.Model;

/// <summary>Hands out distinct identifiers: <c>Name</c>, <c>Name_2</c>, <c>Name_3</c>.</summary>
internal sealed class NameScope(params string[] reserved)
{
    private readonly HashSet<string> _taken = [.. reserved];
    private readonly Dictionary<string, int> _lastSuffix = [];

    public string Claim(string wanted)
    {
        string name = wanted;
        int suffix = _lastSuffix.TryGetValue(wanted, out int last) ? last : 1;
        while (name.Length == 0 || !_taken.Add(name))
            name = $"{wanted}_{++suffix}";
        _lastSuffix[wanted] = suffix;
        return name;
    }
}
