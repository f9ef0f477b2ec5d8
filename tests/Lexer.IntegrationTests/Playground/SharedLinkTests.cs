using System.Buffers.Text;
using System.IO.Compression;
using Playground.Engine;

namespace Lexing.IntegrationTests;

public sealed class SharedLinkTests
{
    private static readonly Draft Awkward = new("A = <script>&#%\\\"", "\uFEFF\0\r\n\uD800 😀\u2028");

    [Fact]
    public void Any_text_comes_back_from_a_link_that_needs_no_escaping()
    {
        string link = SharedLink.Pack(Awkward);

        Assert.Matches("^v1:[-_0-9A-Za-z]+$", link);
        Assert.Equal(Awkward, SharedLink.Unpack(link));
    }

    [Fact]
    public void A_link_that_was_shared_earlier_still_opens() =>
        Assert.Equal(new("A = a+", "aa"), SharedLink.Unpack("v1:eJxjY2BgcGRQYLAF4kQGbQYmID8RCAEWHAIV"));

    [Fact]
    public void A_damaged_link_is_refused_and_never_gives_another_text()
    {
        string link = SharedLink.Pack(Awkward);
        var cut = Enumerable.Range(0, link.Length).Select(length => link[..length]);
        var changed = Enumerable.Range(0, link.Length).SelectMany(_ => "A_%", (index, c) => $"{link[..index]}{c}{link[(index + 1)..]}");

        Assert.All(cut.Concat(changed), damaged =>
        {
            var error = Record.Exception(() => Assert.Equal(Awkward, SharedLink.Unpack(damaged)));
            Assert.True(error is null or RefusalException, error?.ToString());
        });
    }

    [Theory]
    [InlineData(int.MaxValue)]
    [InlineData(-1)]
    [InlineData(0)]
    public void A_link_that_inflates_past_the_limits_is_refused_before_it_does(int declaredLength)
    {
        using var packed = new MemoryStream();
        using (var writer = new BinaryWriter(new ZLibStream(packed, CompressionLevel.Optimal)))
        {
            writer.Write(declaredLength);
            writer.Write(new byte[20_000_000]);
        }

        string link = "v1:" + Base64Url.EncodeToString(packed.ToArray());
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Throws<RefusalException>(() => SharedLink.Unpack(link));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }

    [Fact]
    public void A_link_that_would_not_open_is_not_made()
    {
        Assert.Throws<RefusalException>(() => SharedLink.Pack(new("", new Random(1).GetHexString(1_000_000))));
        Assert.Throws<RefusalException>(() => SharedLink.Pack(new("", new string('a', Limits.Text.Length + 1))));
        Assert.Throws<RefusalException>(() => SharedLink.Pack(new("", new string('\r', Limits.Text.Lines))));
    }
}
