using System.Text.RegularExpressions;
using Lexing.Core;
using Lexing.Grammars;

namespace Lexing.RuleFiles;

/// <summary>A word before a line's <c>=</c>. In <c>push(String)</c>, the text is <c>push</c> and the argument <c>String</c>.</summary>
internal sealed record Word(string Text, RuleOrigin Origin, Word? Argument = null)
{
    private static readonly Regex Words = new(@"(?<head>push|switch)\s*\(\s*(?<argument>[^\s()]+)\s*\)|\S+");
    private static readonly Regex BetweenCommas = new("[^,]+");
    private static readonly Regex NotInName = new(@"[^\w\p{Mc}.-]");

    public static Word[] In(Entry entry) => [.. Words.Matches(entry.Key).Cast<Match>().Select(match => Of(match, entry.KeyOrigin))];

    /// <summary>The parts of the word between its commas.</summary>
    public IEnumerable<Word> SplitAtCommas() => BetweenCommas.Matches(Text).Cast<Match>().Select(part => Of(part, Origin));

    public GrammarDiagnostic Error(string message, string id = GrammarDiagnostic.UnusableInput) => new(id, message, Origin(0));

    /// <summary>Null if the word can be the name of a kind, a mode or a fragment.</summary>
    public GrammarDiagnostic? CheckName()
    {
        if (Argument is not null)
            return Error($"The name is missing. Write it after {Text}(...).");
        if (NotInName.Match(Text) is not { Success: true } stray)
            return null;
        string message = $"A name has letters, digits, '_', '-' and '.', and not {Display.Character(Text[stray.Index..])}.";
        return new(GrammarDiagnostic.UnusableInput, message, Origin(stray.Index));
    }

    private static Word Of(Match match, RuleOrigin origin)
    {
        var (head, argument) = (match.Groups["head"], match.Groups["argument"]);
        return argument.Success ? At(head) with { Argument = At(argument) } : At(match);

        Word At(Capture part) => new(part.Value, offset => origin(part.Index + offset));
    }
}
