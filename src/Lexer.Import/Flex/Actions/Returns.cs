using System.Text.RegularExpressions;

namespace Lexing.Import.Flex;

/// <summary>Finds the token in the value of a <c>return</c>: <c>NUMBER</c>, <c>'+'</c>, <c>symbol(sym.NUMBER)</c> and their like.</summary>
internal static partial class Returns
{
    /// <param name="value">The words after <c>return</c>.</param>
    /// <param name="variables">The names that the action assigns to.</param>
    public static (ReturnedToken Token, Loss Loss) Read(string[] value, HashSet<string> variables)
    {
        value = Unwrapped(value);
        if (Constant(value) is { } constant && !(value is [var name] && variables.Contains(name)))
            return (constant, Loss.None);

        int open = Array.IndexOf(value, "(");
        if (open <= 0 || value.AsSpan(..open).Contains("?") || Statements.Call(value, open) is not { } call || call.End != value.Length)
            return (new(TokenForm.Computed), Loss.Steering);

        // Bison's C++ parsers have a function for each token.
        if (value[open - 1] is ['m', 'a', 'k', 'e', '_', _, ..] maker)
            return (new(TokenForm.Name, maker["make_".Length..]), call.Arguments.TrueForAll(IsPlain) ? Loss.None : Loss.OtherWork);

        int index = call.Arguments.FindIndex(IsTokenName);
        if (index < 0)
        {
            if (call.Arguments is [var first, ..] && Constant(first) is { Form: TokenForm.FirstCharacter or TokenForm.Character } guess)
                return (guess, Loss.Steering);

            // An unnamed first argument of a constructor may still be the kind, as in new Yytoken(7, yytext()).
            bool isNumbered = value[0] == "new" && call.Arguments is [[[>= '0' and <= '9', ..]], ..];
            return isNumbered ? (new(TokenForm.Number, call.Arguments[0][0]), Loss.OtherWork) : (new(TokenForm.Computed), Loss.Steering);
        }

        // A function that only wraps a token has a name that says so. Any other may do anything.
        bool onlyWraps = value[0] == "new" || WrapperName().IsMatch(value[open - 1]);
        var loss = !onlyWraps ? Loss.Steering : call.Arguments.Where((_, i) => i != index).All(IsPlain) ? Loss.None : Loss.OtherWork;
        return (Constant(call.Arguments[index])!, loss);
    }

    /// <summary>The value without a cast, or the parentheses around it.</summary>
    private static string[] Unwrapped(string[] value)
    {
        for (int i = 0; i < 4 && value is ["(", ..] && Statements.Call(value, 0) is { End: var end }; i++)
        {
            if (end == value.Length)
                value = value[1..^1];
            else if (value[1..(end - 1)].All(IsName) && (IsName(value[end]) || value[end] is "*" or "(" or ['\'', ..]))
                value = value[end..];
        }

        return value;
    }

    private static ReturnedToken? Constant(string[] value) => value switch
    {
        [] or ["0" or "null" or "NULL" or "YY_NULL" or "YYEOF"] or ["-", "1"] => new(TokenForm.Stop),
        ["yytext", "[", "0", "]"] or ["*", "yytext"] or ["yycharat", "(", "0", ")"] or ["yytext", "(", ")", ".", "charAt", "(", "0", ")"] =>
            new(TokenForm.FirstCharacter),
        [['\'', var character, '\'']] => new(TokenForm.Character, $"{character}"),
        [['\'', '\\', var letter, '\'']] => new(TokenForm.Character, $"{Unescaped(letter)}"),
        [[>= '0' and <= '9', ..] number] => new(TokenForm.Number, number),
        _ when IsQualifiedName(value) => new(TokenForm.Name, value[^1]),
        _ => null,
    };

    private static char Unescaped(char letter) => letter switch { 'n' => '\n', 'r' => '\r', 't' => '\t', _ => letter };

    private static bool IsQualifiedName(string[] words) =>
        IsName(words[^1]) && words[0] != "this" && words.All(word => IsName(word) || word is "." or "::");

    /// <summary>Among a call's arguments, a token's name is told from a variable by its capital.</summary>
    private static bool IsTokenName(string[] argument) =>
        Constant(argument) is { Form: TokenForm.Name } name && char.IsUpper(name.Text.TrimStart('_').FirstOrDefault())
        && name.Text is not ("YY_START" or "YYSTATE" or "INITIAL" or "YYINITIAL");

    /// <summary>Whether an argument is only the token's text or place, which every token here has too.</summary>
    private static bool IsPlain(string[] argument) =>
        argument is [['y', 'y', ..] or "loc" or "location", .. [] or ["(", ")"] or ["+", "1"]] or ["*", "yylloc"];

    private static bool IsName(string word) => char.IsLetter(word[0]) || word[0] is '_' or '$';

    [GeneratedRegex("tok|sym|lexeme", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WrapperName();
}
