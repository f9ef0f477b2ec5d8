using System.Text;
using Lexing.CompilerServices;
using Lexing.Core;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Text;

namespace Lexing.Matching;

/// <summary>Works out, only after a failure, which rule got furthest and what stopped it.</summary>
internal static class Explainer
{
    public static ErrorInfo Unexpected<TUnit>(RuleTable table, int mode, ReadOnlySpan<TUnit> text, int origin, int start)
        where TUnit : struct =>
        typeof(TUnit) == typeof(char)
            ? InChars(table, mode, Characters.AsChars(text), origin, start)
            : InUtf8(table, mode, Characters.AsBytes(text), origin, start);

    /// <summary>Explains the decoded text, as far as the automaton went and up to any invalid byte.</summary>
    private static ErrorInfo InUtf8(RuleTable table, int mode, ReadOnlySpan<byte> bytes, int origin, int start)
    {
        int last = table.Utf8Automaton.LastSeen(bytes, origin, start, mode);
        int width = 0, stopper = last < bytes.Length ? Characters.Read(bytes, last, out width) : 0;
        if (stopper == Utf8Automaton.Invalid)
            return ErrorInfo.InvalidUtf8(bytes, last);

        string before = Encoding.UTF8.GetString(bytes[Math.Max(origin, start - 4)..start]);
        string text = before + Encoding.UTF8.GetString(bytes[start..(last + width)]);
        var error = InChars(table, mode, text, 0, before.Length);
        int? detailOffset = error.DetailOffset is int stop ? start + Encoding.UTF8.GetByteCount(text[before.Length..stop]) : null;
        return error with { Offset = start, DetailOffset = detailOffset };
    }

    private static ErrorInfo InChars(RuleTable table, int mode, ReadOnlySpan<char> text, int origin, int start)
    {
        var error = new ErrorInfo($"Unexpected character {CharacterAt(text, start)}", start);
        RuleRow? furthest = null;
        int stop = start + Characters.WidthAt(text, start) - 1;
        foreach (var rule in table.Rules)
        {
            // What is known of an opaque pattern's progress is too loose to report.
            if (rule.Entries.Contains(mode) && rule.Root is not OpaqueNode && FirstChars.Of(rule.Root).Contains(text[start])
                && rule.Progress.LastSeen(text, origin, start) is int seen && seen > stop)
            {
                (furthest, stop) = (rule, seen);
            }
        }

        if (furthest is null)
            return error;

        string subject = $"The {Display.Escape(furthest.Name)} that starts here";
        if (stop < text.Length && text[stop] is not ('\n' or '\r'))
            return error with { Detail = $"{subject} cannot go on with {CharacterAt(text, stop)}", DetailOffset = stop };

        string finished = HasCloser(furthest.Root) ? "closed" : "complete";
        return error with { Detail = $"{subject} is not {finished} before the end of the {(stop < text.Length ? "line" : "text")}" };
    }

    private static string CharacterAt(ReadOnlySpan<char> text, int position) =>
        Display.Character(text.Slice(position, Characters.WidthAt(text, position)).ToString());

    private static bool HasCloser(Node root) =>
        PlainText.Of(root) is null && root.Descendants().Last() is OpaqueNode or LastLineEndNode or SetNode { Set.Only: not null };
}
