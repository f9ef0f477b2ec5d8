using System.Collections.Concurrent;
using Lexing.Tests.PropertyTests;
using Lexing.Tests.Reference;

namespace Lexing.Tests.Mixes;

/// <summary>Random grammars that mix callbacks, layout, modes and regex rules give the reference's tokens on every input kind.</summary>
public class MixPropertyTests
{
    private const int ShortTexts = 100;

    private static readonly Ingredient[] Callbacks = [.. Ingredients.Guarded, .. Ingredients.Acting, .. Ingredients.ActingOnModes];

    /// <summary>Each grammar's layout, and how many regex rules and callbacks it has.</summary>
    private static readonly (LineStructure Lines, int Regexes, int Callbacks)[] Recipes =
    [
        (LineStructure.Indentation, 0, 0), (LineStructure.Indentation, 0, 0), (LineStructure.Indentation, 2, 0),
        (LineStructure.Indentation, 2, 0), (LineStructure.Newlines, 0, 0), (LineStructure.None, 1, 10),
        (LineStructure.None, 0, 2), (LineStructure.Newlines, 1, 10), (LineStructure.Indentation, 1, 9),
        (LineStructure.Indentation, 0, 10), (LineStructure.Indentation, 1, 9), (LineStructure.Indentation, 0, 10),
    ];

    private static readonly ConcurrentDictionary<int, (RandomMix Texts, Mix Mix)[]> BySeed = new();

    public static IEnumerable<object[]> Cases =>
        from seed in (IEnumerable<int>)Rounds.Seeds from index in Enumerable.Range(0, Recipes.Length) select new object[] { seed, index };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_input_kind_agrees_with_the_reference(int seed, int index)
    {
        var (texts, mix) = BySeed.GetOrAdd(seed, Compile)[index];
        for (var round = 0; round < ShortTexts; round++)
        {
            mix.AssertAgrees(texts.ShortText());
        }

        // Callbacks that count or look at their place can still bring an early error. Such a text would test too little.
        var longText = Enumerable.Range(0, 20).Select(_ => texts.LongText(mix.Reference))
            .First(text => mix.Reference.Lex(text).Error is not { Position: < 10_000 });
        mix.AssertAgrees(longText);
    }

    private static (RandomMix, Mix)[] Compile(int seed)
    {
        var mixes = Draw(seed);
        return [.. mixes.Zip(Mix.Compile([.. mixes.Select(mix => mix.Grammar)], bothEngines: index => index % 6 == (seed + 2) % 6))];
    }

    private static RandomMix[] Draw(int seed)
    {
        var random = new Random(seed);
        var (regexes, callbacks) = (Deck(random, Ingredients.OnRegex), Deck(random, Callbacks));
        var drawn = Recipes.Select((recipe, index) =>
            new RandomMix(new(random.Next()), index + seed, recipe.Lines, [.. regexes(recipe.Regexes), .. callbacks(recipe.Callbacks)]));
        return [.. drawn];
    }

    /// <summary>Deals from one shuffled pack after another, so that every ingredient is used.</summary>
    private static Func<int, IEnumerable<Ingredient>> Deck(Random random, Ingredient[] ingredients)
    {
        var deck = new Queue<Ingredient>();
        return count =>
        {
            while (deck.Count < count)
            {
                ingredients.OrderBy(_ => random.Next()).ToList().ForEach(deck.Enqueue);
            }

            return Enumerable.Range(0, count).Select(_ => deck.Dequeue()).Distinct().ToList();
        };
    }
}
