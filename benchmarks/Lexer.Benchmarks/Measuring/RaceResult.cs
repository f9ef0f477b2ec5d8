using Lexing.Benchmarks.Runners;
using Lexing.Benchmarks.Workloads;

namespace Lexing.Benchmarks.Measuring;

internal sealed record RaceResult(Workload Workload, int Characters, Checksum Checksum, Lane[] Lanes)
{
    /// <summary>The best of re2c's variants, if they ran.</summary>
    public Lane? Baseline => Lanes.Where(lane => lane.Runner.Key == Runner.BaselineKey).MaxBy(lane => lane.Speed.Median);
}

/// <summary>One runner's speed in each round, in millions of characters a second.</summary>
internal sealed record Lane(Runner Runner, double[] Speeds)
{
    public Quartiles Speed => Quartiles.Of(Speeds);

    public Quartiles RatioTo(Lane baseline) => Quartiles.OfRatios(Speeds, baseline.Speeds);
}

internal readonly record struct Quartiles(double Lower, double Median, double Upper)
{
    public static Quartiles OfRatios(double[] values, double[] baseline) => Of(values.Zip(baseline, (own, other) => own / other));

    public override string ToString() => $"{Median:F2} ({Lower:F2}-{Upper:F2})";

    public static Quartiles Of(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return new Quartiles(At(0.25), At(0.5), At(0.75));

        double At(double fraction)
        {
            var rank = fraction * (sorted.Length - 1);
            return double.Lerp(sorted[(int)rank], sorted[(int)Math.Ceiling(rank)], rank % 1);
        }
    }
}
