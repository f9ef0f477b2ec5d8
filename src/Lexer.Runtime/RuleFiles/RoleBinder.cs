using static Lexing.RuleFiles.Keywords;

namespace Lexing.RuleFiles;

/// <summary>Gives kinds the roles and pairs that a file declares, and refuses what an enum's attributes could not say either.</summary>
internal sealed class RoleBinder<TKind>(GrammarBuilder<TKind> builder)
    where TKind : notnull
{
    private const string RepeatedRole = "LEX011", BadPair = "LEX022", BadIndentation = "LEX023";

    private readonly Dictionary<string, (TKind Kind, Word Name)> _holders = [];
    private readonly TokenPairs<TKind> _pairs = new();

    /// <summary>Returns why the kind cannot have the role, or null if it now has it.</summary>
    public GrammarDiagnostic? Add(string role, TKind kind, Word name, bool hasRule, bool skip)
    {
        if (hasRule && role is not (Newline or Trivia))
            return name.Error($"The kind for {Purpose(role)} takes no pattern or literal. Write: {role} {name.Text}");

        // Each rule of the newline kind may repeat the word.
        if (role != Trivia && _holders.TryGetValue(role, out var holder) && !(role == Newline && holder.Kind.Equals(kind)))
        {
            string id = role is Unmatched or End ? RepeatedRole : BadIndentation;
            return name.Error($"Only one kind can take {Purpose(role)}, and {holder.Kind} already does.", id);
        }

        _holders.TryAdd(role, (kind, name));
        var roles = builder.Draft.Roles;
        switch (role)
        {
            case Unmatched: builder.Unmatched(kind, skip); break;
            case End: builder.End(kind); break;
            case Trivia: builder.Trivia(kind); break;
            case Newline: builder.Newline(kind); break;
            case IgnoredNewline: builder.IgnoredNewline(kind); break;
            case Indent: roles.Indent = kind; break;
            case Dedent: roles.Dedent = kind; break;
        }

        return null;
    }

    public GrammarDiagnostic? AddPair(TKind opener, TKind closer, Word place)
    {
        if (_pairs.Opens(opener) && _pairs.TryGetPartner(opener, out var known) && known.Equals(closer))
            return null;
        builder.Pair(opener, closer);
        return _pairs.Add(opener, closer) is { } message ? place.Error(message, BadPair) : null;
    }

    /// <summary>A newline kind works alone, and the ignored newline needs it. An indent or a dedent needs all three.</summary>
    public GrammarDiagnostic? CheckIndentation()
    {
        if (_holders.TryGetValue(IgnoredNewline, out var ignored) && !_holders.ContainsKey(Newline))
            return ignored.Name.Error($"Only a lexer with a newline kind ignores line ends. Add the line: {Newline} NAME", BadIndentation);

        string? missing = Array.Find([Newline, Indent, Dedent], role => !_holders.ContainsKey(role));
        if (missing is null || !(_holders.TryGetValue(Indent, out var holder) || _holders.TryGetValue(Dedent, out holder)))
            return null;
        return holder.Name.Error($"Indentation needs {Newline}, {Indent} and {Dedent}. Add the line: {missing} NAME", BadIndentation);
    }

    private static string Purpose(string role) => role switch
    {
        Unmatched => "unmatched text",
        End => "the end of the text",
        Newline => "the ends of lines",
        IgnoredNewline => "ignored line ends",
        _ => $"{role}s",
    };
}
