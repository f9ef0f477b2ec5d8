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

    /// <summary>
    /// Whether <c>.</c>, classes and categories take whole code points, and not UTF-16 units. Patterns may then use
    /// <c>\u{1F600}</c>, ranges beyond U+FFFF, <c>\p{XID_Start}</c> and <c>\p{XID_Continue}</c>.
    /// </summary>
    public bool CodePoints { get; set; }

    /// <summary>
    /// Whether to add a lexer over UTF-8 bytes, such as <c>CalcUtf8Lexer</c> beside <c>CalcLexer</c>.
    /// All rules must then run on the automaton. It calls the guards and actions of its own partial struct.
    /// </summary>
    public bool Utf8 { get; set; }

    /// <summary>
    /// How long one match of a rule on its regex may take before the lexer throws a <see cref="LexerException"/>.
    /// The default, 0, is no limit.
    /// </summary>
    public int MatchTimeoutMilliseconds { get; set; }
}
