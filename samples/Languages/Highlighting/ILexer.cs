namespace Languages.Highlighting;

/// <summary>Members that every generated lexer has, so its partial struct only needs to name this interface.</summary>
public interface ILexer<TKind>
{
    TKind Kind { get; }

    int Start { get; }

    int Length { get; }

    bool MoveNext();
}
