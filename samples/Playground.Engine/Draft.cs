namespace Playground.Engine;

/// <summary>What the two editors hold.</summary>
public sealed record Draft(string Rules, string Text);
