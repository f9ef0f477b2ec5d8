using Playground.Interop;

namespace Playground;

/// <summary>The part of an automaton to draw: one mode, and in it one kind, or all if <paramref name="Kind"/> is empty.</summary>
public sealed record Scope(string Rules, string Mode, string Kind);

/// <summary>Keeps the worker's replies up to date with the rules and the text, the most urgent first.</summary>
public sealed class Session
{
    private readonly IQuery[] _queries;
    private string _rules = "", _text = "", _chosenMode = "", _chosenKind = "";
    private string? _pasted;

    /// <summary>The latest rules without errors. They go on lexing while the user is halfway through a pattern.</summary>
    private string? _sound;

    public Session() => _queries = [Paste, Build, Lex, Check, Code, Drawing];

    /// <summary>Raised when work begins, and after each reply.</summary>
    public event Action? Changed;

    /// <summary>For a text that was just pasted among the rules. It has a result only if that text is another tool's grammar.</summary>
    public Query<string, ImportReport> Paste { get; } = new(EngineWorker.Import);

    public Query<string, BuildReport> Build { get; } = new(EngineWorker.Build);

    public Query<Draft, LexReport> Lex { get; } = new(EngineWorker.Lex);

    public Query<string, Problem[]> Check { get; } = new(EngineWorker.Check);

    public Query<string, string> Code { get; } = new(EngineWorker.ToEnum);

    public Query<Scope, Drawing> Drawing { get; } = new(EngineWorker.Draw);

    /// <summary>Completes when every reply is up to date.</summary>
    public Task Work { get; private set; } = Task.CompletedTask;

    public bool IsBusy => Array.Exists(_queries, query => query.IsDue);

    /// <summary>Whether the rules in the editor could not be built, so that the other replies are for older ones.</summary>
    public bool RulesAreBroken => Build.Result is not { IsUsable: true };

    public Problem[] RuleProblems => (RulesAreBroken ? Build.Result?.Errors : Check.Result) ?? [];

    public Problem[] TextProblems => Lex.Result?.Problems ?? [];

    public void SetRules(string rules) => Update(() => (_rules, _pasted) = (rules, null));

    public void SetText(string text) => Update(() => _text = text);

    public void NotePaste(string text) => Update(() => _pasted = text);

    public void Choose(string mode, string kind) => Update(() => (_chosenMode, _chosenKind) = (mode, kind));

    /// <summary>Forgets the rules, since unrelated ones take their place.</summary>
    public void Reset() => Update(() => (_sound, _pasted, _chosenMode, _chosenKind) = (null, null, "", ""));

    private void Update(Action change)
    {
        change();
        Plan();
        if (Work.IsCompleted)
            Work = Run();
    }

    private void Plan()
    {
        Paste.Want(_pasted);
        Build.Want(_rules);
        if (Build is { IsDue: false, Result.IsUsable: true })
            _sound = _rules;

        Lex.Want(_sound is null ? null : new(_sound, _text));
        Check.Want(_sound);
        Code.Want(_sound);
        Drawing.Want(_sound is null ? null : new(_sound, _chosenMode, _chosenKind));
    }

    private async Task Run()
    {
        // An example changes the rules and the text in one turn, so wait for both.
        await Task.Yield();
        Changed?.Invoke();
        while (Array.Find(_queries, query => query.IsDue) is { } query)
        {
            await query.Run();
            Plan();
            Changed?.Invoke();
        }
    }
}
