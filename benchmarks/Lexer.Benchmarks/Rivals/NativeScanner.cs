using System.Runtime.InteropServices;
using Lexing.Benchmarks.Rules;
using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Rivals;

/// <summary>Builds a scanner in C as a shared library, with the loop over its tokens inside, so that a pass is one native call.</summary>
internal static class NativeScanner
{
    /// <summary>What a scanner's <c>next</c> returns when it has no kind.</summary>
    public const string Results = "enum { END = -1, UNMATCHED = -2 };";

    private static readonly string[] GccOptions = ["-O2", "-march=native", "-shared", "-fPIC", "-fvisibility=hidden"];

    public static string Pattern(Rule rule, string separator) => PatternTranslator.Translate(rule, separator, ranges =>
        $"[{string.Concat(ranges.Select(range => $@"\x{(int)range.First:x2}-\x{(int)range.Last:x2}"))}]");

    public static unsafe Loader Build(Tool generator, string[] options, string grammar, string name)
    {
        string[] inputs = [grammar, generator.Stamp, .. options, Tool.Gcc.Stamp, .. GccOptions, Environment.MachineName];
        var folder = BuildCache.Folder(name, inputs, folder =>
        {
            File.WriteAllText(Path.Combine(folder, "scanner.txt"), grammar);
            generator.Run(folder, [.. options, "-o", "scanner.c", "scanner.txt"]);
            Tool.Gcc.Run(folder, [.. GccOptions, "-o", "scanner.so", "scanner.c"]);
        });
        var library = NativeLibrary.Load(Path.Combine(folder, "scanner.so"));
        var lex = (delegate* unmanaged<byte*, long, Checksum>)NativeLibrary.GetExport(library, "lex");
        return text =>
        {
            var bytes = Narrow(text);
            return () =>
            {
                fixed (byte* first = bytes)
                {
                    return lex(first, text.Length);
                }
            };
        };
    }

    /// <summary>The C twin of <see cref="Checksum"/> and <see cref="UnmatchedRun"/>, over a scanner's macros and <c>next</c>.</summary>
    public static string Driver(RuleList rules) => $$"""
        #include <stdint.h>

        typedef struct { uint64_t hash, tokens; } checksum;

        static inline checksum add(checksum sum, uint32_t kind, uint64_t start, uint64_t length)
        {
            return (checksum){ (sum.hash ^ (kind + (length << 10) + (start << 32))) * {{Checksum.Multiplier}}u, sum.tokens + 1 };
        }

        __attribute__((visibility("default"))) checksum lex(char *text, int64_t length)
        {
            checksum sum = { 0, 0 }, before_run = sum;
            int64_t run_start = 0, run_end = -1;
            OPEN(text, length);
            for (;;) {
                int kind;
                while (__builtin_expect((kind = next()) >= 0, 1))
                    sum = add(sum, kind, TOKEN_START - text, TOKEN_LENGTH);
                if (kind == END)
                    break;
                if (TOKEN_START - text != run_end) {
                    before_run = sum;
                    run_start = TOKEN_START - text;
                }
                run_end = TOKEN_START - text + 1;
                sum = add(before_run, {{rules.UnmatchedKind}}, run_start, run_end - run_start);
            }
            CLOSE();
            return sum;
        }

        """;

    // One byte a character keeps the offsets equal to ours. flex needs two NULs at the end, and re2c one.
    public static byte[] Narrow(string text) => text.Contains('\0')
        ? throw new BenchmarkException("The text has a NUL, which the native scanners take for its end.")
        : [.. text.Select(character => (byte)Math.Min(character, PatternTranslator.NonAscii)), 0, 0];
}
