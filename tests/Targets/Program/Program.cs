using System.Runtime.InteropServices;
using Targets;

await Examples.Run();
await LongTexts.Run();

// .ci/targets reads this line, to see that the program ran where it was meant to.
Console.WriteLine($"{Check.Failures} failures in {Check.Count} checks on {RuntimeInformation.ProcessArchitecture} "
    + RuntimeInformation.FrameworkDescription);
return Check.Failures == 0 ? 0 : 1;
