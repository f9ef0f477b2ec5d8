using System.Text;
using Lexing.Import;
using Lexing.Inputs;

namespace Lexing.Tool;

/// <summary>A grammar on disk, in any encoding, with the files that it imports.</summary>
internal sealed class GrammarFile
{
    private const int MaxBytes = 4 * SourceFile.MaxLength;

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private readonly string _path;
    private readonly Encoding? _encoding;
    private readonly string _encodingOption;
    private readonly Dictionary<string, byte[]> _contents = [];

    /// <summary>The first byte that is not UTF-8, in a file that was then read as Windows-1252.</summary>
    private ImportException? _guess;

    /// <param name="path">The file, or <c>-</c>.</param>
    /// <param name="standardInput">What <c>-</c> stands for.</param>
    /// <param name="syntax">Its syntax, if the user gave one.</param>
    /// <param name="encoding">Its encoding, if the user gave one.</param>
    /// <param name="encodingOption">The option with which the user can give one.</param>
    public GrammarFile(string path, Stream standardInput, GrammarFormat? syntax, Encoding? encoding, string encodingOption)
    {
        (_path, _encoding, _encodingOption) = (path == "-" ? StandardStreams.InputName : path, encoding, encodingOption);
        if (path == "-")
            _contents[_path] = ReadToLimit(standardInput);
        Syntax = syntax ?? GrammarImporter.FormatOf(Decode(_path, Windows1252));
    }

    public GrammarFormat Syntax { get; }

    public IEnumerable<string> PathsRead => _contents.Keys;

    /// <summary>
    /// Old grammars often have a © or an author's name in a code page. Such bytes are accepted only if they change no rule:
    /// the rules must be the same whether the bytes are read as Windows-1252 or as U+FFFD.
    /// </summary>
    public ImportedGrammar Import()
    {
        ImportedGrammar grammar;
        try
        {
            grammar = Import(Windows1252);
            if (_guess is null)
                return grammar;
            if (!PatternsOf(grammar).SequenceEqual(PatternsOf(Import(Encoding.UTF8))))
                throw _guess;
        }
        catch (Exception error) when (error is ImportException or GrammarException && _guess is not null)
        {
            throw _guess;
        }

        string message = $"The file is not UTF-8. Its comments were read as Windows-1252. For another encoding, see {_encodingOption}.";
        return grammar with { Untranslated = [.. grammar.Untranslated, new(_guess.Place, message)] };
    }

    /// <summary>A rule file's own builder, which keeps the names as they are written and places errors within a pattern.</summary>
    public GrammarBuilder<string> ReadRules(RuleFileSyntax syntax)
    {
        // Only an import can tell whether a guess at the encoding is harmless.
        if (_guess is not null)
            Import();
        return RuleFile.Parse(Decode(_path, Windows1252).Text, syntax, _path);
    }

    private static IEnumerable<string> PatternsOf(ImportedGrammar grammar) =>
        grammar.Rules.Select(rule => rule.Text).Concat(grammar.Fragments.Select(fragment => fragment.Pattern));

    private ImportedGrammar Import(Encoding fallback) => GrammarImporter.Read(Decode(_path, fallback), Syntax, name =>
    {
        string beside = Path.Combine(Path.GetDirectoryName(_path)!, name);
        return File.Exists(beside) ? Decode(beside, fallback) : null;
    });

    private SourceFile Decode(string path, Encoding fallback)
    {
        byte[] bytes = BytesOf(path);
        var source = new StreamSource(new MemoryStream(bytes), _encoding);
        var text = new StringBuilder();
        var buffer = new char[1 << 14];
        while (source.Read(buffer) is > 0 and int count)
            text.Append(buffer, 0, count);

        var file = new SourceFile(path, text.ToString());
        if (file.Text.IndexOf('\0') is >= 0 and int nul)
            throw new ImportException(file.PlaceOf(nul), "The file has a NUL, so it is not text, or is in another encoding.");
        if (source.Error is not { } error)
            return file;

        var invalid = new ImportException(file.PlaceOf(file.Text.Length), $"{error.Summary}. {error.Detail}. See {_encodingOption}.");
        bool mayBeCodePage = _encoding is null && !bytes.Contains((byte)0) && bytes is not [0xEF, 0xBB, 0xBF, ..];
        if (!mayBeCodePage)
            throw invalid;
        _guess ??= invalid;
        return new(path, fallback.GetString(bytes));
    }

    /// <summary>Each file is read once, since it may be a pipe.</summary>
    private byte[] BytesOf(string path)
    {
        if (_contents.TryGetValue(path, out byte[]? known))
            return known;

        return _contents[path] = ToolException.About(path, () =>
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return ReadToLimit(stream);
        });
    }

    /// <summary>Stops once the text must be too long for a <see cref="SourceFile"/>, which then refuses it.</summary>
    private static byte[] ReadToLimit(Stream stream)
    {
        var bytes = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (bytes.Length <= MaxBytes && stream.Read(buffer) is > 0 and int count)
            bytes.Write(buffer, 0, count);
        return bytes.ToArray();
    }
}
