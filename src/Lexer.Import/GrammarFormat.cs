namespace Lexing.Import;

/// <summary>The formats that can be imported.</summary>
public enum GrammarFormat
{
    Antlr,
    Flex,
    JFlex,
    Rules,
    Properties,
    JSyntaxPane,
}
