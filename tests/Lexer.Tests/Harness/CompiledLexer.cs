using System.Text.RegularExpressions;
using Lexing.Tests.Reference;

namespace Lexing.Tests.Harness;

/// <summary>A grammar that went through the real generator and compiler, for one engine.</summary>
internal sealed class CompiledLexer(GrammarSpec grammar, LexerEngine engine, Type driver, string file) : LexerUnderTest
{
    private readonly Dictionary<string, Way.Lex> ways =
        Way.All.ToDictionary(way => way.Name, way => driver.GetMethod(way.Name)!.CreateDelegate<Way.Lex>());

    private readonly Way.IsMatch isMatch = driver.GetMethod(nameof(Way.IsMatch))!.CreateDelegate<Way.IsMatch>();

    public LexerEngine Engine => engine;

    /// <summary>By kind, what runs its first rule: "automaton", "regex" or "in place".</summary>
    public Dictionary<string, string> Placements =>
        ReadPlacements(file).DistinctBy(rule => rule.Kind).ToDictionary(rule => rule.Kind, rule => rule.Placement);

    /// <summary>What runs each rule that is no literal, in the order of the source.</summary>
    public IEnumerable<string> PatternPlacements => ReadPlacements(file).Where(rule => !rule.IsLiteral).Select(rule => rule.Placement);

    /// <summary>The rules of a generated file, by rank.</summary>
    public static IEnumerable<(string Kind, bool IsLiteral, string Placement)> ReadPlacements(string lexerFile) =>
        Regex.Matches(lexerFile, @"/\* \d+, (?<placement>[a-z ]+) \*/ new\(""(?<kind>\w+)"", new Token(?<literal>Literal)?")
            .Select(row => (row.Groups["kind"].Value, row.Groups["literal"].Success, row.Groups["placement"].Value));

    public override string ToString() => EnumSource.Write(grammar, "Kind", engine);

    protected override void Lex(Way way, ReadOnlySpan<char> text, int start, Action<object, int, int, string, int, int> see) =>
        ways[way.Name](text, start, see);

    protected override bool IsMatch(string kind, ReadOnlySpan<char> text) => isMatch(kind, text);
}
