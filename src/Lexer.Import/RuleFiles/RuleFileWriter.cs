using System.Text.RegularExpressions;
using Lexing.Core;
using static Lexing.RuleFiles.Keywords;

namespace Lexing.Import;

/// <summary>Writes a grammar as the text of a rule file. What a rule file cannot say is marked with a TODO comment.</summary>
public static partial class RuleFileWriter
{
    private const int MaxAlignedKey = 40;

    /// <summary>The text of the file, with <c>\n</c> for line ends.</summary>
    public static string Write(ImportedGrammar grammar)
    {
        grammar = Fit(grammar);
        List<ImportedRule> rules = [.. grammar.Rules];
        bool allLongest = rules.Exists(rule => rule.Longest && !rule.IsLiteral) && rules.TrueForAll(rule => rule.Longest || rule.IsLiteral);
        var kinds = grammar.Kinds.ToDictionary(kind => kind.Name);
        var withRules = rules.Select(rule => rule.Kind).ToHashSet();
        IEnumerable<Line>[] paragraphs =
        [
            Remarks(grammar.Comments, grammar.Untranslated),
            Options(grammar, allLongest),
            grammar.Fragments.SelectMany(FragmentLines),
            .. Sections(rules).Select(section => section.Header.Concat(section.Rules.SelectMany(RuleLines))),
            grammar.Kinds.SelectMany(kind => KindLines(kind, hasRules: withRules.Contains(kind.Name))),
        ];
        return string.Join("\n", paragraphs.Select(paragraph => Align([.. paragraph])).Where(text => text.Length > 0));

        IEnumerable<Line> RuleLines(ImportedRule rule)
        {
            // A kind's own comments stand before its first rule.
            IEnumerable<string> comments = kinds.Remove(rule.Kind, out var kind) ? [.. kind.Comments, .. rule.Comments] : rule.Comments;
            return [.. Remarks(comments, rule.Untranslated), new(KeyOf(rule, allLongest), rule.IsLiteral ? rule.Text : PatternOf(rule))];
        }
    }

    /// <summary>The grammar as a rule file can say it. What it loses by that is added to what is untranslated.</summary>
    public static ImportedGrammar Fit(ImportedGrammar grammar)
    {
        // A literal with a line end, or a blank at an end, must be a pattern. It goes first if it would lose a tie by that.
        List<ImportedRule> promoted = [], rules = [];
        var automata = new RuleAutomata(grammar);
        foreach (var rule in grammar.Rules.Select(rule => rule.WithoutAction()))
        {
            if (!rule.IsLiteral || (rule.Text.Length > 0 && Display.Escape(rule.Text).Trim() == rule.Text))
            {
                rules.Add(rule);
                continue;
            }

            bool tiesWithPattern = rules.Exists(other => !other.IsLiteral && automata.MayTie(other, rule));
            bool wouldLose = tiesWithPattern && grammar.Policy == MatchPolicy.Longest;
            (wouldLose ? promoted : rules).Add(rule with { IsLiteral = false, Text = Regex.Escape(rule.Text), Longest = true });
        }

        return grammar with { Rules = [.. promoted, .. rules] };
    }

    private static IEnumerable<Line> Options(ImportedGrammar grammar, bool allLongest)
    {
        string options = Join(
            ", ",
            allLongest ? Longest : null,
            grammar.CodePoints ? CodePoints : null,
            grammar.Policy == MatchPolicy.First ? FirstMatch : null,
            grammar.CheckTabs ? CheckTabs : null);
        return options.Length == 0 ? [] : [new($"{Option} {options}")];
    }

    private static IEnumerable<Line> FragmentLines(ImportedFragment fragment) =>
        [.. Remarks(fragment.Comments, fragment.Untranslated), new($"{Fragment} {fragment.Name}", OnOneLine(fragment.Pattern))];

    /// <summary>Each run of rules that have the same modes.</summary>
    private static List<(Line[] Header, List<ImportedRule> Rules)> Sections(List<ImportedRule> rules)
    {
        List<(Line[] Header, List<ImportedRule> Rules)> sections = [([], [])];
        string? modes = null;
        foreach (var rule in rules)
        {
            if (rule.ModeList != modes)
                sections.Add(([new($"{Mode} {rule.ModeList ?? ImportedRule.DefaultMode}")], []));
            sections[^1].Rules.Add(rule);
            modes = rule.ModeList;
        }

        return sections;
    }

    private static string KeyOf(ImportedRule rule, bool allLongest) => Join(
        " ",
        rule.Skip ? Skip : null,
        rule.More ? More : null,
        rule.IsLiteral ? Literal : null,
        rule.Longest && !rule.IsLiteral && !allLongest ? Longest : null,
        rule.Options.HasFlag(RegexOptions.IgnoreCase) ? IgnoreCase : null,
        rule.Pop ? Pop : null,
        rule.Switch is null ? null : $"{Switch}({rule.Switch})",
        rule.Push is null ? null : $"{Push}({rule.Push})",
        rule.Kind);

    private static string PatternOf(ImportedRule rule)
    {
        string letters = Join(
            "", rule.Options.HasFlag(RegexOptions.Multiline) ? "m" : null, rule.Options.HasFlag(RegexOptions.Singleline) ? "s" : null);
        return OnOneLine(letters.Length == 0 ? rule.Text : $"(?{letters}){rule.Text}");
    }

    /// <summary>Escapes what a line cannot hold: invisible characters anywhere, and a space at either end.</summary>
    private static string OnOneLine(string pattern) => pattern.Length == 0 ? "(?:)" : PatternCharacter().Replace(pattern, match =>
    {
        string character = match.Groups[1].Value;
        if (character == " " && (match.Index == 0 || match.Index + match.Length == pattern.Length))
            return @"\x20";
        return Display.Escape(character) == character ? match.Value : Display.Escape(character);
    });

    private static IEnumerable<Line> KindLines(ImportedKind kind, bool hasRules)
    {
        string? role = kind.Role switch
        {
            KindRole.Unmatched => Unmatched,
            KindRole.SkippedUnmatched => $"{Skip} {Unmatched}",
            KindRole.End => End,
            KindRole.Newline => Newline,
            KindRole.IgnoredNewline => IgnoredNewline,
            KindRole.Indent => Indent,
            KindRole.Dedent => Dedent,
            _ => null,
        };
        string roles = Join(" ", role, kind.IsTrivia ? Trivia : null);
        foreach (var remark in hasRules ? [] : Remarks(kind.Comments, []))
            yield return remark;
        if (roles.Length > 0)
            yield return new($"{roles} {kind.Name}");
        if (kind.Closer is not null)
            yield return new($"{Pair} {kind.Name} {kind.Closer}");
        if (kind.DisplayName is not null)
            yield return new($"{DisplayName} {kind.Name}", Display.Escape(kind.DisplayName));
    }

    private static IEnumerable<Line> Remarks(IEnumerable<string> comments, IEnumerable<Untranslated> untranslated) => comments
        .Concat(untranslated.Select(item => $"TODO {item.Place}: {item.Message}\n{item.Code}".TrimEnd().Replace("\n", "\n    ")))
        .SelectMany(comment => comment.Split('\n'))
        .Select(line => new Line($"# {Display.Escape(line.Replace("\t", "    "))}".TrimEnd()));

    private static string Align(List<Line> lines)
    {
        int width = lines.Where(line => line.Value is not null && line.Key.Length <= MaxAlignedKey).Max(line => (int?)line.Key.Length) ?? 0;
        return string.Concat(lines.Select(line => line.Value is null ? $"{line.Key}\n" : $"{line.Key.PadRight(width)} = {line.Value}\n"));
    }

    private static string Join(string separator, params string?[] parts) => string.Join(separator, parts.OfType<string>());

    /// <summary>One code point, with the backslash before it if there is one.</summary>
    [GeneratedRegex(@"\\?([\uD800-\uDBFF][\uDC00-\uDFFF]|[\s\S])")]
    private static partial Regex PatternCharacter();

    private sealed record Line(string Key, string? Value = null);
}
