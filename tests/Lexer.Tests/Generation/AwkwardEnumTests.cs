using System.Globalization;
using System.Reflection;
using Lexing.Generator.Diagnostics;
using Lexing.Tests.Harness;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Lexing.Tests.Generation;

public class AwkwardEnumTests
{
    private const string Source = """"
        using Lexing;
        using P = Lexing.TokenPatternAttribute;

        public enum Global { [P("a+")] A }
        public class Lexer { public enum Inner { [P("a+")] A } }
        class Rule { } class Scanner { } class Cursor { } class Vector128 { } class Patterns { } class Regex { } class Unsafe { } class Span<T> { }

        namespace One { public enum Same { [P("a+")] A } public ref partial struct SameLexer { public int Twice => 2 * Length; } }
        namespace Two { enum Same { [P("a+")] B } enum SAME { [P("a+")] C } }
        namespace System { enum InSystem { [P("a+")] A } }
        namespace Hiding.System { class Lexing { } enum Hidden { [P("a+")] A } }
        namespace @namespace
        {
            [GenerateLexer(Name = "struct")] enum @enum { [P("a+")] @class }
            partial class @record { [GenerateLexer(Name = "file")] public enum @int { [P("a+")] @var } }
        }

        static partial class Outer
        {
            internal partial record struct Middle
            {
                private enum Secret { [P("a+")] A }
                public static string Run() => SecretLexer.Tokenize("aa")[0].ToString();
            }
        }

        enum Signed : long { [P("a")] Low = long.MinValue, [P("b")] Minus = -1, [P("c")] Twin = -1, [P("d"), System.Obsolete("", true)] Gone = -5 }
        enum Tiny : byte { [P("a+")] Top = 255 }
        enum Wide : ulong { [P("a+"), System.Obsolete] Top = ulong.MaxValue }
        [System.Obsolete] enum Old { [P("a+")] A }
        [System.Obsolete("", true)] enum Older { [P("a+")] A }

        enum Texts
        {
            [P("\"+")] Quotes, [TokenLiteral("*/")] Close, [P("[<&]+")] Markup, [P("\0+")] Nul, [P("\u2028+")] Separator, [P("\uFFFF+")] Last,
            [P("(x|\\*/|[<\"\0\u2028\uFFFF])y\\1")] OnRegex, [TokenLiteral("If", IgnoreCase = true)] If, [P("(?i)id+")] Id,
        }

        enum Ours
        {
            [P("a+")] None, [P("b+")] Rule, [P("c+")] Start, [P("d+")] Scanner, [P("e+")] Patterns, [P("f+")] Regex, [P("g+")] Equals,
            [P("h+"), P("i+")] Match, [P("j+")] Match_2, [P("k+")] RegexOptions, [P("l+")] System, [P("m+")] Utilities,
            [P("n+")] ReferenceEquals, [P("o+")] MemberwiseClone, [P("p+")] Finalize,
        }

        enum Helpers { [P("[a-z]+")] Name, [P(@"\p{Lu}+")] Up, [P(@"\p{Nd}+")] UpBeyondAscii, [P("[-+]+")] NameByVectors }
        ref partial struct HelpersLexer { public string _ => ""; }

        [System.Obsolete]
        public static class Program
        {
            public static string[] Run() => new[]
            {
                Show(GlobalLexer.Tokenize("aa")), Show(InnerLexer.Tokenize("aa")), Show(One.SameLexer.Tokenize("aa")), Show(Two.SameLexer.Tokenize("aa")),
                Show(Two.SAMELexer.Tokenize("aa")), Show(System.InSystemLexer.Tokenize("aa")), Show(Hiding.System.HiddenLexer.Tokenize("aa")),
                Show(@namespace.@struct.Tokenize("aa")), Show(@namespace.@record.@file.Tokenize("aa")), Outer.Middle.Run(),
                Show(TinyLexer.Tokenize(new string('a', 99))), Show(WideLexer.Tokenize("aa")), Show(OldLexer.Tokenize("aa")), Show(OlderLexer.Tokenize("aa")),
                string.Join(" ", SignedLexer.Tokenize("abcd").ConvertAll(token => ((long)token.Kind).ToString(System.Globalization.CultureInfo.InvariantCulture))),
                Kinds(TextsLexer.Tokenize("\"*/<\0\u2028\uFFFFxyxiFID")), Kinds(OursLexer.Tokenize("abcdefghijklmnop")), Kinds(HelpersLexer.Tokenize("aB1+")),
            };

            static string Show<T>(System.Collections.Generic.List<Token<T>> tokens) => string.Join(" ", tokens);

            static string Kinds<T>(System.Collections.Generic.List<Token<T>> tokens) => string.Join(" ", tokens.ConvertAll(token => token.Kind));
        }
        """";

    private static readonly Lazy<UserProject> Project = new(() => new(Source));

    [Fact]
    public void Every_enum_compiles_with_no_warning_and_runs()
    {
        string[] expected =
        [
            "A 0..2", "A 0..2", "A 0..2", "B 0..2", "C 0..2", "A 0..2", "A 0..2", "class 0..2", "var 0..2", "A 0..2", "Top 0..99",
            "Top 0..2", "A 0..2", "A 0..2",
            "-9223372036854775808 -1 -1 -5",
            "Quotes Close Markup Nul Separator Last OnRegex If Id",
            "None Rule Start Scanner Patterns Regex Equals Match Match Match_2 RegexOptions System Utilities ReferenceEquals MemberwiseClone Finalize",
            "Name Up UpBeyondAscii NameByVectors",
        ];

        Assert.Equal(expected, (string[]?)Assembly.Load(Project.Value.Build()).GetType("Program")!.GetMethod("Run")!.Invoke(null, null));
    }

    [Theory]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void The_build_machines_culture_changes_nothing(string name)
    {
        var (expected, original) = (Files(Project.Value), CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = new(name);
        try
        {
            Assert.NotEqual("-1 I", $"{-1} {char.ToUpper('i', CultureInfo.CurrentCulture)}");
            Assert.Equal(expected, Files(new(Source)));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }

        static string[] Files(UserProject project) => [.. project.Result.GeneratedSources.Select(file => file.HintName + file.SourceText)];
    }

    [Fact]
    public void A_friend_assembly_can_have_a_lexer_of_the_same_name()
    {
        var library = new UserProject("""
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Friend")]
            namespace Library { enum Kind { [Lexing.TokenPattern("a+")] A } }
            """);
        var friend = new UserProject(
            """
            enum Kind { [Lexing.TokenPattern("b+")] B }
            class Both { public int Count => KindLexer.Tokenize("b").Count + Library.KindLexer.Tokenize("a").Count; }
            """,
            "Friend",
            reference: MetadataReference.CreateFromImage(library.Build()));

        Assert.NotEmpty(friend.Build());
    }

    [Fact]
    public async Task Half_typed_code_never_throws()
    {
        const string Sample = """
            partial class C { [GenerateLexer(Name = "L", Policy = (MatchPolicy)1)] enum K { [TokenLiteral("a", Skip = true)] A = -1,
            [TokenPattern(@"[b]\+")] B, [TokenEnd] B } enum K { [TokenEnd] E } [TokenEnd] int f; }
            """;
        for (int length = 0; length <= Sample.Length; length++)
        {
            var project = new UserProject("using Lexing; " + Sample[..length]);

            Assert.Null(project.Result.Exception);
            Assert.DoesNotContain(await project.Input.WithAnalyzers([new LexerAnalyzer(), new DeclarationAnalyzer(), new FeatureAnalyzer()])
                .GetAnalyzerDiagnosticsAsync(), each => each.Id == "AD0001");
        }
    }
}
