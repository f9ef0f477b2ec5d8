using System.Diagnostics;

namespace Lexing.Benchmarks.Measuring;

internal static class Cancellation
{
    private const int Moments = 8;

    /// <summary>
    /// Times some work once, and then cancels it at evenly spaced moments of that time, each on a new input.
    /// Gives the most milliseconds that it took to stop.
    /// </summary>
    public static double LongestWait<TInput>(Func<TInput> prepare, Action<TInput, CancellationToken> work)
    {
        var input = prepare();
        var clock = Stopwatch.StartNew();
        work(input, CancellationToken.None);
        var whole = clock.Elapsed;
        return Enumerable.Range(0, Moments).Max(moment => WaitAfter(whole * (moment + 0.5) / Moments, prepare(), work));
    }

    private static double WaitAfter<TInput>(TimeSpan delay, TInput input, Action<TInput, CancellationToken> work)
    {
        using var source = new CancellationTokenSource();
        long stoppedAt = 0;
        var worker = new Thread(() =>
        {
            try
            {
                work(input, source.Token);
            }
            catch (OperationCanceledException)
            {
            }

            stoppedAt = Stopwatch.GetTimestamp();
        });
        worker.Start();
        if (worker.Join(delay))
            return 0;

        long cancelledAt = Stopwatch.GetTimestamp();
        source.Cancel();
        worker.Join();
        return Stopwatch.GetElapsedTime(cancelledAt, stoppedAt).TotalMilliseconds;
    }
}
