namespace Lexing.Core.Patterns;

/// <summary>Picks the member of a set that reads best in an example.</summary>
internal static class Samples
{
    /// <summary>Plainest first. The few beyond ASCII have had their categories in every version of Unicode.</summary>
    private const string Preferred =
        "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
        + " _-+=.,;:!?#$%&*/<>@^|~()[]{}'`\"\\\n\t\r\u00E9\u00C9\u4E2D\u0663\u20AC\u00A0";

    /// <summary>A member, or for a set of rare categories U+FFFD. It does not depend on the machine's Unicode tables.</summary>
    public static char Of(CharSet set)
    {
        foreach (char c in Preferred)
        {
            if (set.Contains(c))
                return c;
        }

        return set.Intersect(CharSet.Any).Ranges.Where(range => range.IsWhole).Select(range => (char)range.First)
            .DefaultIfEmpty('\uFFFD').First();
    }

    /// <summary>Lower for a character that reads better.</summary>
    public static int Rank(char c)
    {
        int index = Preferred.IndexOf(c);
        return index >= 0 ? index : Preferred.Length + c;
    }
}
