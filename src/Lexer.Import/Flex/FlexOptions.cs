namespace Lexing.Import.Flex;

/// <summary>Those of flex's options that change the tokens. The others only shape the generated C.</summary>
internal sealed record FlexOptions
{
    public bool IgnoresCase { get; private init; }

    public bool HasDefaultRule { get; private init; } = true;

    /// <summary>Whether a definition is put in with no parentheses, as by AT&amp;T's lex.</summary>
    public bool SplicesDefinitions { get; private init; }

    /// <summary>Whether <c>ab{2}</c> repeats <c>ab</c>.</summary>
    public bool CountsSequences { get; private init; }

    /// <summary>Each <c>no</c> before an option turns it over.</summary>
    public FlexOptions With(string option)
    {
        var name = option.ToUpperInvariant().AsSpan();
        bool isOn = true;
        for (; name is ['N', 'O', ..]; name = name[2..])
            isOn = !isOn;

        return name switch
        {
            "CASELESS" or "CASE-INSENSITIVE" => this with { IgnoresCase = isOn },
            "CASEFUL" or "CASE-SENSITIVE" => this with { IgnoresCase = !isOn },
            "DEFAULT" => this with { HasDefaultRule = isOn },
            "LEX-COMPAT" => this with { SplicesDefinitions = isOn, CountsSequences = isOn },
            "POSIX-COMPAT" => this with { CountsSequences = isOn },
            _ => this,
        };
    }
}
