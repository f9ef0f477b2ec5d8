namespace Playground.Engine.Reports;

/// <summary>A result, or else the reason why there is none.</summary>
public sealed record Reply<T>(T? Result, string? Refusal = null)
    where T : class;
