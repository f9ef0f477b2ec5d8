using System.Text;
using Languages.Highlighting;

namespace Highlight;

internal static class CategoryNames
{
    /// <summary>For each category, its lower-case name between two texts, as UTF-8.</summary>
    public static byte[][] Between(string before, string after) =>
        Array.ConvertAll(Enum.GetNames<Category>(), name => Encoding.UTF8.GetBytes(before + name.ToLowerInvariant() + after));
}
