using Lexing.Generator.Plan;

namespace Lexing.Generator.Emit;

internal static class StateFields
{
    /// <summary>The fields that a lexer has beside its cursor: only those of the features that it uses.</summary>
    public static IEnumerable<(string Type, string Name, bool OutlivesToken)> Of(LexerPlan lexer)
    {
        var model = lexer.Model;
        yield return (model.KindType, "__kind", false);
        if (lexer.HasChunks)
            yield return (Names.Services + "ChunkWindow", "__chunks", false);
        if (lexer.HasCaptures)
            yield return ("int", "__rule", false);
        if (model.HasCallbacks)
        {
            yield return (model.KindType + "?", "__previousKind", true);
            yield return ("bool", "__isSkipped", false);
        }

        if (lexer.HasModes)
            yield return (Names.Services + "ModeState", "__modes", true);
        if (model.NewlineKind is not null)
            yield return (Names.Services + "Layout", "__layout", true);
    }
}
