using System.Text;
using Lexing.Import.Patterns;

namespace Lexing.Import.Flex;

/// <summary>Makes literals of a pattern's characters, so that <c>if</c>, <c>"if"</c> and <c>\x69f</c> all give one.</summary>
internal static class Literals
{
    public static Element Of(int codePoint, bool ignoresCase)
    {
        if (ignoresCase && codePoint >= 0x80 && CharacterSet.OfRange(codePoint, codePoint, ignoresCase) is { Ranges: [_, _] } cases)
            return cases;
        return new Literal(CharacterSet.TextOf(codePoint), ignoresCase && codePoint < 0x80 && char.IsAsciiLetter((char)codePoint));
    }

    /// <summary>A sequence in which neighbouring literals are one, unless only one of them ignores the case of its letters.</summary>
    public static Element Join(IEnumerable<Element> items)
    {
        var joined = new List<Element>();
        var text = new StringBuilder();
        bool? ignoresCase = null;
        foreach (var item in items)
        {
            bool? itsCase = item is Literal lettered && lettered.Text.Any(char.IsLetter) ? lettered.IgnoresCase : null;
            if (item is not Literal || (itsCase is not null && ignoresCase == !itsCase))
                Flush();

            if (item is Literal literal)
                text.Append(literal.Text);
            else
                joined.Add(item);
            ignoresCase ??= itsCase;
        }

        Flush();
        return Element.SequenceOf(joined);

        void Flush()
        {
            if (text.Length > 0)
                joined.Add(new Literal(text.ToString(), ignoresCase == true));
            text.Clear();
            ignoresCase = null;
        }
    }
}
