namespace Lexing.ImportTests.Flex;

public class MutationTests
{
    private static readonly string[] Insertions =
    [
        .. "{}[]()<>\"'\\/|*+?^$~!%#,;-= \n\0".Select(c => $"{c}"),
        "%%\n", "%{", "%}", "/*", "*/", "{2}", "<<EOF>>", "\uD800", "😀", "return", @"\xC3",
    ];

    [Theory]
    [InlineData("script.l", GrammarFormat.Flex)]
    [InlineData("markup.flex", GrammarFormat.JFlex)]
    public void A_damaged_file_is_imported_or_refused_with_a_place(string fixture, GrammarFormat format)
    {
        string original = Scanned.Fixture(fixture).Text;
        int refused = 0, rounds = 60;
        for (int seed = 0; seed < rounds; seed++)
        {
            var random = new Random(seed);
            string text = original;
            for (int edits = 1 + random.Next(4); edits > 0; edits--)
            {
                int start = random.Next(text.Length);
                text = text.Remove(start, Math.Min(random.Next(4), text.Length - start));
                text = text.Insert(start, Insertions[random.Next(Insertions.Length)]);
            }

            try
            {
                var grammar = GrammarImporter.Read(new(fixture, text), format);
                RuleFile.Parse(RuleFileWriter.Write(grammar)).Build();
            }
            catch (ImportException error)
            {
                Assert.InRange(error.Place.Line, 1, text.Count('\n') + 1);
                refused++;
            }
        }

        Assert.InRange(refused, 1, rounds - 1);
    }
}
