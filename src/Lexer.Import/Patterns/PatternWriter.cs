using System.Text;
using Lexing.Core;

namespace Lexing.Import.Patterns;

/// <summary>Writes elements as a pattern for <c>CodePoints</c>, with no more parentheses and escapes than it needs.</summary>
internal sealed class PatternWriter(Func<string, string> fragmentName)
{
    private const string SpecialOutsideSets = @"\.*+?|()[{^$";
    private const string SpecialInSets = @"\[]^-";

    /// <summary>A set shows letters below this as they are: Latin, Greek and Cyrillic. Others are easier to check by number.</summary>
    private const int FirstNumbered = 0x530;

    private const int MinRun = 3;

    private readonly StringBuilder _text = new();

    /// <summary>How tightly the place of an element binds.</summary>
    private enum Context
    {
        Choice,
        Sequence,
        Quantified,
    }

    public static string Write(Element element, Func<string, string> fragmentName)
    {
        var writer = new PatternWriter(fragmentName);
        if (element.Parts.Any(part => part is AnyCharacter))
            writer._text.Append("(?s)");
        writer.Write(element, Context.Choice);
        return writer._text.ToString();
    }

    private void Write(Element element, Context context)
    {
        if (element is Choice or Literal { IgnoresCase: true } && CharacterSet.From(element) is { } merged)
            element = merged;

        bool needsGroup = element switch
        {
            Choice => context > Context.Choice,
            Literal literal => context == Context.Quantified && literal is { IgnoresCase: false, Text.Length: > 1 },
            Sequence or Repeat or Counted or EndOfText => context == Context.Quantified,
            _ => false,
        };
        _text.Append(needsGroup ? "(?:" : "");
        WriteBare(element);
        _text.Append(needsGroup ? ")" : "");
    }

    private void WriteBare(Element element)
    {
        switch (element)
        {
            case Choice:
                WriteAlternatives(element.Alternatives);
                break;
            case Sequence:
                WriteItems(element.Items);
                break;
            case Repeat repeat:
                Write(repeat.Body, Context.Quantified);
                _text.Append(repeat.Quantifier).Append(repeat.IsLazy ? "?" : "");
                break;
            case Counted counted:
                Write(counted.Body, Context.Quantified);
                _text.Append(counted.Min == counted.Max ? $"{{{counted.Min}}}" : $"{{{counted.Min},{counted.Max}}}");
                break;
            default:
                _text.Append(TextOf(element));
                break;
        }
    }

    /// <summary>ANTLR has no counted loop, so its grammars say <c>HEX HEX HEX HEX</c> for <c>(?&amp;Hex){4}</c>.</summary>
    private void WriteItems(Element[] items)
    {
        for (int i = 0; i < items.Length;)
        {
            var item = items[i];
            int count = item is Reference or CharacterSet ? items.Skip(i).TakeWhile(next => IsSameLeaf(item, next)).Count() : 1;
            bool isRun = count >= MinRun;
            Write(isRun ? new Counted(item, count, count) : item, Context.Sequence);
            i += isRun ? count : 1;
        }
    }

    private bool IsSameLeaf(Element leaf, Element other) => other.GetType() == leaf.GetType() && TextOf(other) == TextOf(leaf);

    private void WriteAlternatives(Element[] alternatives)
    {
        if (alternatives.Length == 0)
            _text.Append(@"[^\s\S]");
        for (int i = 0; i < alternatives.Length; i++)
        {
            _text.Append(i > 0 ? "|" : "");
            Write(alternatives[i], Context.Choice);
        }
    }

    private string TextOf(Element leaf) => leaf switch
    {
        Literal literal => literal.IgnoresCase ? $"(?i:{Escape(literal.Text)})" : Escape(literal.Text),
        CharacterSet { IsNegated: false, Ranges: [], Properties: [var only] } => only,
        CharacterSet set => $"[{(set.IsNegated ? "^" : "")}{string.Concat(set.Properties)}{string.Concat(set.Ranges.Select(TextOf))}]",
        Reference reference => $"(?&{fragmentName(reference.Name)})",
        RegexSyntax syntax => syntax.Text,
        EndOfText => @"\z",
        _ => ".",
    };

    private static string TextOf(CodePointRange range) =>
        range.First == range.Last ? InSet(range.First) : $"{EndOfRange(range.First)}-{EndOfRange(range.Last)}";

    /// <summary><c>Regex</c> never takes <c>\-</c> for one end of a range.</summary>
    private static string EndOfRange(int c) => c == '-' ? @"\x2D" : InSet(c);

    private static string InSet(int c) =>
        c < 0x80 || (c < FirstNumbered && char.IsLetter((char)c)) ? Escape(c, SpecialInSets) : Numbered(c);

    private static string Escape(string text) => string.Concat(CharacterSet.CodePointsOf(text).Select(c => Escape(c, SpecialOutsideSets)));

    private static string Escape(int c, string special)
    {
        string text = CharacterSet.TextOf(c);
        return special.Contains(text) ? @"\" + text : Display.Escape(text) == text ? text : Numbered(c);
    }

    /// <summary>A surrogate gets braces, so that it never pairs with its neighbour.</summary>
    private static string Numbered(int c) =>
        c == '\f' ? @"\f" : c > char.MaxValue || char.IsSurrogate((char)c) ? $@"\u{{{c:X}}}" : Display.Escape((char)c);
}
