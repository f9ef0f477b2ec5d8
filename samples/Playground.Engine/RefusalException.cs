namespace Playground.Engine;

/// <summary>The playground will not do what was asked. The message tells the user why.</summary>
public sealed class RefusalException(string message) : Exception(message);
