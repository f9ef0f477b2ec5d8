namespace Lexing.Inputs;

/// <summary>Compares the values of a field that a user added to a lexer. There are no inline arrays here, so Equals always works.</summary>
internal static class FieldComparer<T>
{
    public static bool AreSame(in T left, in T right) => EqualityComparer<T>.Default.Equals(left, right);

    public static int HashOf(in T value) => value is null ? 0 : EqualityComparer<T>.Default.GetHashCode(value);
}
