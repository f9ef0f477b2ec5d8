using System.Text.RegularExpressions;

namespace Lexing.Core.Patterns;

/// <summary>Parses the parts of a pattern that match one character.</summary>
internal sealed class SetParser(PatternReader reader)
{
    private const string CaseBeyondAscii = "case-insensitivity beyond ASCII";

    private bool IgnoresCase => reader.Has(RegexOptions.IgnoreCase);

    public SetNode Character(char c) => Fold(CharSet.Of(c));

    /// <summary>Reads <c>\d</c>, <c>\p{L}</c> and their like from just after the backslash, if that is what follows.</summary>
    public SetNode? TryShorthand()
    {
        if (reader.Peek() is not ('d' or 'D' or 's' or 'S' or 'w' or 'W' or 'p' or 'P'))
            return null;

        char letter = reader.Next();
        var node = char.ToLowerInvariant(letter) switch
        {
            'd' => new SetNode(CharClasses.Digit),
            's' => new SetNode(CharClasses.Space),
            'w' => new SetNode(CharClasses.Word),
            _ => ReadCategory(),
        };
        return char.IsUpper(letter) && node.WhyInexact is null ? new SetNode(node.Set.Complement()) : node;
    }

    /// <summary>Reads a class from just after its <c>[</c>.</summary>
    public SetNode Class(int depth)
    {
        PatternParser.CheckDepth(depth, reader);
        bool isNegated = reader.Take("^");
        var listed = new List<CharSet>();
        var parts = new List<SetNode>();
        var subtracted = new SetNode(CharSet.Empty);
        for (bool isFirst = true; isFirst || !reader.Take("]"); isFirst = false)
        {
            if (!isFirst && reader.Take("-["))
            {
                subtracted = Class(depth + 1);
                reader.Expect("]");
                break;
            }

            if (reader.Take(@"\-"))
                listed.Add(CharSet.Of('-'));
            else if (TryShorthandInClass() is { } shorthand)
                parts.Add(shorthand);
            else
                listed.Add(ReadRange());
        }

        parts.Add(Fold(CharSet.UnionOf(listed)));
        if (parts.Append(subtracted).FirstOrDefault(part => part.WhyInexact is not null) is { } inexact)
            return Inexact(CharSet.Any, inexact.WhyInexact!);

        var set = CharSet.UnionOf(parts.Select(part => part.Set));
        return new SetNode((isNegated ? set.Complement() : set).Except(subtracted.Set));
    }

    private SetNode? TryShorthandInClass()
    {
        int start = reader.Position;
        var shorthand = reader.Take(@"\") ? TryShorthand() : null;
        if (shorthand is null)
            reader.Position = start;
        return shorthand;
    }

    private CharSet ReadRange()
    {
        char first = ReadClassChar();
        if (reader.Peek() != '-' || reader.Peek(1) is ']' or '[')
            return CharSet.Of(first);

        reader.Position++;
        char last = ReadClassChar();
        return first <= last ? CharSet.Range(first, last) : throw reader.Unsupported("a reversed range");
    }

    private char ReadClassChar()
    {
        // Some versions of Regex pass over [:name:], and others take it as characters.
        if (reader.Take("[:"))
        {
            int colon = reader.Position - 1;
            reader.TakeName();
            if (reader.Take(":]"))
                throw reader.Unsupported("a POSIX class name");
            reader.Position = colon;
            return '[';
        }

        return reader.Take(@"\") ? reader.ReadEscapedChar() : reader.Next();
    }

    private SetNode ReadCategory()
    {
        reader.Expect("{");
        string name = reader.TakeWhile(c => c != '}');
        reader.Expect("}");
        if (IgnoresCase && name is "Lu" or "Ll" or "Lt")
            return Inexact(CharSet.Any, CaseBeyondAscii);
        return CharClasses.Category(name) is { } set ? new SetNode(set) : Inexact(CharSet.Any, "a named Unicode block");
    }

    private SetNode Fold(CharSet set)
    {
        if (!IgnoresCase)
            return new SetNode(set);

        var folded = CharClasses.FoldLoosely(set);
        return set.Overlaps(CharSet.NonAscii) ? Inexact(folded, CaseBeyondAscii) : new SetNode(folded);
    }

    private SetNode Inexact(CharSet superset, string reason) => new(superset, reason) { IgnoresCase = IgnoresCase };
}
