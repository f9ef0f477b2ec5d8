using System.Text.RegularExpressions;

namespace Lexing.Import.Flex;

/// <summary>Writes out the macros of C that steer the scanner, such as <c>#define KEYWORD(k) return KW_##k</c>.</summary>
internal sealed partial class Macros
{
    private const int MaxPasses = 8;
    private const int MaxAddedWords = 10_000;

    /// <summary>Null for a name that has several definitions, between which the preprocessor chooses.</summary>
    private readonly Dictionary<string, Macro?> _all = [];
    private Dictionary<string, Macro>? _steering;

    /// <summary>Notes the <c>#define</c> lines in a block of code.</summary>
    public void Declare(Code code)
    {
        foreach (var match in code.Words.Select(word => Define().Match(word)).Where(match => match.Success))
        {
            var (name, list) = (match.Groups["name"].Value, match.Groups["parameters"]);
            string[]? parameters = list.Success ? [.. Code.WordsOf(list.Value).Where(word => word != ",")] : null;

            // With a blank for each '#', no part of the body is taken for a directive.
            var pasted = match.Groups["body"].Value.Split("##").Select(part => Code.WordsOf(part.Replace('#', ' ')));
            string[] body = [.. pasted.SelectMany(words => words.Prepend("##")).Skip(1)];
            if (body is ["do", "{", .., "}", "while", "(", "0" or "false", ")"])
                body = body[1..^4];
            _all[name] = _all.ContainsKey(name) ? null : new(parameters, body);
        }
    }

    public string[] Expand(string[] words)
    {
        _steering ??= FindSteering();
        int limit = words.Length + MaxAddedWords;
        for (int pass = 0; pass < MaxPasses && words.Any(_steering.ContainsKey); pass++)
        {
            string[] expanded = [.. ExpandOnce(words, _steering).Take(limit + 1)];
            if (expanded.Length > limit)
                break;
            words = expanded;
        }

        return words;
    }

    private Dictionary<string, Macro> FindSteering()
    {
        var found = new Dictionary<string, Macro>();
        for (int pass = 0; pass < MaxPasses; pass++)
        {
            foreach (var (name, macro) in _all)
            {
                if (macro is not null && !macro.Body.Contains(name) && macro.Body.Any(Steers))
                    found[name] = macro;
            }
        }

        return found;

        bool Steers(string word) => ActionReader.Steers(word) || found.ContainsKey(word);
    }

    private static IEnumerable<string> ExpandOnce(string[] words, Dictionary<string, Macro> macros)
    {
        for (int i = 0; i < words.Length;)
        {
            var (replacement, end) = ((IEnumerable<string>)[words[i]], i + 1);
            if (macros.TryGetValue(words[i], out var macro) && macro.Parameters is null)
            {
                replacement = macro.Substitute([]);
            }
            else if (macro is not null && words.ElementAtOrDefault(i + 1) == "(")
            {
                var call = Statements.Call(words, i + 1);
                replacement = call is null ? words[i..] : macro.Substitute(call.Value.Arguments);
                end = call?.End ?? words.Length;
            }

            foreach (string word in replacement)
                yield return word;
            i = end;
        }
    }

    [GeneratedRegex(@"\A#\s*define\s+(?<name>\w+)(\((?<parameters>[^()]*)\))?(?<body>.*)", RegexOptions.Singleline)]
    private static partial Regex Define();

    private sealed record Macro(string[]? Parameters, string[] Body)
    {
        private const int MaxPastedLength = 200;

        public IEnumerable<string> Substitute(List<string[]> arguments)
        {
            var words = Body.SelectMany(word => arguments.ElementAtOrDefault(Array.IndexOf(Parameters ?? [], word)) ?? [word]);
            var (held, pastes) = ((string?)null, false);
            foreach (string word in words)
            {
                if (word != "##" && !(pastes && held?.Length < MaxPastedLength) && held is not null)
                {
                    yield return held;
                    held = null;
                }

                pastes = word == "##";
                held = pastes ? held : held + word;
            }

            if (held is not null)
                yield return held;
        }
    }
}
