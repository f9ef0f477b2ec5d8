namespace Playground.BrowserTests;

public sealed class EverydayTests(Site site) : IClassFixture<Site>
{
    [Fact]
    public async Task Tokens_follow_the_typing_and_are_linked_to_the_text_both_ways()
    {
        await using var tab = await Tab.Open(site);

        await tab.Paste(tab.Text, "let x");
        await tab.Page.Keyboard.TypeAsync("y = 42");
        await Expect(tab.Texts).ToHaveTextAsync(["let", "xy", "=", "42"]);
        await Expect(tab.Kinds).ToHaveTextAsync(["Let", "Name", "Operator", "Number"]);
        await Expect(tab.Text.Locator(".hue-1")).ToHaveTextAsync("xy");
        await Expect(tab.Rules.Locator(".hue-1")).ToHaveTextAsync("Name");

        await tab.Text.Locator(".hue-1").ClickAsync();
        await Expect(tab.SelectedText).ToHaveTextAsync("xy");

        await tab.Texts.Last.ClickAsync();
        await Expect(tab.SelectedText).ToHaveTextAsync("42");
        await tab.Press("Shift+Tab");
        await tab.Page.Keyboard.TypeAsync("7");
        await Expect(tab.Texts).ToHaveTextAsync(["let", "xy", "=", "742"]);

        await tab.Page.ReloadAsync();
        await Expect(tab.Texts).ToHaveTextAsync(["let", "xy", "=", "742"]);
    }

    [Fact]
    public async Task Mistakes_regexes_and_unmatched_text_are_explained()
    {
        await using var tab = await Tab.Open(site);

        await tab.Choose("Example", "Common mistakes");
        await Expect(tab.Rules.Locator(".squiggly-warning")).ToHaveCountAsync(3);
        await Expect(tab.Rules.Locator(".problem", new() { HasText = "LEX004" })).ToContainTextAsync("\"if\"");
        await Expect(tab.Text.Locator(".problem")).ToContainTextAsync(["The String that starts here is not closed"]);
        await Expect(tab.Text.Locator(".squiggly-error").First).ToBeVisibleAsync();
        await tab.Settled();
        await tab.Screenshot("mistakes.png");

        await tab.Rules.Locator(".problem", new() { HasText = "LEX003" }).ClickAsync();
        await tab.Page.Keyboard.TypeAsync("+");
        await Expect(tab.Rules.Locator(".problem")).ToHaveCountAsync(2);
        await tab.Settled();
        await tab.Press("F8");
        await Expect(tab.Rules.Locator(".marker-widget")).ToContainTextAsync("Keyword never wins");

        await tab.Choose("Example", "Searching a log");
        await Expect(tab.Rules.Locator(".problem")).ToContainTextAsync(["because it has a backreference"]);
        await Expect(tab.Rules.Locator(".marker-widget")).ToBeHiddenAsync();

        // While a pattern is invalid, the last tokens stay.
        await tab.Paste(tab.Rules, "A = [z-a]");
        await Expect(tab.Rules.Locator(".problem")).ToContainTextAsync(["reverse order"]);
        await Expect(tab.Rules.Locator(".squiggly-error")).ToHaveCountAsync(1);
        await Expect(tab.Kinds.First).ToHaveTextAsync("Time");
        await tab.Click("Copy as C#");
        await Expect(tab.Notice).ToContainTextAsync("Mend the rules first");
    }

    [Fact]
    public async Task The_automaton_is_drawn_by_mode_and_by_kind()
    {
        await using var tab = await Tab.Open(site);

        // The arrow keys can go on through the examples, since loading one leaves the focus alone.
        await tab.Press("Tab", "ArrowDown", "ArrowDown");
        await tab.Choose("Mode", "String");
        await Expect(tab.Views.Locator(".state text", new() { HasText = "HoleStart" })).ToBeVisibleAsync();

        await tab.Choose("Kind", "Escape");
        await Expect(tab.Views.Locator(".state text")).ToHaveTextAsync(["start", "", "Escape"]);
        await Expect(tab.Views.Locator(".arrow text")).ToHaveTextAsync([@"[\\]", @"[^\n]"]);
    }

    [Fact]
    public async Task A_pasted_grammar_is_imported_and_can_be_copied_as_csharp()
    {
        await using var tab = await Tab.Open(site);
        await tab.Paste(tab.Text, "1.5 ab");

        await tab.Paste(tab.Rules, "lexer grammar L;\nREAL_NUMBER: [0-9] | [0-9] '.' [0-9];\nID: [a-z]+;\nWS: ' ' -> skip;\n");
        await Expect(tab.Notice).ToContainTextAsync("Imported the ANTLR grammar.");
        await Expect(tab.Kinds).ToHaveTextAsync(["RealNumber", "Id"]);

        await tab.Paste(tab.Rules, "%%\n[0-9.]+ return DIGITS;\n[a-z]+ { count++; return WORD; }\n\" \" ;\n");
        await Expect(tab.Notice).ToContainTextAsync("Imported the flex grammar. One part was not translated");
        await Expect(tab.Kinds).ToHaveTextAsync(["Digits", "Word"]);

        await tab.Click("Copy as C#");
        await Expect(tab.Notice).ToContainTextAsync("Copied the enum");
        Assert.Matches(@"(?s)enum Syntax.*TokenPattern.*Digits", await tab.Clipboard());

        await tab.Paste(tab.Rules, "lexer grammar L;\nA: (;\n");
        await Expect(tab.Rules.Locator(".problem")).ToContainTextAsync(["This ANTLR grammar cannot be imported."]);

        await tab.Choose("Example", "Import from flex");
        await tab.Click("Copy as C#");
        await Expect(tab.Notice).ToContainTextAsync("Import the grammar first.");
        await tab.Click("Import it");
        await Expect(tab.Kinds.First).ToHaveTextAsync("Section");
    }

    [Fact]
    public async Task It_works_by_keyboard_in_light_and_dark_and_in_a_narrow_window()
    {
        await using var tab = await Tab.Open(site);
        await tab.Settled();
        await Expect(tab.Rules).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
        await tab.Screenshot("light.png");

        string[] stops = ["Example", "Share", "Copy as C#", "Light or dark", "Rules", "Line ends", "Text", "Tokens"];
        foreach (string stop in stops)
        {
            await tab.Press("Tab");
            Assert.Equal(stop, await tab.Focused());
        }

        await tab.Press("ArrowDown", "ArrowDown", "ArrowUp");
        await Expect(tab.SelectedText).ToHaveTextAsync("radius");
        await tab.Press("End");
        await Expect(tab.SelectedText).ToBeInViewportAsync();

        await tab.Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await Expect(tab.Rules).ToHaveCSSAsync("background-color", "rgb(22, 26, 35)");
        await Expect(tab.Rules.Locator(".monaco-editor")).ToHaveCSSAsync("background-color", "rgb(22, 26, 35)");
        await tab.Screenshot("dark.png");

        await tab.Page.SetViewportSizeAsync(360, 700);
        await tab.Click("Light or dark");
        await Expect(tab.Rules).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
        await Expect(tab.Text).ToHaveCSSAsync("width", "344px");
        await Expect(tab.Page.Locator("html")).ToHaveJSPropertyAsync("scrollWidth", 360);
        await tab.Screenshot("narrow.png");
    }
}
