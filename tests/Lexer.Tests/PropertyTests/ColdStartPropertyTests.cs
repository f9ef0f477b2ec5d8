using Lexing.CompilerServices;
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
            LanguagePropertyTests.CheckLanguages(seed + 1000, count: 4);

            Assert.False(Vectors.Pay);
        }
        finally
        {
            VectorSwitch.TurnOn();
        }
    }
}
