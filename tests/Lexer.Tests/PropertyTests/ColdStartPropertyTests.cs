using Lexing.CompilerServices;
using Lexing.Generator.Plan;
using Lexing.Tests.Harness;

namespace Lexing.Tests.PropertyTests;

[CollectionDefinition(nameof(ColdStartPropertyTests), DisableParallelization = true)]
[Collection(nameof(ColdStartPropertyTests))]
public class ColdStartPropertyTests
{
    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Before_vectors_pay_languages_lex_as_the_reference_does(int seed)
    {
        VectorSwitch.TurnOff();
        try
        {
            var probes = OptimizationPropertyTests.CheckLanguages(seed + 1000, Optimizations.All, count: 8);

            Assert.False(Vectors.Pay);
            Assert.Contains(probes, probe => probe.File.Contains("class Chunks", StringComparison.Ordinal));
        }
        finally
        {
            VectorSwitch.TurnOn();
        }
    }
}
