using Microsoft.AspNetCore.Components;
using Playground.Interop;

namespace Playground.Components;

/// <summary>The page, and the commands in its bar.</summary>
public partial class App
{
    private const string StoredRules = "rules", StoredText = "text";

    private readonly Session _session = new();
    private LinkedEditors? _editors;
    private ViewsPanel? _views;
    private string? _notice;

    /// <summary>The example that the editors hold, until it is edited.</summary>
    private Example? _example;

    private string RulesSummary => _session.Build.Result is { RuleCount: > 0 and var count }
        ? $"{count:N0} {(count == 1 ? "rule" : "rules")}. You can also paste an ANTLR or flex grammar."
        : "Write NAME = pattern, or paste an ANTLR or flex grammar.";

    private string TextSummary => _session.RulesAreBroken && _session.Lex.Result is not null ? "Lexed by the last rules that worked" : "";

    protected override void OnAfterRender(bool firstRender)
    {
        if (!firstRender)
            return;

        _editors = new(_session);
        _editors.Changed += StateHasChanged;
        _editors.Edited += ForgetOrigin;
        _editors.PasteRefused += RefusePaste;
        _session.Changed += ImportPasted;
        Browser.Listen("hashchange", OpenLink);
        Browser.Listen("pagehide", StoreDraft);

        if (Browser.Recall(StoredRules) is { } rules)
            _editors.Load(rules, Browser.Recall(StoredText) ?? "");
        else
            Open(Example.All[0]);
        OpenLink();
    }

    private void ChooseExample(ChangeEventArgs change)
    {
        ForgetOrigin();
        Open(Example.All.First(example => example.Title.Equals(change.Value)));
    }

    private void Open(Example example)
    {
        var (rules, text) = example.Load();
        _editors!.Load(rules, text);
        _example = example;
    }

    private void OpenLink()
    {
        if (Browser.GetFragment() is not { Length: > 0 } link)
            return;

        try
        {
            var (rules, text) = SharedLink.Unpack(link);
            _editors!.Load(rules, text);
            (_example, _notice) = (null, null);
        }
        catch (RefusalException refusal)
        {
            _notice = refusal.Message;
        }

        StateHasChanged();
    }

    private void RefusePaste(Capacity capacity)
    {
        _notice = $"That is too much to paste. This editor takes at most {capacity}.";
        StateHasChanged();
    }

    /// <summary>A pasted grammar replaces all the rules. One with an error stays as it is, so that it can be mended.</summary>
    private void ImportPasted()
    {
        if (_session.Paste is not { IsDue: false, Input: { } grammar, Result: { } import })
            return;
        if (import.Rules is null)
            _editors!.Load(grammar);
        else
            Import(import);
    }

    private void Import(ImportReport import)
    {
        ForgetOrigin();
        _editors!.Load(import.Rules!);
        _notice = $"Imported the {import.Format} grammar." + import.UntranslatedCount switch
        {
            0 => "",
            1 => " One part was not translated, and is marked TODO.",
            var count => $" {count} parts were not translated, and are marked TODO.",
        };
        StateHasChanged();
    }

    /// <summary>After an edit, the editors hold neither the example nor what the address stands for.</summary>
    private void ForgetOrigin()
    {
        (_example, _notice) = (null, null);
        if (Browser.GetFragment() != "")
            Browser.SetFragment("");
    }

    private void StoreDraft()
    {
        var (rules, text) = _editors!.Draft;
        Browser.Store(StoredRules, rules);
        Browser.Store(StoredText, text);
    }

    private async Task Share()
    {
        try
        {
            string address = Browser.SetFragment(SharedLink.Pack(_editors!.Draft));
            _notice = await Browser.Copy(address) ? "Copied a link to these rules and this text." : "The link is in the address bar.";
        }
        catch (RefusalException refusal)
        {
            _notice = refusal.Message;
        }
    }

    private async Task CopyCode()
    {
        await _session.Work;
        if (_session.RulesAreBroken || _session.Code.Result is not { } code)
        {
            _notice = _session.Build.Result?.Import is { Rules: not null }
                ? "Import the grammar first."
                : _session.Code.Refusal ?? "Mend the rules first. They cannot be written as C# while they have errors.";
            return;
        }

        _views!.ShowCode();
        _notice = await Browser.Copy(code)
            ? "Copied the enum. Paste it into a project that has the Lexer.Generator package."
            : "The browser does not allow copying here. Select the enum in the C# panel.";
    }
}
