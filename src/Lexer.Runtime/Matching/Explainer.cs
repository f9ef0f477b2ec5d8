using Lexing.CompilerServices;
using Lexing.Core;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Text;

namespace Lexing.Matching;

/// <summary>Works out, only after a failure, which rule got furthest and what stopped it.</summary>
internal static class Explainer
{
    public static ErrorInfo Unexpected<TUnit>(RuleTable table, int mode, ReadOnlySpan<TUnit> text, long textId, int origin, int start)
        where TUnit : struct
    {
        var runs = RunEnds.Of(textId, text.Length);
        bool isUtf8 = typeof(TUnit) == typeof(byte);
        int last = isUtf8 ? runs.LastSeen(table.Utf8Automaton, mode, text, origin, start) : text.Length;
        if (last < text.Length && Characters.Read(text, last, out _) == Utf8Automaton.Invalid)
            return ErrorInfo.InvalidUtf8(Characters.AsBytes(text), last);

        string first = CharacterAt(text, start);
        RuleRow? furthest = null;
        int stop = start;
        foreach (var rule in table.Rules)
        {
            // What is known of an opaque pattern's progress is too loose to report.
            if (!rule.Entries.Contains(mode) || rule.Root is OpaqueNode || !FirstChars.Of(rule.Root).Contains(first[0]))
                continue;

            int seen = runs.LastSeen(isUtf8 ? rule.Utf8Progress : rule.Progress, entry: 0, text, origin, start);
            if (!isUtf8 && seen > start && Characters.WidthAt(text, seen - 1) == 2)
                seen--; // The run ended between the halves of a surrogate pair.
            if (seen > stop)
                (furthest, stop) = (rule, seen);
        }

        var error = new ErrorInfo($"Unexpected character {Display.Character(first)}", start);
        if (furthest is null)
            return error;

        string subject = $"The {Display.Escape(furthest.Name)} that starts here";
        if (stop < text.Length && CharacterAt(text, stop) is not ("\n" or "\r") and var stopper)
            return error with { Detail = $"{subject} cannot go on with {Display.Character(stopper)}", DetailOffset = stop };

        string finished = HasCloser(furthest.Root) ? "closed" : "complete";
        return error with { Detail = $"{subject} is not {finished} before the end of the {(stop < text.Length ? "line" : "text")}" };
    }

    private static string CharacterAt<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : struct => Characters.ToString(text.Slice(position, Characters.WidthAt(text, position)));

    private static bool HasCloser(Node root) =>
        PlainText.Of(root) is null && root.Descendants().Last() is OpaqueNode or LastLineEndNode or SetNode { Set.Only: not null };
}
