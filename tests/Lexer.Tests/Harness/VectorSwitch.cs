using System.Reflection;
using System.Runtime.CompilerServices;
using Lexing.CompilerServices;

namespace Lexing.Tests.Harness;

/// <summary>A process lexes its first few kilobytes without vectors. Tests choose, so that one that runs alone meets them too.</summary>
internal static class VectorSwitch
{
    [ModuleInitializer]
    public static void TurnOn() => SetUnitsSeen(int.MaxValue);

    public static void TurnOff() => SetUnitsSeen(int.MinValue);

    private static void SetUnitsSeen(int count) =>
        typeof(Vectors).GetField("s_unitsSeen", BindingFlags.NonPublic | BindingFlags.Static)!.SetValue(null, count);
}
