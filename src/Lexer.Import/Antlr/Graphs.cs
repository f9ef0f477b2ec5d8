namespace Lexing.Import.Antlr;

internal static class Graphs
{
    /// <summary>Some names, and all that can be reached from them.</summary>
    public static HashSet<string> Reach(IEnumerable<string> starts, Func<string, IEnumerable<string>> next)
    {
        var reached = starts.ToHashSet();
        var pending = new Stack<string>(reached);
        while (pending.TryPop(out string? name))
        {
            foreach (string found in next(name).Where(reached.Add))
                pending.Push(found);
        }

        return reached;
    }
}
