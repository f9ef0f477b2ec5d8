using Lexing.Fuzz;
using SharpFuzz;

switch (args)
{
    case ["instrument", .. var assemblies]:
        // Makes each assembly report the branches that it takes to the fuzzer.
        foreach (string path in assemblies)
            Fuzzer.Instrument(path, _ => true, Options.Value);
        return 0;

    case ["fuzz", var name] when Targets.All.TryGetValue(name, out var target):
        Fuzzer.OutOfProcess.Run(stream => target(ReadAll(stream)));
        return 0;

    case ["replay", var name, .. var files] when Targets.All.TryGetValue(name, out var target):
        bool[] passed = [.. files.Select(file => Replay(target, file))];
        return passed.Contains(false) ? 1 : 0;

    default:
        Console.Error.WriteLine("Usage: Lexer.Fuzz instrument DLL... | fuzz TARGET | replay TARGET FILE...");
        Console.Error.WriteLine($"The targets are: {string.Join(", ", Targets.All.Keys)}");
        return 2;
}

static byte[] ReadAll(Stream stream)
{
    using var copy = new MemoryStream();
    stream.CopyTo(copy);
    return copy.ToArray();
}

static bool Replay(Action<byte[]> target, string file)
{
    try
    {
        target(File.ReadAllBytes(file));
        return true;
    }
    catch (Exception error)
    {
        Console.WriteLine($"{file}: {error}");
        return false;
    }
}
