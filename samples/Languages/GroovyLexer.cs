namespace Languages;

// A slash divides after a value, and opens a string elsewhere.
public ref partial struct GroovyLexer
{
    private bool ExpectsValue() => !ExpectsOperator();

    private bool ExpectsOperator() => PreviousKind switch
    {
        Groovy.Name or Groovy.Constant or Groovy.Number or Groovy.String or Groovy.CloseQuote or Groovy.Step => true,
        Groovy.CloseParen or Groovy.CloseBracket or Groovy.CloseBrace => true,

        // Within parentheses a division may go on from the line before.
        Groovy.LineEnd => Peek(1) == ' ',
        _ => false,
    };
}
