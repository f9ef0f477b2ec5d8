using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Lexing.Generator.Model;

/// <summary>A member of the enum of token kinds.</summary>
/// <param name="Name">Null where code cannot name it: the name is not typed yet, or the member is obsolete.</param>
/// <param name="Value">Its number, which stands in for the name. Null where there is a name.</param>
internal sealed record KindMember(string? Name, decimal? Value)
{
    public static KindMember Of(IFieldSymbol member)
    {
        // Naming an obsolete member can be an error, which no pragma turns off.
        bool isObsolete = member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(ObsoleteAttribute));
        return member.Name.Length > 0 && !isObsolete
            ? new(member.Name, Value: null)
            : new(Name: null, Convert.ToDecimal(member.ConstantValue, CultureInfo.InvariantCulture));
    }
}
