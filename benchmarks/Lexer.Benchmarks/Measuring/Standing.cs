using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Measuring;

/// <summary>A runner's ratio to re2c's best in each race, or null where it did not run.</summary>
internal sealed record Standing(Runner Runner, double?[] Ratios)
{
    public double GeometricMean => Math.Exp(Ratios.OfType<double>().Average(Math.Log));

    public static IEnumerable<Standing> Of(List<RaceResult> races) => Runner.All
        .Select(runner => new Standing(
            runner, [.. races.Select(race => race.Lanes.FirstOrDefault(lane => lane.Runner == runner)?.RatioTo(race.Baseline!).Median)]))
        .Where(standing => standing.Ratios.Any(ratio => ratio is not null));

    public static string Table(List<RaceResult> races) => $"""
        ### Ratios to re2c's best on each workload

        {Row("Lexer", races.Select(race => race.Workload.Name), "Geometric mean", "Worst")}
        {Row(new string('-', 34), races.Select(_ => "-------:"), "-------------:", new string('-', 16))}
        {string.Join('\n', Of(races).Select(standing => standing.Row(races)))}

        """;

    private string Row(List<RaceResult> races)
    {
        var worst = Ratios.Min();
        var workload = races[Array.IndexOf(Ratios, worst)].Workload;
        return Row(Runner.Name, Ratios.Select(Cell), Cell(GeometricMean), $"{Cell(worst)} ({workload.Name})");
    }

    private static string Cell(double? ratio) => ratio is { } value ? RatioTable.Ratio(value) : "";

    private static string Row(string name, IEnumerable<string> cells, string mean, string worst) =>
        $"| {name,-34} |{string.Concat(cells.Select(cell => $" {cell,8} |"))} {mean,14} | {worst,-16} |";
}
