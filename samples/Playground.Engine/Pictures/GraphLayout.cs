using Lexing.Generator.Emit;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Core.Routing;
using Microsoft.Msagl.Layout.Layered;
using Playground.Engine.Reports;

namespace Playground.Engine.Pictures;

/// <summary>Has MSAGL lay a graph out from left to right.</summary>
internal static class GraphLayout
{
    // The worker cannot measure text, so these sizes follow the style sheet: a monospaced font of 12 pixels.
    private const double CharacterWidth = 7.3, LabelHeight = 14, LabelPadding = 10;
    private const int NodeHeight = 24, BlankNodeSize = 16, NodePadding = 18, ArrowheadLength = 7;
    private const int MaxLabelLength = 24, MaxTooltipLength = 400;

    public static Picture Arrange(GraphArrow[] arrows, Func<string, int> colourOf)
    {
        var nodes = arrows.SelectMany(arrow => new[] { arrow.From, arrow.To }).Distinct().ToDictionary(node => node, CreateNode);
        Edge[] edges = [.. arrows.Select(arrow => CreateEdge(nodes[arrow.From], nodes[arrow.To], arrow.Label))];
        var graph = new GeometryGraph { Margins = 12 };
        foreach (var node in nodes.Values)
            graph.Nodes.Add(node);
        foreach (var edge in edges)
            graph.Edges.Add(edge);

        var settings = new SugiyamaLayoutSettings
        {
            Transformation = PlaneTransformation.Rotation(Math.PI / 2),
            EdgeRoutingSettings = { EdgeRoutingMode = EdgeRoutingMode.SugiyamaSplines },
            NodeSeparation = 8,
            LayerSeparation = 24,
        };
        new LayeredLayout(graph, settings).Run();
        graph.UpdateBoundingBox();
        graph.Translate(-graph.BoundingBox.LeftBottom);

        return new(
            (int)graph.Width,
            (int)graph.Height,
            [.. nodes.Select(pair => Placed(pair.Key, pair.Value, colourOf(pair.Key.Label)))],
            [.. arrows.Zip(edges, Placed)]);
    }

    private static Node CreateNode(GraphNode node) => new(string.IsNullOrWhiteSpace(node.Label)
        ? CurveFactory.CreateCircle(BlankNodeSize / 2, default)
        : CurveFactory.CreateRectangleWithRoundedCorners(WidthOf(node.Label) + NodePadding, NodeHeight, 10, 10, default));

    private static Edge CreateEdge(Node from, Node to, string label)
    {
        var edge = new Edge(from, to) { EdgeGeometry = { TargetArrowhead = new() { Length = ArrowheadLength } } };
        edge.Label = new(WidthOf(label) + LabelPadding, LabelHeight, edge);
        return edge;
    }

    private static PictureNode Placed(GraphNode node, Node place, int colour) =>
        new(Placed(node.Label, place.Center), (int)place.Width, (int)place.Height, node.Accepts, colour);

    private static PictureArrow Placed(GraphArrow arrow, Edge place) =>
        new($"M{Format(place.Curve.Start)}{PathOf(place.Curve)}", Placed(arrow.Label, place.Label.Center), arrow.Consumes);

    private static PictureLabel Placed(string label, Point centre) =>
        new(Excerpt.Of(label, MaxTooltipLength), Shortened(label), (int)centre.X, (int)centre.Y);

    private static string PathOf(ICurve curve) => curve switch
    {
        Curve whole => string.Concat(whole.Segments.Select(PathOf)),
        CubicBezierSegment bezier => $"C{Format(bezier.B(1))} {Format(bezier.B(2))} {Format(bezier.B(3))}",
        _ => $"L{Format(curve.End)}",
    };

    private static string Format(Point point) => FormattableString.Invariant($"{point.X:0.#},{point.Y:0.#}");

    private static double WidthOf(string label) => Shortened(label).Length * CharacterWidth;

    private static string Shortened(string label) => Excerpt.Of(label, MaxLabelLength);
}
