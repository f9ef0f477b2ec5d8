namespace Lexing.Generator.Hosting;

/// <summary>
/// Lets an editor go on at once when it cancels. <c>new Regex</c> and the regex generator cannot be interrupted, and may take
/// seconds. So the work runs on a thread of its own, where it goes on unseen until it next checks the token.
/// </summary>
internal static class Abandonable
{
    /// <summary>The work must have no effect but its result.</summary>
    public static T Run<T>(Func<T> work, CancellationToken cancellation)
    {
        if (!cancellation.CanBeCanceled)
            return work();

        var task = Task.Factory.StartNew(work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        Task.WaitAny([task], cancellation);
        return task.GetAwaiter().GetResult();
    }
}
