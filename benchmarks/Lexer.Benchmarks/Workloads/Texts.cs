using System.Buffers;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Lexing.Benchmarks.Workloads;

/// <summary>Real text from the machine's packages, file by file.</summary>
internal static class Texts
{
    public static string[] C()
    {
        // -M lists the path of every header that the compiler reads.
        var header = Tool.Gxx.Run(AppContext.BaseDirectory, "-x", "c++", "-M", "-include", "utility", "/dev/null")
            .Split([' ', '\n'])
            .FirstOrDefault(path => path.EndsWith("/bits/stl_pair.h", StringComparison.Ordinal));
        var bits = Path.GetDirectoryName(header) ?? throw new BenchmarkException("The installed g++ does not use libstdc++.");
        return Read(Directory.GetFiles(bits, "*.tcc").Concat(Directory.GetFiles(bits, "stl_*.h")));
    }

    public static string[] Json()
    {
        var sdks = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../../sdk");
        var sdk = Directory.GetDirectories(sdks).Max(StringComparer.Ordinal)!;
        var isoCodes = Find("/usr/share/iso-codes/json", "*.json", "iso-codes");
        var files = Read([.. Directory.GetFiles(sdk, "*.json", SearchOption.AllDirectories), .. isoCodes]);
        return [.. files.Distinct().Where(file => Minify(file) is not null)];
    }

    public static string[] MinifiedJson() => [.. Json().Select(file => Minify(file)!)];

    public static string[] Python()
    {
        var library = Path.GetDirectoryName(Find("/usr/lib", "argparse.py", "python3", folders: "python3.*").Max(StringComparer.Ordinal))!;
        return Read(Directory.GetFiles(library, "*.py").Where(path => Path.GetFileName(path)[0] is >= 'a' and <= 'l'));
    }

    // pgTAP's other scripts repeat parts of its main one.
    public static string[] Sql() => Read(
    [
        .. Find("/usr/share/postgresql", "*.sql", "postgresql").Where(path => !path.Contains("pgtap", StringComparison.Ordinal)),
        Find("/usr/share/postgresql", "pgtap--?.?.?.sql", "pgtap").Max(StringComparer.Ordinal)!,
    ]);

    // The machine's own logs may be short, so a test run's log makes up the size.
    public static string[] Log()
    {
        var tests = Unzip(One("/usr/share/doc/gdb/check.log.gz", "gdb"));
        var lines = string.Concat([.. Read(Find("/var/log", "dpkg.log", "dpkg")), tests]).Split('\n');
        var length = 0;
        return AsFiles(lines.TakeWhile(line => (length += line.Length + 1) <= 1_200_000));
    }

    // One is mostly text, one mostly attributes, and one mostly tags.
    public static string[] Xml()
    {
        var packs = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../../packs/Microsoft.NETCore.App.Ref");
        return Read(
        [
            Find(packs, "System.Text.Json.xml", "dotnet-sdk-10.0").MaxBy(path => new FileInfo(path).Length)!,
            One("/usr/share/xml/iso-codes/iso_3166-2.xml", "iso-codes"),
            One("/usr/share/X11/xkb/rules/base.xml", "xkb-data"),
        ]);
    }

    public static string[] Csv() => Read(
    [
        One("/usr/share/ieee-data/iab.csv", "ieee-data"),
        One("/usr/share/ieee-data/mam.csv", "ieee-data"),
        One("/usr/share/ieee-data/oui36.csv", "ieee-data"),
    ]);

    public static string[] Prose()
    {
        var folder = Path.GetDirectoryName(One("/usr/share/games/fortunes/cookie", "fortunes"))!;
        return Read(Directory.GetFiles(folder).Where(path => !Path.HasExtension(path) && Path.GetFileName(path)[0] is >= 'c' and <= 'l'));
    }

    public static string[] ChangeLogs()
    {
        string[] paths =
        [
            One("/usr/share/doc/gdb/changelog.gz", "gdb"),
            One("/usr/share/doc/gdb/NEWS.gz", "gdb"),
            One("/usr/share/doc/bash/changelog.gz", "bash"),
        ];
        return AsFiles(paths.SelectMany(path => Unzip(path).Split('\n')));
    }

    public static string[] JavaScript() => Read(
    [
        One("/usr/share/javascript/jquery/jquery.js", "libjs-jquery"),
        One("/usr/share/javascript/jquery-ui/jquery-ui.js", "libjs-jquery-ui"),
        One("/usr/share/javascript/lodash/lodash.js", "libjs-lodash"),
    ]);

    /// <summary>Leaves out what builds have written.</summary>
    public static string[] CSharp(string folder)
    {
        var paths = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories) : [];
        var files = Read(paths.Where(path => !Path.GetRelativePath(folder, path).Split(Path.DirectorySeparatorChar).Contains("obj")));
        return files.Length > 0 ? files : throw new BenchmarkException($"There is no *.cs under {folder}.");
    }

    private static string One(string path, string package) =>
        File.Exists(path) ? path : throw new BenchmarkException($"There is no {path}; on Debian, run `apt-get install {package}`.");

    private static string Unzip(string path)
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        return reader.ReadToEnd();
    }

    private static string[] AsFiles(IEnumerable<string> lines) => [.. lines.Chunk(500).Select(chunk => string.Join('\n', chunk) + "\n")];

    private static string[] Find(string root, string pattern, string package, string? folders = null)
    {
        string[] roots = !Directory.Exists(root) ? [] : folders is null ? [root] : Directory.GetDirectories(root, folders);
        var options = new EnumerationOptions { RecurseSubdirectories = folders is null };
        string[] paths = [.. roots.SelectMany(folder => Directory.GetFiles(folder, pattern, options))];
        return paths.Length > 0
            ? paths
            : throw new BenchmarkException($"There is no {pattern} under {root}; on Debian, run `apt-get install {package}`.");
    }

    private static string[] Read(IEnumerable<string> paths) => [.. paths.Order(StringComparer.Ordinal).Select(File.ReadAllText)];

    /// <summary>Null for a file that is not strict JSON, as some of the SDK's have comments.</summary>
    private static string? Minify(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json);
            var bytes = new ArrayBufferWriter<byte>();
            using (var writer = new Utf8JsonWriter(bytes, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            {
                document.WriteTo(writer);
            }

            return Encoding.UTF8.GetString(bytes.WrittenSpan);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
