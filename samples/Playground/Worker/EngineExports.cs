using System.Runtime.InteropServices.JavaScript;
using System.Text.Json;
using Playground.Engine.Pictures;

namespace Playground.Worker;

/// <summary>What the Web Worker does for the page. Each method but <see cref="Lex"/> returns JSON.</summary>
/// <remarks>Every call brings the rules, because the page may have replaced the worker since the last one.</remarks>
internal static partial class EngineExports
{
    private static readonly Workbench Bench = new();

    [JSExport]
    public static string Import(string text) => Json(Conversions.Import(text));

    [JSExport]
    public static string Build(string rules) => Json(Bench.Build(rules));

    [JSExport]
    public static byte[] Lex(string rules, string text) => TextLexer.Lex(Bench.Load(rules), text).ToBytes();

    [JSExport]
    public static string Check(string rules) => Json(Bench.Load(rules).Check());

    [JSExport]
    public static string ToEnum(string rules) => Json(Conversions.ToEnum(rules));

    [JSExport]
    public static string Draw(string rules, string mode, string kind) => Json(AutomatonPicture.Draw(Bench.Load(rules), mode, kind));

    private static string Json<T>(T? report) => JsonSerializer.Serialize(report, typeof(T), ReportJson.Default);
}
