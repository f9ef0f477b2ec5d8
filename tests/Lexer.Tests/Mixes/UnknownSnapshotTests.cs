using System.Text.RegularExpressions;
using Lexing.Core.Compiled;
using Lexing.Tests.Reference;

namespace Lexing.Tests.Mixes;

/// <summary>A library may have been compiled with a generator whose snapshots this runtime cannot read.</summary>
public class UnknownSnapshotTests
{
    [Fact]
    public void The_runtime_then_compiles_the_patterns()
    {
        RandomMix[] drawn =
        [
            new(new(1), 0, LineStructure.Indentation, []),
            new(new(2), 4, LineStructure.Indentation, [.. Ingredients.OnRegex, .. Ingredients.Guarded, .. Ingredients.ActingOnModes]),
        ];
        var replaced = 0;

        var mixes = Mix.Compile([.. drawn.Select(each => each.Grammar)], bothEngines: index => index == 1, ReplaceSnapshot);

        // The first grammar has a lexer for UTF-8 too, and the second one on the regex engine.
        Assert.Equal(4, replaced);
        foreach (var (texts, mix) in drawn.Zip(mixes))
        {
            mix.AssertAgrees(texts.LongText(mix.Reference));
            for (var round = 0; round < 20; round++)
            {
                mix.AssertAgrees(texts.ShortText());
            }
        }

        // It holds the next version's number and nothing else, so a runtime that read on would throw.
        string ReplaceSnapshot(string file) => Regex.Replace(file, "(?s)Snapshot = \"\"\".*?\"\"\";", _ =>
        {
            replaced++;
            return $"Snapshot = \"{(char)(Snapshot.FinalDigitZero + Snapshot.Version + 1)}\";";
        });
    }
}
