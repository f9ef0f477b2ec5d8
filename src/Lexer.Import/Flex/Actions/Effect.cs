namespace Lexing.Import.Flex;

/// <summary>What an action does to the scanner. The modes are states, by their names in the source.</summary>
internal sealed record Effect
{
    /// <summary>Null if the action returns none.</summary>
    public ReturnedToken? Token { get; init; }

    public bool Pop { get; init; }

    public string? Switch { get; init; }

    public string? Push { get; init; }

    public bool More { get; init; }

    public KeptText? Kept { get; init; }

    public Loss Loss { get; init; }

    public bool ChangesMode => Pop || Switch is not null || Push is not null;

    public Effect Losing(Loss loss) => loss > Loss ? this with { Loss = loss } : this;
}

/// <summary>What an <see cref="Effect"/> leaves out of its action.</summary>
internal enum Loss
{
    None,

    /// <summary>Code that does not steer the scanner, such as the conversion of a number.</summary>
    OtherWork,

    /// <summary>Code that may change a token or the state, such as a <c>return</c> under an <c>if</c>.</summary>
    Steering,

    /// <summary>The action throws or ends the input, where the rule yields a token.</summary>
    Stopping,
}

/// <param name="Form">How the action gives the token's kind.</param>
/// <param name="Text">The constant's name or number, or the character.</param>
internal sealed record ReturnedToken(TokenForm Form, string Text = "");

internal enum TokenForm
{
    Name,
    Number,
    Character,

    /// <summary>The kind is the first character of the match, as in <c>return *yytext</c>.</summary>
    FirstCharacter,

    /// <summary>The action ends the input, as <c>return 0</c> does.</summary>
    Stop,

    /// <summary>Only running the code would tell.</summary>
    Computed,
}
