using System.Xml.Linq;
using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Measuring;

/// <summary>The geometric means as SVG bars, with no background and in mid-tones that show on light and dark pages.</summary>
internal static class Chart
{
    private const int Width = 720;
    private const int Left = 270;
    private const int Top = 52;
    private const int LongestBar = 395;
    private const int RowHeight = 24;
    private const string Ink = "#737b85";
    private const string Accent = "#2f7de1";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string Draw(List<RaceResult> races)
    {
        // A mean over one grammar is not comparable with the rest.
        var bars = Standing.Of(races)
            .Where(standing => standing.Runner.Key != Runner.BaselineKey)
            .Where(standing => standing.Runner.OnlyFor is null || !standing.Ratios.Contains(null))
            .Select(standing => (Name: Label(standing, races), Ratio: standing.GeometricMean, standing.Runner.IsOurs))
            .Append((Name: "re2c, its best", Ratio: 1, IsOurs: false))
            .OrderByDescending(bar => bar.Ratio)
            .ToArray();
        var height = Top + (bars.Length * RowHeight);
        const string title = "Speed as a multiple of re2c's (longer is faster)";
        return Element(
            "svg",
            [
                ("width", Width), ("height", height), ("viewBox", $"0 0 {Width} {height}"), ("role", "img"),
                ("font-family", "sans-serif"), ("font-size", 13), ("fill", Ink),
            ],
            Element("title", [], title),
            Element("text", [("x", Width / 2), ("y", 18), ("text-anchor", "middle"), ("font-size", 15), ("font-weight", "bold")], title),
            Element("text", [("x", Width / 2), ("y", 37), ("text-anchor", "middle")], $"Geometric mean over {Names(races)}"),
            bars.Select((bar, index) =>
                Bar(bar.Name, bar.Ratio, (int)Math.Ceiling(LongestBar * bar.Ratio / bars[0].Ratio), index, bar.IsOurs))) + "\n";
    }

    private static string Label(Standing standing, List<RaceResult> races)
    {
        var name = (standing.Runner.IsOurs ? "Lexer: " : "") + standing.Runner.Name.Replace("`", "");
        var missed = Names(races.Where((_, index) => standing.Ratios[index] is null));
        return missed == "" ? name : $"{name} (without {missed})";
    }

    private static string Names(IEnumerable<RaceResult> races) => string.Join(", ", races.Select(race => race.Workload.Name));

    private static XElement Bar(string name, double ratio, int length, int row, bool isOurs) => Element(
        "g",
        [("transform", $"translate({Left} {Top + (row * RowHeight)})"), ("fill", isOurs ? Accent : Ink)],
        Element("text", [("x", -8), ("y", 13), ("text-anchor", "end")], name),
        Element("rect", [("width", length), ("height", 17), ("rx", 2)]),
        Element("text", [("x", length + 6), ("y", 13)], RatioTable.Ratio(ratio)));

    private static XElement Element(string name, (string Name, object Value)[] attributes, params object[] content) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)), content);
}
