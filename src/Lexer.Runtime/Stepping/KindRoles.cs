using System.ComponentModel;
using Lexing.Stepping;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: the kinds that mean something to the lexer itself. Each is set as its attribute would.</summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class KindRoles<TKind>
    where TKind : notnull
{
    internal bool HasUnmatched, HasEnd, HasNewline, HasIgnoredNewline, HasIndent, HasDedent;

    /// <summary>The kind of text that no rule matches.</summary>
    public TKind Unmatched { internal get; set { field = value; HasUnmatched = true; } } = default!;

    /// <summary>Whether such text yields no token.</summary>
    public bool SkipsUnmatched { internal get; set; }

    /// <summary>The kind at the end of the input.</summary>
    public TKind End { internal get; set { field = value; HasEnd = true; } } = default!;

    /// <summary>The kind that ends a line.</summary>
    public TKind Newline { internal get; set { field = value; HasNewline = true; } } = default!;

    /// <summary>The kind of a line end that does not count. It is trivia.</summary>
    public TKind IgnoredNewline { internal get; set { field = value; HasIgnoredNewline = true; } } = default!;

    /// <summary>The kind that opens a level of indentation.</summary>
    public TKind Indent { internal get; set { field = value; HasIndent = true; } } = default!;

    /// <summary>The kind that closes one.</summary>
    public TKind Dedent { internal get; set { field = value; HasDedent = true; } } = default!;

    /// <summary>Whether indentation that depends on the width of a tab is an error.</summary>
    public bool CheckTabs { internal get; set; }

    /// <summary>The kinds that are yielded but do not count.</summary>
    public TKind[]? Trivia { internal get; set; }

    /// <summary>The kinds between which line ends are ignored.</summary>
    public TokenPairs<TKind>? Pairs { internal get; set; }

    /// <summary>What messages call some of the kinds. The last name of a kind counts.</summary>
    public (TKind Kind, string Name)[]? DisplayNames { internal get; set; }

    internal TKind[] AllTrivia => HasIgnoredNewline ? [.. Trivia ?? [], IgnoredNewline] : Trivia ?? [];

    internal KindRoles<TKind> Clone() => (KindRoles<TKind>)MemberwiseClone();

    internal Role RoleOf(TKind kind)
    {
        var role = Role.None;
        if (HasNewline && EqualityComparer<TKind>.Default.Equals(kind, Newline))
            role |= Role.EndsLine;
        foreach (var trivia in AllTrivia)
            role |= EqualityComparer<TKind>.Default.Equals(kind, trivia) ? Role.IsTrivia : Role.None;
        if (HasNewline && Pairs is not null && Pairs.TryGetPartner(kind, out _))
            role |= Pairs.Opens(kind) ? Role.Opens : Role.Closes;
        return role;
    }
}
