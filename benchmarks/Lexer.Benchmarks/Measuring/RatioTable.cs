namespace Lexing.Benchmarks.Measuring;

internal static class RatioTable
{
    public static string Format(RaceResult race)
    {
        var agreement = race.Lanes.Any(lane => lane.Runner.Key != "movenext") ? "which every runner agrees with" : "compared with no other";
        return $"""
            ### {race.Workload.Name}: {race.Workload.Description}

            {race.Characters:N0} characters, {race.Checksum}, {agreement}.

            {Row("Lexer", "M chars/s", "× re2c", "Spread")}
            {Row(new string('-', 34), "--------:", "-----:", "------------:")}
            {string.Join('\n', race.Lanes.Select(lane => Row(lane, race.Baseline)))}

            """;
    }

    private static string Row(Lane lane, Lane? baseline)
    {
        var speed = $"{lane.Speed.Median:F1}";
        if (baseline is null)
        {
            return Row(lane.Runner.Name, speed, "", "");
        }

        var ratio = lane.RatioTo(baseline);
        return lane == baseline
            ? Row($"{lane.Runner.Name} (its best)", speed, "1", "")
            : Row(lane.Runner.Name, speed, Ratio(ratio.Median), $"{Ratio(ratio.Lower)}-{Ratio(ratio.Upper)}");
    }

    private static string Row(string name, string speed, string ratio, string spread) =>
        $"| {name,-34} | {speed,9} | {ratio,6} | {spread,13} |";

    public static string Ratio(double ratio) => ratio < 0.1 ? $"{ratio:F3}" : $"{ratio:F2}";
}
