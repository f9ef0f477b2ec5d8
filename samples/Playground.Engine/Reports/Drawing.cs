namespace Playground.Engine.Reports;

/// <summary>A part of the automaton, and the other parts that could be drawn.</summary>
/// <param name="Mode">The mode that is drawn.</param>
/// <param name="Kind">The kind whose states are drawn, or empty for all kinds.</param>
/// <param name="Modes">All modes.</param>
/// <param name="Kinds">The first kinds of this mode that run on the automaton.</param>
/// <param name="Picture">The picture, or why there is none.</param>
public sealed record Drawing(string Mode, string Kind, string[] Modes, string[] Kinds, Reply<Picture> Picture);
