using System.Text.Json.Serialization;

namespace Playground.Engine.Reports;

/// <summary>Reports cross from the worker to the page as JSON.</summary>
[JsonSerializable(typeof(BuildReport))]
[JsonSerializable(typeof(ImportReport))]
[JsonSerializable(typeof(LexReport))]
[JsonSerializable(typeof(Drawing))]
[JsonSerializable(typeof(Problem[]))]
[JsonSerializable(typeof(Reply<string>))]
public sealed partial class ReportJson : JsonSerializerContext;
