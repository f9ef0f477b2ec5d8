using System.Text.RegularExpressions;
using Lexing.Core.Patterns;

namespace Lexing.Matching;

/// <summary>Says how far an attempt of a regex looked, which <see cref="Regex"/> itself cannot. Threads can share it.</summary>
/// <remarks>
/// On <c>'a' 'b'</c> the pattern <c>(['"]).*?\1(?!x)</c> matches three characters and looks at a fourth, so its reach is 4.
/// A stream can deliver the token once it has those four, and an edit beyond them cannot change it.
/// The <see cref="Backtracker"/> finds this by repeating the attempt. <see cref="Regex"/> stays the judge of the match:
/// where the two differ, or the backtracker cannot follow, the answer is the safe but wider <see cref="Footprint"/>.
/// </remarks>
internal sealed class RegexReach(RegexOptions options, Node root)
{
    [ThreadStatic]
    private static Backtracker? _backtracker;

    /// <summary>Null where the pattern is opaque, or has asked for no backtracking.</summary>
    public RegexProgram? Program { get; } = options.HasFlag(RegexOptions.NonBacktracking) ? null : RegexCompiler.Compile(root);

    /// <summary>The DFA of the pattern's <see cref="Footprint"/>, which is built at first need.</summary>
    public TransitionTable Ahead => field ??= Footprint.Ahead(root);

    /// <summary>One past the last position that an attempt depends on: <c>text.Length + 1</c> if it depends on the text's end.</summary>
    /// <param name="text">The text at hand.</param>
    /// <param name="origin">Where the text begins for anchors and lookbehinds.</param>
    /// <param name="start">Where the attempt started.</param>
    /// <param name="matchEnd">Where the regex's match ended, or <paramref name="start"/> if there was none.</param>
    public int Find(ReadOnlySpan<char> text, int origin, int start, int matchEnd)
    {
        if (TryTrace(text, origin, start, matchEnd, out int reach))
            return reach;

        // The footprint of an unknown pattern is all the text, and running its DFA to say so would take quadratic time.
        return root is OpaqueNode { Kind: OpaqueKind.Unknown } ? text.Length + 1 : Ahead.LastSeen(text, origin, start) + 1;
    }

    /// <summary>The same as <see cref="Find"/>, but false where that falls back on the footprint.</summary>
    public bool TryTrace(ReadOnlySpan<char> text, int origin, int start, int matchEnd, out int reach)
    {
        reach = text.Length + 1;
        if (Program is null)
            return false;

        var backtracker = Begin(Program);
        var result = backtracker.Run(text[origin..], start - origin, isPartial: true);
        backtracker.End();
        if (result != TraceResult.Decided)
            return result == TraceResult.NeedsMore;

        reach = start + backtracker.Reach;
        return start + backtracker.Length == matchEnd;
    }

    /// <summary>Finds where a named group last captured in a match. False where only <see cref="Regex"/> can tell.</summary>
    public bool TryFindGroup(string name, ReadOnlySpan<char> text, int origin, int start, int matchEnd, out Range group)
    {
        group = default;
        if (Program is null || !Program.NamedGroups.TryGetValue(name, out int register))
            return false;

        var backtracker = Begin(Program);
        var result = backtracker.Run(text[origin..], start - origin, isPartial: false);
        bool agrees = result == TraceResult.Decided && start + backtracker.Length == matchEnd;
        if (agrees && backtracker.CaptureOf(register) is { } capture)
            group = (start + capture.Start)..(start + capture.End);
        backtracker.End();
        return agrees;
    }

    private static Backtracker Begin(RegexProgram program)
    {
        var backtracker = _backtracker ??= new();
        backtracker.Begin(program);
        return backtracker;
    }
}
