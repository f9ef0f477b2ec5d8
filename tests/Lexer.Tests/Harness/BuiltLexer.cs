using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Lexing.CompilerServices;
using Lexing.Tests.Reference;
using See = System.Action<object, int, int, string, int, int>;

namespace Lexing.Tests.Harness;

/// <summary>A grammar that went through <see cref="GrammarBuilder{TKind}"/>.</summary>
internal sealed class BuiltLexer : LexerUnderTest
{
    private const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Instance;

    private readonly GrammarSpec spec;
    private readonly HashSet<int> refused = [];

    public BuiltLexer(GrammarSpec spec)
    {
        this.spec = spec;
        try
        {
            Grammar = Build();
        }
        catch (GrammarException error) when (error.Errors.All(each => each.Id == "LEX002"))
        {
            // An enum with a rule that can never match still gets its lexer. A builder refuses the rule.
            refused.UnionWith(error.Errors.Select(each => each.RuleIndex));
            Grammar = Build();
        }
    }

    public Grammar<string> Grammar { get; }

    /// <summary>What streams and documents run on.</summary>
    public Resumable<string> Resumable => (Resumable<string>)Activator.CreateInstance(
        typeof(ResumableScanner<string>), Hidden, null, [RuleSetOf(Grammar)], null)!;

    /// <summary>Null where the notes cannot tell, since a rule with a basic mistake gets only that finding.</summary>
    public bool? RunsOnRegex(int rule) =>
        refused.Contains(rule) || Grammar.Warnings.Any(warning => warning.RuleIndex == rule && warning.Id == "LEX010")
        ? null
        : Grammar.Notes.Any(note => note.RuleIndex == rule);

    public long WastedSteps(string text)
    {
        var lexer = Grammar.Lex(text);
        while (lexer.MoveNext())
        {
        }

        return Waste<char>.Of(ref Inside<string>.ScannerOf(ref lexer).Cursor);
    }

    /// <summary>How many of a text's tokens come straight from a window of the lanes, up to the end or an error.</summary>
    public int CountListed(string text)
    {
        var lexer = Grammar.Lex(text);
        var listed = 0;
        try
        {
            do
            {
                while (Inside<string>.ScannerOf(ref lexer).TryTake())
                {
                    listed++;
                }
            }
            while (lexer.MoveNext());
        }
        catch (LexerException)
        {
        }

        return listed;
    }

    public override string ToString() => "Built at run time from\n" + EnumSource.Write(spec, "Kind", LexerEngine.Auto);

    protected override bool IsMatch(string kind, ReadOnlySpan<char> text) => Grammar.IsMatch(kind, text);

    protected override void Lex(Way way, ReadOnlySpan<char> text, int start, See see)
    {
        var lexer = Grammar.Lex(text, start);
        switch (way.Name)
        {
            case "MoveNext":
                while (lexer.MoveNext())
                {
                    see(lexer.Kind, lexer.Start, lexer.Length, lexer.Text.ToString(), lexer.Line, lexer.Column);
                }

                Assert.False(lexer.MoveNext() || lexer.MoveNext());
                break;
            case "Foreach":
                foreach (var token in lexer)
                {
                    see(token.Kind, token.Start, token.Length, token.Text.ToString(), token.Line, token.Column);
                }

                break;
            case "Fill":
                var buffer = new Token<string>[1 + (text.Length % 7)];
                for (int count; (count = lexer.Fill(buffer)) > 0;)
                {
                    Show(buffer[..count], 0, text, see);
                }

                break;
            case "Tokenize":
                Show(Grammar.Tokenize(text), 0, text, see);
                break;
            case "Append":
                List<Token<string>> list = [default];
                Grammar.Tokenize(text, list, 1000);
                Show(list[1..], 1000, text, see);
                break;
            case "PeekAndFillByTurns":
                PeekAndFill(lexer, text, see);
                break;
            case "OneCharacterPerRead":
                Read(new Trickle(text.ToString(), 1), isAsync: false, see);
                break;
            case "IrregularReads":
                Read(new Trickle(text.ToString(), 2, 7, 1, 3, 70, 5), isAsync: false, see);
                break;
            case "Async":
                Read(new Trickle(text.ToString(), 3, 1, 40), isAsync: true, see);
                break;
            case "Document":
                Assemble(text, see);
                break;
            default:
                throw new NotSupportedException($"Add the way {way.Name} here too.");
        }
    }

    private static object RuleSetOf(Grammar<string> grammar)
    {
        var rules = typeof(Grammar<string>).GetField("_rules", Hidden)!.GetValue(grammar)!;
        return rules.GetType().GetProperty("RuleSet")!.GetValue(rules)!;
    }

    private static void Show(IEnumerable<Token<string>> tokens, int offset, ReadOnlySpan<char> text, See see)
    {
        var lines = new LineMap(text.ToString());
        foreach (var token in tokens)
        {
            var start = token.Start - offset;
            see(token.Kind, start, token.Length, text.Slice(start, token.Length).ToString(), lines.GetLine(start), lines.GetColumn(start));
        }
    }

    private static void PeekAndFill(GrammarLexer<string> lexer, ReadOnlySpan<char> text, See see)
    {
        var one = new Token<string>[1];
        while (lexer.MoveNext())
        {
            var ahead = lexer;
            try
            {
                _ = ahead.MoveNext() && ahead.Line > 0;
            }
            catch (LexerException)
            {
            }

            see(lexer.Kind, lexer.Start, lexer.Length, lexer.Text.ToString(), lexer.Line, lexer.Column);
            Show(one[..lexer.Fill(one)], 0, text, see);
        }
    }

    private Grammar<string> Build()
    {
        var builder = new GrammarBuilder<string> { Policy = spec.Policy, CodePoints = spec.CodePoints };
        foreach (var (name, pattern) in spec.Fragments)
        {
            builder.Fragment(name, pattern);
        }

        foreach (var (index, rule) in spec.Rules.Index())
        {
            // The stand-in for a refused rule keeps its index and modes, and matches no text of a test.
            _ = rule.IsLiteral || refused.Contains(index)
                ? builder.Literal(rule.Kind, refused.Contains(index) ? "\uE123\uE456\uE789" : rule.Text, rule.Skip,
                    rule.Options.HasFlag(RegexOptions.IgnoreCase), rule.Mode, rule.Push, rule.Pop, rule.Switch)
                : builder.Pattern(rule.Kind, rule.WithFragments ?? rule.Text, rule.Skip, rule.Options, rule.Mode, rule.Push, rule.Pop,
                    rule.Switch, rule.Longest);
        }

        if (spec.Unmatched != UnmatchedText.Throw)
        {
            builder.Unmatched(GrammarSpec.UnmatchedKind, spec.Unmatched == UnmatchedText.Skip);
        }

        return (spec.HasEnd ? builder.End(GrammarSpec.EndKind) : builder).Build();
    }

    private void Read(Trickle text, bool isAsync, See see)
    {
        using var reader = Grammar.Open(text);
        while (isAsync ? reader.MoveNextAsync().AsTask().GetAwaiter().GetResult() : reader.MoveNext())
        {
            see(reader.Kind, (int)reader.Start, reader.Length, reader.Text.ToString(), reader.Line, reader.Column);
        }

        Assert.False(reader.MoveNext());
    }

    // The quarters of the text go into an empty document, at its start, at its end and in its middle.
    private void Assemble(ReadOnlySpan<char> text, See see)
    {
        var document = Grammar.CreateDocument(default);
        var (first, second, third) = (text.Length / 4, text.Length / 2, text.Length * 3 / 4);
        document.Edit(0, 0, text[second..third]);
        document.Edit(0, 0, text[..first]);
        document.Edit(document.TextLength, 0, text[third..]);
        document.Edit(first, 0, text[first..second]);
        Show(document, 0, text, see);
        if (document.Error is { } error)
        {
            throw error;
        }
    }

    private static class Inside<TKind>
        where TKind : notnull
    {
        [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_scanner")]
        public static extern ref Scanner<TKind, char> ScannerOf(ref GrammarLexer<TKind> lexer);
    }

    private sealed class Trickle(string text, params int[] sizes) : StringReader(text)
    {
        private int reads;

        public override int Read(char[] buffer, int index, int count) =>
            base.Read(buffer, index, Math.Min(count, sizes[reads++ % sizes.Length]));
    }
}
