using System.Text.RegularExpressions;

namespace Lexing.Core.Patterns;

/// <summary>Parses the parts of a pattern that match one character.</summary>
internal sealed class SetParser(PatternReader reader)
{
    private bool IgnoresCase => reader.Has(RegexOptions.IgnoreCase);

    public CharSet Complement(CharSet set) => (reader.ReadsCodePoints ? CharSet.AnyCodePoint : CharSet.Any).Except(set);

    public CharSet Dot() => Complement(reader.Has(RegexOptions.Singleline) ? CharSet.Empty : CharClasses.LineFeed);

    public CharSet BoundaryWord() => Categories(reader.IsEcmaScript ? CharClasses.EcmaWord : CharClasses.BoundaryWord, isNegated: false);

    /// <summary>Reads a character, an escape or a shorthand such as <c>\d</c>.</summary>
    public CharSet Single() => TryShorthand() ?? Fold(CharSet.Of(reader.ReadCharacter()));

    /// <summary>Reads a class from just after its <c>[</c>.</summary>
    public CharSet Class(int depth)
    {
        PatternParser.CheckDepth(depth, reader);
        bool isNegated = reader.Take("^");
        if (isNegated && reader.IsEcmaScript && reader.Take("]"))
            return CharSet.Any;

        var listed = new List<CharSet>();
        var shorthands = new List<CharSet>();
        var subtracted = CharSet.Empty;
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
                shorthands.Add(shorthand);
            else
                listed.Add(ReadRange());
        }

        var set = CharSet.UnionOf([.. shorthands, Fold(CharSet.UnionOf(listed))]);
        return (isNegated ? Complement(set) : set).Except(subtracted);
    }

    /// <summary>Reads <c>\d</c>, <c>\p{L}</c> and their like, if that is what follows.</summary>
    private CharSet? TryShorthand()
    {
        if (reader.Peek() != '\\' || reader.Peek(1) is not ('d' or 'D' or 's' or 'S' or 'w' or 'W' or 'p' or 'P'))
            return null;

        reader.Position++;
        char letter = reader.Next();
        bool isNegated = char.IsUpper(letter);
        return char.ToLowerInvariant(letter) switch
        {
            'd' => Categories(reader.IsEcmaScript ? CharClasses.EcmaDigit : CharClasses.Digit, isNegated),
            's' => Categories(reader.IsEcmaScript ? CharClasses.EcmaSpace : CharClasses.Space, isNegated),
            'w' => Categories(reader.IsEcmaScript ? CharClasses.EcmaWord : CharClasses.Word, isNegated),
            _ => ReadProperty(isNegated),
        };
    }

    /// <summary>Within a class, ECMAScript's <c>\w</c> and its like are ranges, so they gain other cases.</summary>
    private CharSet? TryShorthandInClass()
    {
        bool isRanges = reader.IsEcmaScript && reader.Peek(1) is not ('p' or 'P');
        var set = TryShorthand();
        return set is not null && isRanges ? Fold(set) : set;
    }

    private CharSet ReadProperty(bool isNegated)
    {
        reader.Expect("{");
        string name = reader.TakeWhile(c => c != '}');
        reader.Expect("}");
        var categories = name switch
        {
            "Lu" or "Ll" or "Lt" when IgnoresCase => CharClasses.CasedLetter,
            "XID_Start" when reader.ReadsCodePoints => IdentifierClasses.XidStart,
            "XID_Continue" when reader.ReadsCodePoints => IdentifierClasses.XidContinue,
            _ => CharClasses.Category(name),
        };
        if (categories is not null)
            return Categories(categories, isNegated);

        // To Regex a block is a range, so it gains the other cases of its letters. A category does not.
        var block = CharClasses.Block(name) ?? throw reader.Unsupported("an unknown property");
        return Fold(isNegated ? Complement(block) : block);
    }

    private CharSet Categories(CharSet set, bool isNegated)
    {
        var whole = reader.ReadsCodePoints ? set.OverCodePoints() : set;
        return isNegated ? Complement(whole) : whole;
    }

    private CharSet ReadRange()
    {
        int first = ReadClassChar(endsRange: false);
        if (reader.Peek() != '-' || reader.Peek(1) is ']' or '[')
            return CharSet.Of(first);

        reader.Position++;
        int last = ReadClassChar(endsRange: true);
        return first <= last ? CharSet.Range(first, last) : throw reader.Unsupported("a reversed range");
    }

    private int ReadClassChar(bool endsRange)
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

        return reader.ReadCharacter(endsRange);
    }

    private CharSet Fold(CharSet set) => IgnoresCase ? CaseFolding.Fold(set) : set;
}
