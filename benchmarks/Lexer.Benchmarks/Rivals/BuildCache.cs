using System.Reflection;
using System.Security.Cryptography;
using System.Text;

namespace Lexing.Benchmarks.Rivals;

/// <summary>Keeps each rival, with its sources, in a folder named after all that went into it.</summary>
internal static class BuildCache
{
    public static readonly string Root =
        typeof(BuildCache).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "Artifacts").Value!;

    public static string Folder(string name, string[] inputs, Action<string> build)
    {
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', inputs))), 0, 8);
        var folder = Path.Combine(Root, $"{name}-{hash}");
        var finished = Path.Combine(folder, "finished");
        if (!File.Exists(finished))
        {
            Console.Error.WriteLine($"Building {folder}");
            Directory.CreateDirectory(folder);
            build(folder);
            File.WriteAllText(finished, "");
        }

        return folder;
    }
}
