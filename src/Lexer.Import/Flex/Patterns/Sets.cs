using System.Collections.Concurrent;
using System.Text;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;
using Lexing.Import.Patterns;

namespace Lexing.Import.Flex;

/// <summary>Combines classes. A result keeps the author's spelling where a class can, and otherwise lists its ranges.</summary>
internal static class Sets
{
    public static readonly CharSet All = CharSet.Range(0, CharacterSet.MaxCodePoint);

    private static readonly ConcurrentDictionary<string, CharSet> Properties = [];

    /// <summary>Each capital letter with its small one. No letter past the second plane has case.</summary>
    private static readonly Lazy<int[][]> CasePairs = new(() =>
    [
        .. Enumerable.Range(0, 0x20000).Where(Rune.IsValid)
            .Select(code => new[] { code, Rune.ToLowerInvariant(new(code)).Value })
            .Where(pair => pair[0] != pair[1]),
    ]);

    /// <summary>The set of the ranges whose ends are a text's characters, two by two: <c>"az__"</c> gives <c>[a-z_]</c>.</summary>
    public static CharacterSet Between(string ends, params string[] properties) =>
        new([.. ends.Chunk(2).Select(pair => new CodePointRange(pair[0], pair[1]))], properties);

    public static CharacterSet Negate(CharacterSet set) => set with { IsNegated = !set.IsNegated };

    public static CharacterSet Union(List<CharacterSet> sets) =>
        sets is [var only] ? only
        : sets.Exists(set => set.IsNegated) ? Of(CharSet.UnionOf(sets.Select(MembersOf)))
        : CharacterSet.UnionOf(sets);

    public static CharacterSet Except(CharacterSet left, CharacterSet right) =>
        left.IsNegated && !right.IsNegated ? Negate(Union([Negate(left), right])) : Of(MembersOf(left).Except(MembersOf(right)));

    public static CharacterSet Intersect(CharacterSet left, CharacterSet right) => Except(left, Negate(right));

    public static CharacterSet WithOtherCases(CharacterSet set)
    {
        var members = MembersOf(set);
        var letters = CasePairs.Value.Where(pair => members.Contains(pair[0]) != members.Contains(pair[1])).SelectMany(pair => pair);
        var added = CharSet.UnionOf(letters.Select(letter => CharSet.Range(letter, letter))).Except(members);
        return added.IsEmpty ? set : Union([set, Of(added)]);
    }

    /// <summary>A pattern cannot spell a class with nothing in it.</summary>
    public static Element ToElement(CharacterSet set) =>
        set is not { Ranges: [], Properties: [] } ? set : set.IsNegated ? new AnyCharacter() : Element.Never;

    public static Element ToElement(CharSet members) =>
        members.Ranges is [var only] && only.First == only.Last ? new Literal(CharacterSet.TextOf(only.First)) : ToElement(Of(members));

    private static CharacterSet Of(CharSet members)
    {
        bool isNegated = members.Ranges is [.., { Last: CharacterSet.MaxCodePoint }];
        var listed = isNegated ? All.Except(members) : members;
        return new([.. listed.Ranges.Select(range => new CodePointRange(range.First, range.Last))], [], isNegated);
    }

    /// <summary>The members as plain ranges, with each property looked up in this process's Unicode tables.</summary>
    public static CharSet MembersOf(CharacterSet set)
    {
        var ranges = set.Ranges.Select(range => CharSet.Range(range.First, range.Last));
        var listed = CharSet.UnionOf([.. ranges, .. set.Properties.Select(property => Properties.GetOrAdd(property, LookUp))]);
        return set.IsNegated ? All.Except(listed) : listed;
    }

    private static CharSet LookUp(string property)
    {
        var spec = new RuleSpec("", property, IsLiteral: false, default, Skip: false) { CodePoints = true };
        var set = ((SetNode)new Rule(spec, index: 0, rank: 0, new Fragments([])).Root).Set;
        var members = Enumerable.Range(0, CharacterSet.MaxCodePoint + 1).Where(set.Contains);
        return CharSet.FromAscending(members.Select(member => new CharRange(member, member, CharSet.AllCategories)));
    }
}
