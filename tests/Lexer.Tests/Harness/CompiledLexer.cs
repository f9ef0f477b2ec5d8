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

    /// <summary>What runs each rule: "automaton", "regex" or "in place". A kind's later rules are named Kind_2, Kind_3 and so on.</summary>
    public Dictionary<string, string> Placements => ReadPlacements(file);

    public static Dictionary<string, string> ReadPlacements(string lexerFile) =>
        Regex.Matches(lexerFile, @"/\* \d+, (?<placement>automaton|regex|in place) \*/ new\(""(?<rule>\w+)""")
            .ToDictionary(row => row.Groups["rule"].Value, row => row.Groups["placement"].Value);

    public override string ToString() => EnumSource.Write(grammar, "Kind", engine);

    protected override void Lex(Way way, ReadOnlySpan<char> text, int start, Action<object, int, int, string, int, int> see) => ways[way.Name](text, start, see);

    protected override bool IsMatch(string kind, ReadOnlySpan<char> text) => isMatch(kind, text);
}
