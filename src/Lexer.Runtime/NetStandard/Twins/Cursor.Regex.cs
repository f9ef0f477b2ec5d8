namespace Lexing.CompilerServices;

public ref partial struct Cursor<TUnit>
{
    /// <summary>Here a regex runs only on a string. The span is copied once, when a regex first needs it.</summary>
    private string RegexText => State.RegexText ??= Chars[Origin..].ToString();
}
