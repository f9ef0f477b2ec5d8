using System.Runtime.InteropServices.JavaScript;
using System.Text.Json;
using Playground.Worker;

namespace Playground.Interop;

/// <summary>
/// The page's end of the Web Worker, which runs a second .NET runtime. Rules never run on the page's thread, so whatever they do,
/// the page can end the worker and start another. It takes one call at a time.
/// </summary>
internal static partial class EngineWorker
{
    public const string Module = "engine";

    /// <summary>How long a call that nobody waits for may go on. Starting a new worker takes about as long.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    public static Task<Reply<ImportReport>?> Import(string text, CancellationToken outdated) =>
        Ask("Importing the grammar", nameof(EngineExports.Import), [text], ReadJson<ImportReport>, outdated);

    public static Task<Reply<BuildReport>?> Build(string rules, CancellationToken outdated) =>
        Ask("Building the rules", nameof(EngineExports.Build), [rules], ReadJson<BuildReport>, outdated);

    public static Task<Reply<LexReport>?> Lex(Draft draft, CancellationToken outdated) =>
        Ask("Lexing the text", nameof(EngineExports.Lex), [draft.Rules, draft.Text], ReadTokens, outdated);

    public static Task<Reply<Problem[]>?> Check(string rules, CancellationToken outdated) =>
        Ask("Looking for mistakes", nameof(EngineExports.Check), [rules], ReadJson<Problem[]>, outdated);

    public static async Task<Reply<string>?> ToEnum(string rules, CancellationToken outdated)
    {
        var reply = await Ask("Writing the enum", nameof(EngineExports.ToEnum), [rules], ReadJson<Reply<string>>, outdated);
        return reply is null ? null : reply.Result ?? new(null, reply.Refusal);
    }

    public static Task<Reply<Drawing>?> Draw(Scope scope, CancellationToken outdated) =>
        Ask("Drawing the automaton", nameof(EngineExports.Draw), [scope.Rules, scope.Mode, scope.Kind], ReadJson<Drawing>, outdated);

    /// <summary>Null if the call was outdated and had to be stopped.</summary>
    private static async Task<Reply<T>?> Ask<T>(
        string activity, string method, string[] arguments, Func<JSObject, T?> read, CancellationToken outdated)
        where T : class
    {
        using var abandoned = new CancellationTokenSource();
        try
        {
            await Ready();
            using var registration = outdated.Register(() => abandoned.CancelAfter(Grace));
            using var message = await Call(method, Array.ConvertAll(arguments, JsText.Padded)).WaitAsync(Limits.Deadline, abandoned.Token);
            return new(read(message));
        }
        catch (Exception error) when (error is OperationCanceledException or TimeoutException or JSException)
        {
            Terminate();
            return error switch
            {
                TimeoutException => new(null, $"{activity} took more than {Limits.Deadline.TotalSeconds} seconds, and was stopped."),
                JSException => new(null, $"{activity} failed: {error.Message}"),
                _ => null,
            };
        }
    }

    private static T? ReadJson<T>(JSObject message) =>
        (T?)JsonSerializer.Deserialize(message.GetPropertyAsString("result")!, typeof(T), ReportJson.Default);

    private static LexReport ReadTokens(JSObject message) => LexReport.FromBytes(message.GetPropertyAsByteArray("result"));

    /// <summary>Starts a worker if none is running.</summary>
    [JSImport("ready", Module)]
    private static partial Task Ready();

    [JSImport("call", Module)]
    private static partial Task<JSObject> Call(string method, string[] arguments);

    [JSImport("terminate", Module)]
    private static partial void Terminate();
}
