using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using ReleasedLibrary;

namespace Lexing.IntegrationTests.Released;

/// <summary>
/// ReleasedLibrary.dll is the source in Library/, built by release 0.1 with the script <c>rebuild</c>. It runs here on today's
/// runtime, and must agree with the same source as today's generator built it into this assembly.
/// </summary>
public sealed class ReleasedLibraryTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Assembly Released =
        Assembly.LoadFrom(Path.Combine(Folders.Checkout, "tests", "Lexer.IntegrationTests", "Released", "ReleasedLibrary.dll"));

    private static readonly Func<string, string, List<string>> LexAsReleased =
        Released.GetType(typeof(Drivers).FullName!)!.GetMethod(nameof(Drivers.Lex))!.CreateDelegate<Func<string, string, List<string>>>();

    private delegate TokenDocument<TKind> CreateDocument<TKind>(ReadOnlySpan<char> text);

    public static TheoryData<string> Lexers => [.. LexerTypes.Select(type => type.Name)];

    public static TheoryData<string> CharLexers => [.. LexerTypes.Select(type => type.Name).Where(name => !name.Contains("Utf8"))];

    private static IEnumerable<Type> LexerTypes =>
        typeof(Drivers).Assembly.GetExportedTypes().Where(type => type.IsByRefLike && type.Namespace == typeof(Drivers).Namespace);

    [Theory]
    [InlineData("CodeLexer", "if é<=1.5 ~", "Keyword [if], Name [é], Operator [<=], Number [1.5], Other [~], End []")]
    [InlineData("MarkupUtf8Lexer", "é<a '>'>", "Text [é], Open [<], Name [a], Quote ['], Value [>], Quote ['], Close [>]")]
    [InlineData("BlockLexer", "a\n b", "Name [a], Newline [\n], Indent [], Name [b], Newline [], Dedent []")]
    [InlineData("ScriptLexer", "a/ /b/ (*(**)*) f?", "Name [a], Divide [/], Regex [/b/], Name [f?]")]
    [InlineData("SearchLexer", "1 $ 2 f ()", "Price [2], Call [f]")]
    [InlineData("OrderedLexer", "REMgone", "Remark [REM], Go [go], Word [ne]")]
    [InlineData("LargeLexer", "xyyyyyyyyyyyy", "Window [xyyyyyyyyyyy], Letter [y]")]
    public void An_example_gives_its_tokens(string lexer, string text, string expected) =>
        Assert.Equal(expected, string.Join(", ", LexAsReleased(lexer, text).Select(line => line[..(line.IndexOf(']') + 1)])));

    [Theory]
    [MemberData(nameof(Lexers))]
    [InlineData("CodeLexer.Fill")]
    [InlineData("CodeLexer.IsMatch")]
    [InlineData("MarkupLexer.Mode")]
    public void Spans_give_the_tokens_and_errors_of_today(string lexer)
    {
        foreach (string text in Texts.For(lexer))
            AssertSame(text, Drivers.Lex(lexer, text), LexAsReleased(lexer, text));
    }

    [Theory]
    [MemberData(nameof(CharLexers))]
    public void Streams_give_the_tokens_and_errors_of_today(string lexer) => Run(nameof(CheckStreams), lexer);

    [Theory]
    [MemberData(nameof(CharLexers))]
    public void Documents_give_the_tokens_and_errors_of_today(string lexer) => Run(nameof(CheckDocuments), lexer);

    [Fact]
    public void A_stream_refuses_a_token_past_its_limit() => Run(nameof(CheckLimit), nameof(CodeLexer));

    // Compiling a method resolves all that it calls, on paths that no text takes too.
    [Fact]
    public void The_runtime_has_all_that_the_library_calls()
    {
        var methods = Released.GetTypes()
            .SelectMany(type => type.GetMembers(Declared).OfType<MethodBase>())
            .Where(method => !method.ContainsGenericParameters && method.GetMethodBody() is not null)
            .ToList();

        Assert.Contains(methods, method => method.Name == "__FillFromChunks");
        Assert.All(methods, method => RuntimeHelpers.PrepareMethod(method.MethodHandle));
    }

    // Private members count, since callbacks use them. Such a member may have become public.
    [Theory]
    [MemberData(nameof(Lexers))]
    public void A_lexer_has_every_member_that_it_had(string lexer)
    {
        var today = Signatures(LexerTypes.Single(type => type.Name == lexer)).ToList();
        var usableFromWithin = today.Select(signature => signature.Replace("Public,", "Private,"));

        // Two overloads may stand for one method with a default argument.
        var overloaded = today.Contains("Private, HideBySig  Void Consume() ")
            ? usableFromWithin.Select(signature => signature.Replace("Consume(Int32) count =  ", "Consume(Int32) count = 1 "))
            : [];

        Assert.Empty(Signatures(ReleasedType(lexer)).Except([.. today, .. usableFromWithin, .. overloaded]));
    }

    private static IEnumerable<string> Signatures(Type lexer) =>
        from method in lexer.GetMembers(Declared).OfType<MethodBase>()
        where !method.Name.Contains("__") && method.Name != ConstructorInfo.TypeConstructorName
        let parameters = method.GetParameters().Select(each => $"{each.Name} = {each.DefaultValue} {Marks(each.CustomAttributes)}")
        select $"{method.Attributes} {Marks(method.CustomAttributes)} {method} {string.Join(", ", parameters)}";

    private static string Marks(IEnumerable<CustomAttributeData> attributes) => string.Join(' ', attributes
        .Select(attribute => attribute.AttributeType.Name)
        .Where(name => name is "IsReadOnlyAttribute" or "ScopedRefAttribute" or "DoesNotReturnAttribute" or "ObsoleteAttribute"));

    private static Type ReleasedType(string name) => Released.GetExportedTypes().Single(type => type.Name == name);

    private static void Run(string check, string name)
    {
        var lexer = ReleasedType(name);
        typeof(ReleasedLibraryTests).GetMethod(check, Declared)!
            .MakeGenericMethod(lexer.GetProperty("Kind")!.PropertyType)
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [lexer], null);
    }

    private static TokenReader<TKind> Open<TKind>(Type lexer, string text, int readSize, TokenReaderOptions? options = null) =>
        lexer.GetMethod("Open", [typeof(Stream), typeof(Encoding), typeof(TokenReaderOptions)])!
            .CreateDelegate<Func<Stream, Encoding?, TokenReaderOptions?, TokenReader<TKind>>>()
            .Invoke(new Trickle(Encoding.UTF8.GetBytes(text), readSize), Encoding.UTF8, options);

    private static void CheckLimit<TKind>(Type lexer)
    {
        foreach (int readSize in new[] { 1, int.MaxValue })
        {
            using var reader = Open<TKind>(lexer, $"a {new string('b', 101)} c", readSize, new() { MaxTokenLength = 100 });
            Assert.True(reader.MoveNext());
            Assert.Equal(2, Assert.Throws<LexerException>(() => reader.MoveNext()).Position);
        }
    }

    private static void CheckStreams<TKind>(Type lexer)
    {
        foreach (string text in Texts.For(lexer.Name))
        {
            var expected = Drivers.Lex(lexer.Name, text);
            foreach (int readSize in new[] { text.Length < 1000 ? 1 : 61, int.MaxValue })
            {
                using var reader = Open<TKind>(lexer, text, readSize);
                AssertSame(text, expected, Read(reader));
            }
        }
    }

    private static List<string> Read<TKind>(TokenReader<TKind> reader)
    {
        var lines = new List<string>();
        try
        {
            while (reader.MoveNext())
                lines.Add($"{reader.Kind} [{reader.Text}] {reader.Start} {reader.Line}:{reader.Column} {reader.Capture("tag")}");
        }
        catch (LexerException error)
        {
            lines.Add(error.Message);
        }

        return lines;
    }

    private static void CheckDocuments<TKind>(Type lexer)
    {
        var create = lexer.GetMethod("CreateDocument")!.CreateDelegate<CreateDocument<TKind>>();
        var (random, scraps) = (new Random(1), Texts.ScrapsFor(lexer.Name));
        foreach (string first in Texts.For(lexer.Name))
        {
            string text = first;
            var document = create(text);
            AssertUpToDate(document, text);
            for (int edits = 0; edits < 4; edits++)
            {
                int start = random.Next(text.Length + 1), length = Math.Min(random.Next(4), text.Length - start);
                string inserted = scraps[random.Next(scraps.Length)];
                text = text.Remove(start, length).Insert(start, inserted);
                document.Edit(start, length, inserted);
                AssertUpToDate(document, text);
            }
        }

        // A document's tokens have no lines or captures, so each is only the start of a span's line.
        void AssertUpToDate(TokenDocument<TKind> document, string text)
        {
            List<string> actual = [.. document.Select(token => $"{token.Kind} [{text[token.Start..token.End]}] {token.Start} ")];
            if (document.Error is { } error)
                actual.Add(error.Message);
            var expected = Drivers.Lex(lexer.Name, text);
            int same = expected.Zip(actual).TakeWhile(pair => pair.First.StartsWith(pair.Second, StringComparison.Ordinal)).Count();
            AssertSame(text, expected[same..], actual[same..]);
        }
    }

    private static void AssertSame(string text, List<string> expected, List<string> actual)
    {
        int same = expected.Zip(actual).TakeWhile(pair => pair.First == pair.Second).Count();
        var (wanted, found) = (expected.ElementAtOrDefault(same), actual.ElementAtOrDefault(same));
        if (wanted != found)
            Assert.Fail($"Expected <{wanted}> but got <{found}> in <{text[..Math.Min(text.Length, 300)]}>");
    }

    private sealed class Trickle(byte[] bytes, int readSize) : MemoryStream(bytes)
    {
        // In a derived class, every other way to read calls this one.
        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, readSize));
    }
}
