using System.Text.RegularExpressions;
using Lexing.Tests.Reference;

namespace Lexing.Tests.Harness;

/// <summary>A grammar that went through the real generator and compiler, for one engine.</summary>
internal sealed class CompiledLexer(GrammarSpec grammar, LexerEngine engine, Type driver, string file)
{
    private const int Margin = 64;

    private readonly Dictionary<string, Way.Lex> ways =
        Way.All.ToDictionary(way => way.Name, way => driver.GetMethod(way.Name)!.CreateDelegate<Way.Lex>());

    private readonly Way.IsMatch isMatch = driver.GetMethod(nameof(Way.IsMatch))!.CreateDelegate<Way.IsMatch>();

    public LexerEngine Engine => engine;

    public bool RunsFromTable => file.Contains("too large to be code", StringComparison.Ordinal);

    /// <summary>What runs each rule, by its name in the generated file: "automaton", "regex" or "in place".</summary>
    public Dictionary<string, string> Placements => ReadPlacements(file);

    public static Dictionary<string, string> ReadPlacements(string lexerFile) =>
        Regex.Matches(lexerFile, @"public const int @?(\w+) = \d+; // (automaton|regex|in place):")
            .ToDictionary(line => line.Groups[1].Value, line => line.Groups[2].Value);

    public Outcome Lex(Way way, string text, int start)
    {
        var tokens = new List<SeenToken>();
        try
        {
            ways[way.Name](Surround(text), start, (kind, at, length, value, line, column) =>
            {
                Assert.True(tokens.Count <= text.Length, "The lexer does not advance.");
                tokens.Add(new(kind.ToString(), at, length, value, line, column));
            });
            return new(tokens, null);
        }
        catch (LexerException error)
        {
            return new(tokens, new(error.Position, error.Line, error.Column));
        }
    }

    public bool IsMatch(string kind, string text) => isMatch(kind, Surround(text));

    public override string ToString() => EnumSource.Write(grammar, "Kind", engine);

    // The text lies amid more of its first and last character, so that reading outside the span changes a token.
    private static ReadOnlySpan<char> Surround(string text) =>
        text.Length == 0 ? default : (new string(text[0], Margin) + text + new string(text[^1], Margin)).AsSpan(Margin, text.Length);
}
