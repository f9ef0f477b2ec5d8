using System.Text.RegularExpressions;

namespace Lexing.Tests.Regexes;

/// <summary>A pattern's <see cref="Regex"/> beside the runtime's RegexReach, which is not public.</summary>
internal sealed class Traced
{
    private readonly object reach;

    public Traced(string pattern, RegexOptions options = RegexOptions.None)
    {
        options |= RegexOptions.CultureInvariant;
        Pattern = pattern;
        Regex = new(Core.Patterns.PatternText.Anchored(pattern), options & ~RegexOptions.NonBacktracking, TimeSpan.FromSeconds(10));
        var root = TypeOf("Lexing.Core.Patterns.PatternParser").GetMethod("Parse")!.Invoke(null, [pattern, options, Type.Missing]);
        reach = Activator.CreateInstance(TypeOf("Lexing.Matching.RegexReach"), options, root)!;
        Find = Method<FindMethod>(reach, "Find");
        TryTrace = Method<TryTraceMethod>(reach, "TryTrace");
        TryFindGroup = Method<TryFindGroupMethod>(reach, "TryFindGroup");
    }

    public delegate int FindMethod(ReadOnlySpan<char> text, int origin, int start, int matchEnd);

    public delegate bool TryTraceMethod(ReadOnlySpan<char> text, int origin, int start, int matchEnd, out int reach);

    public delegate bool TryFindGroupMethod(string name, ReadOnlySpan<char> text, int origin, int start, int matchEnd, out Range group);

    public delegate bool StillNeedsMoreMethod(ReadOnlySpan<char> text, int origin, int start);

    public string Pattern { get; }

    public Regex Regex { get; }

    public FindMethod Find { get; }

    public TryTraceMethod TryTrace { get; }

    public TryFindGroupMethod TryFindGroup { get; }

    public int MatchEnd(string text, int start = 0) => start + Regex.Match(text, start).Length;

    public int Reach(string text, int start = 0) => Find(text, 0, start, MatchEnd(text, start));

    public bool FallsBack(string text, int start = 0) => !TryTrace(text, 0, start, MatchEnd(text, start), out _);

    /// <summary>Begins an attempt that can be run on as text arrives.</summary>
    public StillNeedsMoreMethod BeginPending()
    {
        var pending = Activator.CreateInstance(TypeOf("Lexing.Matching.PendingRegex"))!;
        pending.GetType().GetMethod("Begin")!.Invoke(pending, [reach]);
        return Method<StillNeedsMoreMethod>(pending, "StillNeedsMore");
    }

    private static Type TypeOf(string name) => typeof(LexerException).Assembly.GetType(name, throwOnError: true)!;

    private static T Method<T>(object target, string name)
        where T : Delegate => target.GetType().GetMethod(name)!.CreateDelegate<T>(target);
}
