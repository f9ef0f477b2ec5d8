namespace Playground.Engine.Reports;

/// <summary>An automaton that has been laid out, in SVG's coordinates.</summary>
public sealed record Picture(int Width, int Height, PictureNode[] Nodes, PictureArrow[] Arrows);

/// <summary>A state, placed by its centre.</summary>
public sealed record PictureNode(PictureLabel Label, int Width, int Height, bool Accepts, int Colour);

/// <param name="Path">SVG path data, up to the base of the arrow's head.</param>
/// <param name="Label">The characters for which it is taken.</param>
/// <param name="Consumes">False if it only looks at the character before or after the token.</param>
public sealed record PictureArrow(string Path, PictureLabel Label, bool Consumes);

/// <summary>A text, placed by its centre. <paramref name="Shown"/> is the start of a long text, and the rest is in a tooltip.</summary>
public sealed record PictureLabel(string Text, string Shown, int X, int Y);
