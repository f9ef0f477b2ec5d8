namespace Playground.BrowserTests;

public sealed class HostileInputTests(Site site) : IClassFixture<Site>
{
    [Fact]
    public async Task Markup_stays_text_in_the_page_and_in_a_shared_link()
    {
        const string Markup = "<img src=x onerror=alert(1)><script>alert(2)</script>";
        const string Rules = $"literal Tag = {Markup}\nliteral Twin = {Markup}\nRest = (?s)[^<]+";
        const string Text = $"\uFEFF{Markup}[a](javascript:alert(3)) 😀\u2028&amp;";
        await using var author = await Tab.Open(site);
        await author.Paste(author.Rules, Rules);
        await author.Paste(author.Text, Text);
        await author.Click("Share");
        await Expect(author.Notice).ToContainTextAsync("Copied a link");

        await using var reader = await Tab.Open(site, await author.Clipboard());

        await Expect(reader.Texts).ToHaveTextAsync([Markup, @"[a](javascript:alert(3)) 😀\u2028&amp;"]);
        await Expect(reader.Rules.Locator(".problem")).ToContainTextAsync([Markup]);
        await Expect(reader.Page.Locator("main :is(img, script, a)")).ToHaveCountAsync(0);
        Assert.Equal((Rules, Text), (await Tab.Content(reader.Rules), await Tab.Content(reader.Text)));

        await reader.Page.GotoAsync(reader.Page.Url[..^20]);
        await Expect(reader.Notice).ToContainTextAsync("This link is damaged");
        Assert.Equal(Text, await Tab.Content(reader.Text));
    }

    [Fact]
    public async Task A_rule_that_never_ends_is_stopped_and_the_page_goes_on()
    {
        await using var tab = await Tab.Open(site);

        // One match takes for ever.
        await tab.Paste(tab.Text, new string('a', 60));
        await tab.Paste(tab.Rules, @"Evil = (a|aa)+\1b");
        await Expect(tab.Text.Locator(".problem")).ToContainTextAsync(["Evil"]);

        // Each match is quick, but there are too many. The page answers meanwhile.
        await tab.Paste(tab.Text, string.Concat(Enumerable.Repeat(new string('a', 18) + "\n", 50_000)));
        await tab.Click("Help");
        await Expect(tab.Page.Locator("main[aria-busy=true] .syntax")).ToBeVisibleAsync();
        await Expect(tab.Text.Locator(".problem")).ToContainTextAsync(["Lexing the text took more than 15 seconds, and was stopped."]);

        // A new worker takes over.
        await tab.Paste(tab.Text, "aab");
        await Expect(tab.Kinds).ToHaveTextAsync(["Evil"]);
    }

    [Fact]
    public async Task A_megabyte_of_text_is_lexed_and_more_is_refused()
    {
        await using var tab = await Tab.Open(site);
        string manyLines = string.Concat(Enumerable.Repeat("let x = 1\n", 50_000));
        string longLine = manyLines.Replace('\n', ' ');

        await tab.Paste(tab.Text, manyLines + longLine + "last");
        await Expect(tab.Tokens.Locator(".summary")).ToContainTextAsync("of 400,001");
        await Expect(tab.SelectedText).ToHaveTextAsync("last");
        await Expect(tab.Text.Locator(".hue-1").Last).ToHaveTextAsync("last");

        await tab.Press("Control+V");
        await Expect(tab.Notice).ToContainTextAsync("at most 2,000,000 characters");
    }
}
