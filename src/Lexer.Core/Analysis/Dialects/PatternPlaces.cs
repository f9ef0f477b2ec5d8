using System.Text.RegularExpressions;

namespace Lexing.Core.Analysis.Dialects;

/// <summary>Where a piece of syntax starts. A quantifier here would repeat the text from <paramref name="LastAtom"/>.</summary>
internal readonly record struct PatternPlace(int Offset, bool InClass, int LastAtom);

/// <summary>Walks over the text of a pattern, valid or not, and leaves out comments and the insides of escapes.</summary>
/// <remarks>The places of <c>\[[a]</c> are 0 and 2 outside a class, and 3 and 4 inside one.</remarks>
internal static class PatternPlaces
{
    private static readonly Regex Escape = new(@"\G\\(?:[pPux]\{[^{}\\]*\}|u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|[\s\S]?)");
    private static readonly Regex ClassStart = new(@"\G-?\[\^?\]?");
    private static readonly Regex Comment = new(@"\G(?:\(\?#[^)]*\)?|#.*)");
    private static readonly Regex GroupStart = new(@"\G\((?:\?(?<on>[imnsx]*)(?:-(?<off>[imnsx]*))?[:)])?");

    public static IEnumerable<PatternPlace> Of(string pattern, RegexOptions options)
    {
        var groups = new Stack<(int Start, bool HasComments)>();
        bool hasComments = (options & RegexOptions.IgnorePatternWhitespace) != 0;
        for (int offset = 0, length, classDepth = 0, lastAtom = 0; offset < pattern.Length; offset += length)
        {
            char c = pattern[offset];
            if (classDepth == 0 && (StartsWith("(?#") || (hasComments && c == '#')))
            {
                length = Comment.Match(pattern, offset).Length;
                continue;
            }

            yield return new(offset, classDepth > 0, lastAtom);
            lastAtom = classDepth > 0 ? lastAtom : offset;
            length = char.IsSurrogatePair(pattern, offset) ? 2 : 1;
            if (c == '\\')
            {
                length = Escape.Match(pattern, offset).Length;
            }
            else if (classDepth == 0 ? c == '[' : StartsWith("-["))
            {
                length = ClassStart.Match(pattern, offset).Length;
                classDepth++;
            }
            else if (classDepth > 0)
            {
                classDepth -= c == ']' ? 1 : 0;
            }
            else if (c == '(')
            {
                var start = GroupStart.Match(pattern, offset);
                if (start.Value[^1] != ')')
                    groups.Push((offset, hasComments));
                hasComments = (hasComments || start.Groups["on"].Value.Contains('x')) && !start.Groups["off"].Value.Contains('x');
                length = start.Length;
            }
            else if (c == ')' && groups.Count > 0)
            {
                (lastAtom, hasComments) = groups.Pop();
            }

            bool StartsWith(string text) => string.CompareOrdinal(pattern, offset, text, 0, text.Length) == 0;
        }
    }
}
