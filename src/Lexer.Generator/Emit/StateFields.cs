using Lexing.Generator.Plan;

namespace Lexing.Generator.Emit;

internal static class StateFields
{
    /// <summary>The fields that a lexer has beside its cursor: only those of the features that it uses.</summary>
    public static IEnumerable<(string Type, string Name)> Of(LexerPlan lexer)
    {
        var model = lexer.Model;
        yield return (model.KindType, "__kind");
        if (lexer.HasCaptures)
            yield return ("int", "__rule");
        if (model.HasCallbacks)
        {
            yield return (model.KindType + "?", "__previousKind");
            yield return ("bool", "__isSkipped");
        }

        if (lexer.HasModes)
            yield return (Names.Services + "ModeState", "__modes");
        if (model.NewlineKind is not null)
            yield return (Names.Services + "Layout", "__layout");
    }
}
