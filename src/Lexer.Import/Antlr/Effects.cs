namespace Lexing.Import.Antlr;

/// <summary>What the commands of a rule add up to. Of <c>skip</c>, <c>more</c> and <c>type</c>, the last one counts.</summary>
internal sealed class Effects
{
    public Effects(LexerRule rule, List<Command> commands, Func<Command, string> modeOf)
    {
        Token = rule.Name;
        foreach (var command in commands)
            Apply(command, rule, modeOf);
        if (More && IsHidden)
            Untranslated.Add(new(rule.Place, "A channel beside 'more' is not translated. Set it on the rule that ends the token."));
    }

    /// <summary>ANTLR's name for the token that the rule yields.</summary>
    public string Token { get; private set; }

    public bool Skip { get; private set; }

    public bool More { get; private set; }

    public bool IsHidden { get; private set; }

    public bool Yields => !Skip && !More;

    public ModeChange ModeChange { get; } = new();

    public List<Untranslated> Untranslated { get; } = [];

    private void Apply(Command command, LexerRule rule, Func<Command, string> modeOf)
    {
        // ANTLR's code generator accepts a capital first letter.
        string name = char.ToLowerInvariant(command.Name[0]) + command.Name[1..];
        switch (name, command.Argument)
        {
            case ("skip" or "more", null):
                (Token, Skip, More) = (rule.Name, name == "skip", name == "more");
                break;
            case ("type", { } token) when token == "EOF" || char.IsDigit(token[0]):
                Untranslated.Add(new(command.Place, "This command is not translated, since it names no rule or token.", $"{command}"));
                break;
            case ("type", { } token):
                (Token, Skip, More) = (token, false, false);
                break;
            case ("channel", { } channel):
                IsHidden = channel is not ("0" or "DEFAULT_TOKEN_CHANNEL");
                break;
            case ("pushMode", not null):
                ModeChange.Push(modeOf(command));
                break;
            case ("mode", not null):
                ModeChange.Switch(modeOf(command));
                break;
            case ("popMode", null):
                ModeChange.Pop();
                break;
            default:
                const string Known = "skip, more, popMode, type(NAME), channel(NAME), mode(NAME) and pushMode(NAME)";
                throw new ImportException(command.Place, $"{command} is not a command. ANTLR has {Known}.");
        }
    }
}
