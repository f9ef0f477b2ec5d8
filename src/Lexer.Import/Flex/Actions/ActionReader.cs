using System.Globalization;

namespace Lexing.Import.Flex;

/// <summary>Works out what an action does, from those of its statements that always run.</summary>
/// <param name="states">The names of the states.</param>
/// <param name="initial">The name of the first.</param>
/// <param name="macros">The macros of C.</param>
internal sealed class ActionReader(ICollection<string> states, string initial, Macros macros)
{
    /// <summary>Whether code with this word may change the tokens.</summary>
    public static bool Steers(string word) => word is "return" or "throw" or "goto" or "BEGIN" or "REJECT" or "unput" or "input"
        or "yybegin" or "yy_push_state" or "yy_pop_state" or "yyless" or "yypushback" or "yymore" or "yyterminate" or "yyreject"
        or "yyunput" or "yyinput" or "yy_set_bol" or "yy_switch_to_buffer" or "yypush_buffer_state" or "yypushStream";

    public Effect Read(Code action)
    {
        string[] words = macros.Expand(action.Words);
        var variables = words.Where((_, i) => i + 1 < words.Length && words[i + 1] == "=").ToHashSet();
        var effect = new Effect();
        foreach (string[] statement in Statements.Of(words))
        {
            switch (statement)
            {
                case ["return", .. var value]:
                    var (token, loss) = Returns.Read(value, variables);
                    return Yielding(effect, token).Losing(loss);
                case ["yyterminate", "(", ")"]:
                    return Yielding(effect, new(TokenForm.Stop));
                case ["throw", ..]:
                    return Yielding(effect, new(TokenForm.Name, "Error")).Losing(Loss.Stopping);
                case ["break"]:
                    return effect;
                default:
                    effect = Apply(statement, effect) ?? PassOver(statement, effect, variables);
                    break;
            }
        }

        return effect;
    }

    /// <summary>After <c>yymore()</c>, a token that is returned would overlap the next.</summary>
    private static Effect Yielding(Effect effect, ReturnedToken token) =>
        (effect with { Token = token, More = false }).Losing(effect.More ? Loss.Steering : Loss.None);

    /// <summary>Of the tokens that are returned under a condition, the last that is no error is the best guess.</summary>
    private static Effect PassOver(string[] statement, Effect effect, HashSet<string> variables)
    {
        for (int i = statement.Length - 1; i >= 0; i--)
        {
            if (statement[i] != "return")
                continue;
            var token = Returns.Read([.. statement.Skip(i + 1).TakeWhile(word => word is not (";" or "return"))], variables).Token;
            if (token.Form != TokenForm.Stop && !token.Text.Contains("ERR", StringComparison.OrdinalIgnoreCase))
                return Yielding(effect, token).Losing(Loss.Steering);
        }

        return effect.Losing(statement.Any(Steers) ? Loss.Steering : Loss.OtherWork);
    }

    /// <summary>Null for a statement that is not understood. A reentrant scanner passes itself as a last argument.</summary>
    private Effect? Apply(string[] statement, Effect effect) => statement switch
    {
        ["BEGIN", var state] => Switch(effect, state),
        ["BEGIN" or "yybegin", "(", var state, ")"] => Switch(effect, state),
        ["yy_push_state", "(", var state, .. [")"] or [",", _, ")"]] => Push(effect, state),
        ["yy_pop_state", "(", .. [")"] or [_, ")"]] => Pop(effect),
        ["yymore", "(", ")"] => effect with { More = true },
        ["yyless" or "yypushback", "(", .. var count, ")"] when effect.Kept is null =>
            Kept(count, givesBack: statement[0] == "yypushback") is { } kept ? effect with { Kept = kept } : null,

        // JFlex has no stack of states, so its users write these two themselves.
        [var name, "(", var state, ")"] when name.EndsWith("pushState", StringComparison.OrdinalIgnoreCase) =>
            Push(effect, state)?.Losing(Loss.OtherWork),
        [var name, "(", ")"] when name.EndsWith("popState", StringComparison.OrdinalIgnoreCase) => Pop(effect)?.Losing(Loss.OtherWork),
        _ => null,
    };

    // A rule pops, switches and pushes in that order, so each call is folded into what came before it.
    private Effect? Switch(Effect effect, string name) =>
        StateNamed(name) is not { } state ? null : effect.Push is null ? effect with { Switch = state } : effect with { Push = state };

    private Effect? Push(Effect effect, string name) =>
        StateNamed(name) is { } state && effect.Push is null ? effect with { Push = state } : null;

    private static Effect? Pop(Effect effect) =>
        effect.Push is not null ? effect with { Push = null } : effect.Pop ? null : effect with { Pop = true, Switch = null };

    private string? StateNamed(string name) => name == "0" ? initial : states.Contains(name) ? name : null;

    /// <summary><c>yyless</c> counts what is kept, and <c>yypushback</c> what is given back.</summary>
    private static KeptText? Kept(string[] count, bool givesBack)
    {
        var (digits, isFromLength) = count switch
        {
            ["yyleng"] or ["yylength", "(", ")"] or ["yytext", "(", ")", ".", "length", "(", ")"] => ("0", true),
            ["yyleng", "-", _] or ["yylength", "(", ")", "-", _] => (count[^1], true),
            [var only] => (only, false),
            _ => ("", false),
        };
        if (!int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
            return null;
        return new(isFromLength == givesBack ? KeptPart.First : KeptPart.AllButLast, number);
    }
}
