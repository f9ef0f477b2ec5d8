using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: the sets of ASCII characters whose runs are chunks. Any other character is a chunk of its own.</summary>
/// <param name="word">The characters of names and keywords.</param>
/// <param name="glue">Those of operators with several characters.</param>
/// <param name="blank">The blanks.</param>
/// <param name="quote">Unless it is NUL, two of these enclose one chunk. The glue then forms no chunks, and is what must not be in that one.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ChunkClasses(string word, string glue, string blank, char quote)
{
    internal Bitmap Word = BitmapOf(word), Glue = BitmapOf(glue), Blank = BitmapOf(blank), Special = BitmapOf(quote == 0 ? "0123456789" : quote.ToString());

    internal char Quote => quote;

    /// <summary>Whether blanks are passed over, and so are no chunks.</summary>
    public bool SkipsBlanks { internal get; init; }

    /// <summary>Whether ASCII letters are read in lower case.</summary>
    public bool FoldsCase { internal get; init; }

    /// <summary>Whether the digits that a word starts with are a chunk of their own. It does not go with a quote.</summary>
    public bool SplitsDigits { internal get; init; }

    /// <summary>Whether the chunk after a carriage return is joined to it, so that CR LF is one. It does not go with a quote.</summary>
    public bool JoinsReturns { internal get; init; }

    /// <summary>Which characters beyond ASCII belong to words, if any do. With a quote, which may be within quotes, unless all may.</summary>
    public Func<int, bool>? WideLetters { internal get; init => (field, KnownLetters) = (value, new byte[char.MaxValue + 1]); }

    /// <summary>By character: 0 until it is first met, then 1 for a letter and 2 for any other. Threads may race, but write the same.</summary>
    internal byte[] KnownLetters { get; private init; } = null!;

    internal bool IsWideLetter(int character)
    {
        if (character <= char.MaxValue && KnownLetters[character] == 0)
            KnownLetters[character] = WideLetters!(character) ? (byte)1 : (byte)2;
        return character <= char.MaxValue ? KnownLetters[character] == 1 : WideLetters!(character);
    }

    private static Bitmap BitmapOf(string members)
    {
        var bitmap = default(Bitmap);
        for (int i = 0; i < 4 * members.Length; i++)
            Unsafe.Add(ref bitmap.First, (16 * (i & 3)) + (members[i >> 2] & 15)) |= (byte)(1 << (members[i >> 2] >> 4));
        return bitmap;
    }

    /// <summary>A character's low four bits pick a byte, and its high three a bit in that. The 16 bytes repeat to fill the widest vector.</summary>
    [InlineArray(64)]
    internal struct Bitmap
    {
        public byte First;
    }
}
