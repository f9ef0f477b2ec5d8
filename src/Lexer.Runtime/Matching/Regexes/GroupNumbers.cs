using System.Globalization;
using Lexing.Core.Patterns;

namespace Lexing.Matching;

/// <summary>
/// Numbers the groups of a pattern as <c>Regex</c> does: the unnamed ones first, and then each name takes the next
/// free number. In <c>(?&lt;x&gt;a)(b)(?&lt;2&gt;c)</c>, b is group 1, c is group 2 and x is group 3.
/// </summary>
internal sealed class GroupNumbers
{
    private readonly Dictionary<GroupNode, int> _ofNode = [];
    private readonly Dictionary<string, int> _ofName = [];
    private readonly HashSet<int> _taken = [];

    public GroupNumbers(Node root)
    {
        var groups = root.Descendants().OfType<GroupNode>().Where(group => group.Captures).ToList();
        int next = 1;
        foreach (var group in groups)
        {
            if ((group.Name is null ? next++ : AsNumber(group.Name)) is { } number)
                Add(group, number);
        }

        foreach (var group in groups.Where(group => !_ofNode.ContainsKey(group)))
        {
            while (_taken.Contains(next))
                next++;
            _ofName.TryAdd(group.Name!, next);
            Add(group, _ofName[group.Name!]);
        }
    }

    public int Of(GroupNode group) => _ofNode[group];

    /// <summary>The number for a name or for digits, or null if the pattern has no such group.</summary>
    public int? Of(string name)
    {
        if (_ofName.TryGetValue(name, out int named))
            return named;
        return AsNumber(name) is { } number && _taken.Contains(number) ? number : null;
    }

    private static int? AsNumber(string name) =>
        int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    private void Add(GroupNode group, int number)
    {
        _ofNode[group] = number;
        _taken.Add(number);
    }
}
