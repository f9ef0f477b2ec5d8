namespace Lexing;

/// <summary>Changes how the lexer of this enum is generated. An enum with rules gets a lexer without it too.</summary>
[AttributeUsage(AttributeTargets.Enum)]
public sealed class GenerateLexerAttribute : Attribute
{
    /// <summary>The name of the lexer type. The default is the enum's name followed by <c>Lexer</c>.</summary>
    public string? Name { get; set; }

    /// <summary>Which rule wins where several match. The default is <see cref="MatchPolicy.Longest"/>.</summary>
    public MatchPolicy Policy { get; set; }

    /// <summary>What runs the rules. The tokens are the same either way.</summary>
    public LexerEngine Engine { get; set; }
}
