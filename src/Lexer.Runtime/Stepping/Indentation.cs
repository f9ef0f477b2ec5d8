namespace Lexing.Stepping;

/// <summary>The numbers are those that <c>Layout.ChangeBefore</c> gives.</summary>
internal enum LevelChange
{
    Dedent = -1,
    None,
    Indent,
    Error,
}

/// <summary>The blanks at the start of a line, measured twice, as Python does. A form feed starts the count again.</summary>
/// <param name="Width">With each tab going to the next multiple of 8.</param>
/// <param name="Characters">With each tab counting as one.</param>
internal readonly record struct Indentation(ushort Width, ushort Characters)
{
    public const string Blanks = " \t\f";
    public const int MaxWidth = ushort.MaxValue;

    private const int TabWidth = 8;

    /// <summary>No real indentation has width but no characters.</summary>
    private static Indentation TooWide => new(MaxWidth, 0);

    public bool IsTooWide => this == TooWide;

    public static bool IsBlank(int character) => character is ' ' or '\t' or '\f';

    /// <summary>This indentation followed by the blanks that a text starts with.</summary>
    public Indentation After<TUnit>(ReadOnlySpan<TUnit> text, out int length)
        where TUnit : struct
    {
        // Most lines are indented by spaces alone, which a vector search counts without a mispredicted branch.
        int other = typeof(TUnit) == typeof(char)
            ? Text.Characters.AsChars(text).IndexOfAnyExcept(' ')
            : Text.Characters.AsBytes(text).IndexOfAnyExcept((byte)' ');
        int count = other < 0 ? text.Length : other;
        long width = (long)(IsTooWide ? MaxWidth + 1 : Width) + count, characters = (long)Characters + count;
        for (; count < text.Length; count++)
        {
            int blank = Text.Characters.UnitAt(text, count);
            if (blank == ' ')
                width++;
            else if (blank == '\t')
                width += TabWidth - (width % TabWidth);
            else if (blank == '\f')
                (width, characters) = (0, -1);
            else
                break;
            characters++;
        }

        length = count;
        return width > MaxWidth ? TooWide : new((ushort)width, (ushort)characters);
    }
}
