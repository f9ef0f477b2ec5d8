namespace Lexing.Import.Flex;

/// <summary>Cuts the words of C or Java code into their larger parts, by brackets alone.</summary>
internal static class Statements
{
    /// <summary>The statements that always run, without their semicolons. A plain block is opened, and an <c>if</c> stays whole.</summary>
    public static IEnumerable<string[]> Of(string[] words)
    {
        for (int start = 0; start < words.Length;)
        {
            int end = words[start] is "{" or "}" or ";" or ['#', _, ..] ? start + 1 : EndOf(words, start);
            if (words[start] is not ("{" or "}" or ";"))
                yield return words[start..(words[end - 1] == ";" ? end - 1 : end)];
            start = end;
        }
    }

    /// <summary>The arguments after the <c>(</c> at an index, and the index after its <c>)</c>. Null if it is not closed.</summary>
    public static (List<string[]> Arguments, int End)? Call(string[] words, int open)
    {
        var arguments = new List<string[]>();
        for (int i = open, start = open + 1, depth = 0; i < words.Length; i++)
        {
            depth += StepOf(words[i]);
            if (i > start && (depth == 0 || (depth == 1 && words[i] == ",")))
            {
                arguments.Add(words[start..i]);
                start = i + 1;
            }

            if (depth == 0)
                return (arguments, i + 1);
        }

        return null;
    }

    private static int EndOf(string[] words, int start)
    {
        for (int i = start, depth = 0; i < words.Length; i++)
        {
            depth += StepOf(words[i]);
            if (depth < 0)
                return Math.Max(i, start + 1);

            bool mayEnd = depth == 0 && (words[i] == ";" || (words[i] == "}" && words[start] != "return"));
            string? next = i + 1 < words.Length ? words[i + 1] : null;
            if (mayEnd && next is not ("else" or "catch" or "finally") && !(next == "while" && words[start] == "do"))
                return i + 1;
        }

        return words.Length;
    }

    private static int StepOf(string word) => word switch { "(" or "[" or "{" => 1, ")" or "]" or "}" => -1, _ => 0 };
}
