namespace Lexing.IntegrationTests.Released;

/// <summary>Seeded texts for the lexers of the released library.</summary>
internal static class Texts
{
    private static readonly Dictionary<string, Grammar> ByEnum = new()
    {
        ["Code"] = new(
            "if x1 <= 2.5 \"a\\\"é\" /* b\r\n */ #tag while_ 漢字 ~🚀;\n",
            ["if", "else", "a", "é", "1", ".", "\"", "\\", "/*", "*/", "<", "=", "#", " ", "\n", "\r", "🚀", "\uFEFF"],
            Worst: Repeat("/* ", 2000)),
        ["Markup"] = new(
            "text é <a b='c>' <d/> >\r\n",
            ["<", "<a ", ">", "'", "b", "=", " ", "\n", "é"],
            Worst: Repeat("<", 1000)),
        ["Block"] = new(
            "if a:\n  b (c\nd) # e\r\n\n\té\n  # f\n  g\nh\n",
            ["a", ":", "(", ")", " ", "\t", "\n", "\n ", "\n  ", "\r\n", "#"],
            Worst: string.Concat(Enumerable.Range(0, 120).Select(depth => $"{new string(' ', depth)}a\n"))),
        ["Script"] = new(
            "a / b / /c/ f() g? (* (* *) *) -- d\n%e [[f]] {g|h} {i} <<END\nj\nEND\n",
            ["a", "?", "(x", "/", " ", "\n", "\n%b", "(*", "*)", "--", "[[", "]]", "<<A", "\nA", "{", "|", "}"],
            Worst: Repeat("(*", 2000)),
        ["Search"] = new(
            "say 'a\"b' for $  12 and 13 to f () or me@home 🚀\n",
            ["'", "\"", "$", " ", "1", "a", "(", "()", "@", "\n", "🚀"],
            Worst: Repeat("a", 500)),
        ["Ordered"] = new(
            "Rem going remark é\n",
            ["rem", "RE", "m", "go", "g", " ", "\n", "é", "!"],
            Worst: Repeat("a", 50_000)),
        ["Large"] = new(
            "xyxyxyxyxyxyxyy é yyy\n",
            ["x", "y", "xyxxy", "yyyyy", "yxyyx", "é", " "],
            Worst: Repeat("y", 5000)),
    };

    public static string[] ScrapsFor(string lexer) => GrammarOf(lexer).Scraps;

    public static IEnumerable<string> For(string lexer)
    {
        var (sample, scraps, worst) = GrammarOf(lexer);
        var random = new Random(1);
        var mixes = Enumerable.Range(0, 200).Select(_ => string.Concat(random.GetItems(scraps, random.Next(20))));
        return [sample, Repeat(sample, 40_000 / sample.Length), worst, .. scraps, .. mixes];
    }

    private static Grammar GrammarOf(string lexer) => ByEnum.Single(pair => lexer.StartsWith(pair.Key, StringComparison.Ordinal)).Value;

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    /// <param name="Sample">Has every kind of token and no error, and can be repeated.</param>
    /// <param name="Scraps">What random texts and edits are made of.</param>
    /// <param name="Worst">Passes a limit, or makes the lexer look far ahead.</param>
    private sealed record Grammar(string Sample, string[] Scraps, string Worst);
}
