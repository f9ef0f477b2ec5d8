namespace Lexing.LanguageTests;

/// <summary>A token in the terms that both sides of a comparison share.</summary>
internal readonly record struct Piece(string Class, int Start, int End);

/// <summary>Holds one of our lexers against the language's own tokenizer, text by text.</summary>
internal sealed class Comparison(Func<string, IEnumerable<Piece>> lex)
{
    private readonly List<string> _differences = [];
    private int _files, _tokens;

    public void Add(string name, string text, IReadOnlyList<Piece> expected)
    {
        _files++;
        _tokens += expected.Count;
        var actual = lex(text).ToList();
        int same = expected.Zip(actual).TakeWhile(pair => pair.First == pair.Second).Count();
        if (same < Math.Max(expected.Count, actual.Count))
            _differences.Add($"{name}: expected {Describe(expected)}, got {Describe(actual)}");

        string Describe(IReadOnlyList<Piece> pieces) =>
            same < pieces.Count
                ? $"{pieces[same]} <{text[pieces[same].Start..Math.Min(pieces[same].End, Math.Min(text.Length, pieces[same].Start + 60))]}>"
                    : "the end";
    }

    public void AssertAgreement(ITestOutputHelper output, int minimumFiles = 1)
    {
        output.WriteLine($"{_files} files, {_tokens} tokens, {_differences.Count} files differ");
        Assert.True(_differences.Count == 0, string.Join('\n', _differences.Take(20)));
        Assert.InRange(_files, minimumFiles, int.MaxValue);
        Assert.InRange(_tokens, minimumFiles, int.MaxValue);
    }
}
