using System.Reflection;
using System.Text.RegularExpressions;

namespace Lexing.Tests.Harness;

/// <summary>Users' code, callbacks and all, compiled once for each engine. Every result is one that the engines agree on.</summary>
internal sealed class BothEngines
{
    private static readonly LexerEngine[] Engines = Enum.GetValues<LexerEngine>();

    private readonly Lazy<Assembly> assembly;

    /// <param name="source">Has public enums without a <c>GenerateLexer</c> attribute, and perhaps a class <c>Script</c>.</param>
    public BothEngines(string source)
    {
        var declaration = new Regex(@"public enum (\w+)");
        var drivers = string.Concat(declaration.Matches(source).Select(found => Driver(found.Groups[1].Value)));
        assembly = new(() => new GeneratorRun(Way.SharedSource + string.Concat(Engines.Select(engine => $$"""
            namespace On{{engine}}
            {
            using System.Collections.Generic;
            {{declaration.Replace(source, $"[GenerateLexer(Engine = LexerEngine.{engine})] $0")}}
            {{drivers}}
            }

            """)), analyze: false).Load());
    }

    /// <summary>
    /// Each token as <c>Kind(text)</c>, then any error's message. It is the same by Fill, from a reader that trickles, and with a copy
    /// running ahead.
    /// </summary>
    public string Lex(string kinds, string text)
    {
        var stepped = Call<string>(kinds + "Driver", "Step", text);
        Assert.Equal(stepped, Call<string>(kinds + "Driver", "Fill", text));
        Assert.Equal(stepped, Call<string>(kinds + "Driver", "ReadSingly", text));
        Assert.Equal(stepped, Call<string>(kinds + "Driver", "ReadIrregularly", text));
        return stepped;
    }

    /// <summary>Calls a static method of <c>Script</c>.</summary>
    public T Run<T>(string method, string text) => Call<T>("Script", method, text);

    public Func<string, T> Method<T>(LexerEngine engine, string type, string method) =>
        assembly.Value.GetType($"On{engine}.{type}", throwOnError: true)!.GetMethod(method)!.CreateDelegate<Func<string, T>>();

    private T Call<T>(string type, string method, string text)
    {
        var results = Engines.Select(engine => Method<T>(engine, type, method)(text)).ToList();
        Assert.All(results, result => Assert.Equal(results[0], result));
        return results[0];
    }

    private static string Driver(string kinds) => $$"""
        public static class {{kinds}}Driver
        {
            public static string Step(string text)
            {
                var seen = new List<string>();
                var lexer = new {{kinds}}Lexer(text);
                try
                {
                    while (lexer.MoveNext())
                    {
                        try { foreach (var ahead in lexer) _ = ahead.Line; } catch (LexerException) { }
                        seen.Add($"{lexer.Kind}({lexer.Text})");
                    }
                }
                catch (LexerException error)
                {
                    try { lexer.MoveNext(); seen.Add("No second error."); }
                    catch (LexerException again) { seen.Add(again.Message == error.Message ? error.Message : $"{error.Message} Then: {again.Message}"); }
                }

                return string.Join(" ", seen);
            }

            public static string Fill(string text)
            {
                var seen = new List<string>();
                var lexer = new {{kinds}}Lexer(text);
                var tokens = new Token<{{kinds}}>[5];
                try
                {
                    for (int count; (count = lexer.Fill(tokens)) > 0;)
                        foreach (var token in tokens[..count]) seen.Add($"{token.Kind}({text[token.Start..token.End]})");
                }
                catch (LexerException)
                {
                    try { lexer.Fill(tokens); seen.Add("No second error."); }
                    catch (LexerException again) { seen.Add(again.Message); }
                }

                return string.Join(" ", seen);
            }

            public static string ReadSingly(string text) => Read(new Trickle(text, 1));

            public static string ReadIrregularly(string text) => Read(new Trickle(text, 3, 2, 7, 1, 40));

            private static string Read(Trickle text)
            {
                var seen = new List<string>();
                using var reader = {{kinds}}Lexer.Open(text);
                try
                {
                    while (reader.MoveNext()) seen.Add($"{reader.Kind}({reader.Text})");
                }
                catch (LexerException error)
                {
                    try { reader.MoveNext(); seen.Add("No second error."); }
                    catch (LexerException again) { seen.Add(again.Message == error.Message ? error.Message : $"{error.Message} Then: {again.Message}"); }
                }

                return string.Join(" ", seen);
            }
        }

        """;
}
