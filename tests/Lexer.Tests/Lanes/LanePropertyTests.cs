using Lexing.Tests.PropertyTests;
using static Lexing.Tests.Lanes.LaneCases;

namespace Lexing.Tests.Lanes;

/// <summary>
/// Generated and built lexers agree with the reference on spans, UTF-8, streams and documents. On spans that includes checkpoints
/// near and far, eight lexers that take turns, and texts that lie against unreadable memory.
/// </summary>
public class LanePropertyTests
{
    public static IEnumerable<object[]> Cases =>
        from seed in (IEnumerable<int>)Rounds.Seeds from name in All.Keys select new object[] { name, seed };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_input_kind_agrees_with_the_reference(string name, int seed)
    {
        var text = All[name].Text(new(seed));

        var outcome = MixOf(All[name].Grammar).AssertAgrees(text);

        // An early error would leave the later windows untested.
        Assert.InRange(outcome.Error?.Position ?? text.Length, text.Length - 10, text.Length);
    }

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Short_texts_agree_too_once_a_long_one_has_started_the_lanes(int seed)
    {
        var random = new Random(seed);
        foreach (var (grammar, draw) in All.Values.DistinctBy(each => each.Grammar))
        {
            var text = draw(random);
            MixOf(grammar).StartLanes(text);
            for (var round = 0; round < 4; round++)
            {
                var length = random.Next(20, 700);
                MixOf(grammar).AssertAgrees(text[..(char.IsLowSurrogate(text[length]) ? length + 1 : length)]);
            }
        }
    }
}
