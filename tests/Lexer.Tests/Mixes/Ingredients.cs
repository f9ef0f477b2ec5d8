using Lexing.Tests.Reference;
using static Lexing.Tests.Reference.RuleSpec;

namespace Lexing.Tests.Mixes;

/// <summary>Rules that belong together, and pieces of text that they match or nearly match.</summary>
internal sealed record Ingredient(RuleSpec[] Rules, params string[] Pieces)
{
    public Ingredient(RuleSpec rule, params string[] pieces)
        : this([rule], pieces)
    {
    }
}

/// <summary>What random grammars are made of. The rules overlap, so their order, the policy and the guards all matter.</summary>
internal static class Ingredients
{
    public const string Inner = "Inner", BothModes = "Default, Inner";

    public static readonly Ingredient[] Base =
    [
        new(Pattern(Kinds.Word, "[a-z\u00E9]+"), "a", "b", "if", "ab", "caf\u00E9", "word", "abcdefghijklmnopqrstuvwxyz"),
        new([Literal(Kinds.Open, "("), Literal(Kinds.Close, ")")], "(a)", "(a\n   b)", "(\n)", "(", ")"),
    ];

    public static readonly Ingredient[] Blanks =
    [
        new(Pattern(Kinds.Space, @"[ \t\f]+", skip: true), " ", "\t"),
        new(Pattern(Kinds.Space, "[ \t]", skip: true), " ", "\f"),
        new(Pattern(Kinds.Space, @"[ \t]+|\\(\r\n?|\n)", skip: true), " ", "\\\n", "\\\r\n  ", "\\\n \\\n"),
    ];

    /// <summary>The first has no rule, so that the newline kind takes any line end.</summary>
    public static readonly Ingredient[] Newlines =
    [
        new([], "\r"),
        new(Pattern(Kinds.Newline, @"(\r?\n[\t ]*)+"), "\n\n", "\r"),
        new(Pattern(Kinds.Newline, @"\r?\n|;"), "a;", "b; a"),
        new(Pattern(Kinds.Newline, @"[ \t]*[\r\n]+"), " \n"),
    ];

    public static readonly Ingredient[] OnAutomaton =
    [
        new(Literal(Kinds.Keyword, "if"), "if", "iff"),
        new(Pattern(Kinds.Number, @"[0-9]+(\.[0-9]+)?"), "1", "23", "4.5", "6."),
        new(Pattern(Kinds.Sign, @"[-+*/=<>.]|==|\.\.\."), "+", "/", "*", "==", "..", "...", "<"),
        new(Pattern(Kinds.Quoted, "'[^']*'"), "'a b'", "''", "'\n '", "'\uD83D\uDE80'", "'"),
        new(Pattern(Kinds.Remark, @"#[^\r\n]*"), "# a\n", "#"),
        new(Pattern(Kinds.Remark, @"#[^\n]*\n", skip: true), "# a\n", "#\n  "),
        new(Pattern(Kinds.Remark, @"/\*[^*]*\*/"), "/* a */", "/*\n  */", "/*"),
        new(Pattern(Kinds.Remark, @"\{-[^}]*\}[ \n]*", skip: true), "{-}", "{-\n }", "{-}\n "),
    ];

    public static readonly Ingredient[] Modes =
    [
        new(
            [
                Literal(Kinds.Quoted, "`") with { Push = Inner },
                Literal(Kinds.Quoted, "`") with { Mode = Inner, Pop = true },
                Pattern(Kinds.Chars, @"[^`\[]+") with { Mode = Inner },
                Literal(Kinds.Open, "[") with { Mode = Inner, Push = DefaultMode },
                Literal(Kinds.Close, "]") with { Pop = true },
            ],
            "`a b`", "`a[b]\n c`", "`[`a`]`", "`", "]"),
        new(
            [
                Literal(Kinds.Tag, "<%") with { Switch = Inner },
                Literal(Kinds.Tag, "%>", skip: true) with { Mode = Inner, Switch = DefaultMode },
                Pattern(Kinds.Chars, "[a-z0-9]+") with { Mode = Inner },
                Pattern(Kinds.Space, @"[ \n]+", skip: true) with { Mode = Inner },
            ],
            "<%a 1%>", "<%\n  a\n %>", "<% ~ %>", "<%", "%>"),
    ];

    /// <summary>Tokens in several pieces.</summary>
    public static readonly Ingredient[] Pieces =
    [
        new(
            Pattern(Kinds.Piece, @"\u00A7\n?") with { More = true },
            "\u00A7a", "\u00A7\u00A7(", "\u00A7 ", "\u00A7\n ", "\u00A7~", "\u00A7"),
        new(
            [
                Literal(Kinds.Piece, "\u00AB") with { More = true, Push = "Long" },
                Pattern(Kinds.Piece, @"[a-z \n]|\\\.") with { More = true, Mode = "Long" },
                Literal(Kinds.Quoted, "\u00BB") with { Mode = "Long", Pop = true },
                Literal(Kinds.Remark, ".") with { Mode = "Long", Pop = true },
                Literal(Kinds.Space, ";", skip: true) with { Mode = "Long", Pop = true },
            ],
            "\u00ABa b\u00BB", "\u00AB\n a\\.\u00BB", "\u00ABa\n.", "\u00AB\n ;", "\u00ABa~\u00BB", "\u00AB"),
    ];

    public static readonly Ingredient[] OnRegex =
    [
        new(Pattern(Kinds.Call, @"(?>[a-z]+)(?=\(\w)"), "a(b)", "a()"),
        new(Pattern(Kinds.Keyword, "(?<=if )[a-z]+"), "if a", "if  a"),
        new(Pattern(Kinds.Quoted, @"([""|])[a-z \n]*\1"), "\"a b\"", "|a\n |", "\"a|"),
        new(Pattern(Kinds.Remark, @"(?s)/\*(?!\*[^/])(?>.*?\*/)", skip: true), "/* a */", "/** a */", "/*\n*/", "/**/"),
        new(Pattern(Kinds.Tag, "(?>a)(?!bc)"), "aab", "abc", "aaa"),
    ];

    public static readonly Ingredient[] Guarded =
    [
        new(Pattern(Kinds.Quoted, @"/[^/\n]+/").When(it => it.PreviousKind is not (Kinds.Word or Kinds.Close)), "/a/", "~/a/", "/"),
        new(Pattern(Kinds.Tag, "[a-z]").When(it => it.PreviousKind is Kinds.Unmatched), "~a", "~~ab", "~ a"),
        new(Literal(Kinds.Tag, "-").When(it => it.PreviousKind is null or Kinds.Newline), "-", "\n-", "--"),
        new(Pattern(Kinds.Keyword, "[a-z]+").When(it => it.Peek(-1) == '.' || it.IsNext("b:", 1)), ".a", "ab:", "ab"),
        new(Pattern(Kinds.Tag, @"\^+").When(it => it.Start % 3 == 0), "^", "^^", "~^"),
        new(Pattern(Kinds.Tag, "&[a-z]*").When(it => it.Line % 2 == 0 || it.Column < 4), "&", "&a", "~&"),
        new(Pattern(Kinds.Call, @"([a-z])\1").When(it => it.Count % 2 == 0), "aa", "bbb"),
        new(
            [
                Pattern(Kinds.Tag, "[A-Z]+").Then(it => it.Saved = it.Start + it.Length),
                Literal(Kinds.Call, "!").When(it => it.Start == it.Saved),
            ],
            "A!", "AB !", "!"),
    ];

    public static readonly Ingredient[] Acting =
    [
        new(Pattern(Kinds.Quoted, @"\$[0-9]").Then(it => it.Consume(it.Text[^1] - '0')), "$0", "$2ab", "$3a\n b", "$9"),
        new(Pattern(Kinds.Number, @"[0-9]+\.\.").Then(it => it.Consume(-2)), "1..", "23..4"),
        new(Pattern(Kinds.Sign, ">+").Then(it => it.Consume(1 - it.Length)), ">", ">>>"),
        new(Literal(Kinds.Remark, "--").Then(it => it.ConsumeUntilAny("\r\n")), "-- a\n", "--"),
        new(Literal(Kinds.Remark, "//", skip: true).Then(it => it.ConsumeThrough("\n")), "// a\n", "//\n  "),
        new(Literal(Kinds.Quoted, "<<").Then(it => it.ConsumeUntil("\n.")), "<< a\n b\n.", "<<\n."),
        new(
            Literal(Kinds.Quoted, "/*").Then(it =>
            {
                if (!it.ConsumeNested("/*", "*/"))
                {
                    it.Fail("The comment is not closed", 1);
                }

                it.SkipToken();
            }),
            "/* a */", "/* /*\n */ */", "/**/\n", "/*"),
        new(Literal(Kinds.Sign, "%").Then(it => it.Kind = it.TryConsume("%") ? Kinds.Remark : Kinds.Sign), "%", "%%", "%%\n"),
        new(Literal(Kinds.Remark, "?").Then(it => it.Kind = it.Peek() == 'a' ? Kinds.Word : Kinds.Remark), "?", "?a", "?\n"),
        new(Literal(Kinds.Sign, ",").Then(it => it.Kind = it.TryConsume("\n") ? Kinds.Newline : Kinds.Sign), ",", ",\n", ",\n  "),
        new(Literal(Kinds.Sign, ":").Then(it => it.Kind = it.Count++ % 2 == 0 ? Kinds.Open : Kinds.Close), ":a:", ":\n a:"),
        new(Literal(Kinds.Tag, "_", skip: true).Then(it => it.Count++), "_", "__"),
        new(Literal(Kinds.Tag, "@").Then(it => it.Kind = it.PreviousKind ?? Kinds.Tag), "a@", "1@"),
        new(
            Literal(Kinds.Tag, "=").Then(it =>
            {
                it.Kind = it.Line == it.Saved ? Kinds.Sign : Kinds.Tag;
                it.Saved = it.Line;
            }),
            "=", "=a="),
        new(
            Literal(Kinds.Tag, "!").Then(it =>
            {
                it.Count++;
                if (it.TryConsume("?"))
                {
                    it.Fail("This is not allowed", it.Length);
                }
            }),
            "!", "!", "!?"),
    ];

    /// <summary>These need one of <see cref="Modes"/>.</summary>
    public static readonly Ingredient[] ActingOnModes =
    [
        new(
            [
                Literal(Kinds.Tag, "{{").Then(it => it.PushMode("Inner")),
                (Pattern(Kinds.Tag, "[a-z]*}}") with { Mode = Inner }).Then(it => it.PopMode()),
            ],
            "{{a}}", "{{}}", "{{"),
        new(
            (Pattern(Kinds.Tag, @"\*[a-z]*") with { Mode = BothModes })
                .Then(it => it.SwitchMode(it.Mode == "Inner" ? "Default" : "Inner")),
            "**", "*a*b", "*"),
    ];
}
