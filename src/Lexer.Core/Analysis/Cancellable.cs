namespace Lexing.Core.Analysis;

internal static class Cancellable
{
    /// <summary>Looks at a token before each item, so that an editor can stop a query over many rules or nodes.</summary>
    public static IEnumerable<T> Checking<T>(this IEnumerable<T> items, CancellationToken cancellation)
    {
        foreach (var item in items)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return item;
        }
    }
}
