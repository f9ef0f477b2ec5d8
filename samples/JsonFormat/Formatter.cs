using Languages;
using Lexing;

namespace JsonFormat;

/// <summary>Validates and indents JSON. Strings and numbers are copied as they are written.</summary>
internal ref struct Formatter
{
    // Bounds the stack, and the indentation, which would otherwise make the output quadratic.
    private const int MaxDepth = 200;

    private static readonly string Indentation = new(' ', 2 * MaxDepth);

    private readonly string _text;
    private readonly TextWriter _output;
    private JsonLexer _lexer;

    private Formatter(string text, TextWriter output)
    {
        _text = text;
        _output = output;
        _lexer = new JsonLexer(text);
    }

    public static void Format(string text, TextWriter output)
    {
        try
        {
            new Formatter(text, output).Document();
        }
        catch (LexerException error) when (text[(int)error.Position] == '"')
        {
            throw ExplainString(text, (int)error.Position);
        }
    }

    private static InvalidDataException ExplainString(string text, int quote)
    {
        var fault = new StringFaultLexer(text, quote + 1);
        fault.MoveNext();
        return fault.Kind switch
        {
            StringFault.Escape => InputError.At(text, fault.Start, "Invalid escape in a string"),
            StringFault.Control => InputError.At(text, fault.Start, $"Unescaped U+{(int)fault.Text[0]:X4} in a string"),
            _ => InputError.At(text, quote, "Unclosed string"),
        };
    }

    private void Document()
    {
        Advance();
        Value(0);
        Require(Json.End, "the end of the file");
        _output.WriteLine();
    }

    private void Value(int depth)
    {
        switch (_lexer.Kind)
        {
            case Json.OpenBrace:
                Container(Json.CloseBrace, depth);
                break;
            case Json.OpenBracket:
                Container(Json.CloseBracket, depth);
                break;
            case Json.String or Json.Number or Json.True or Json.False or Json.Null:
                Copy();
                break;
            default:
                throw Expected("a value");
        }
    }

    private void Container(Json close, int depth)
    {
        if (depth == MaxDepth)
        {
            throw InputError.At(_text, _lexer.Start, $"Values nest more than {MaxDepth} deep");
        }

        Copy();
        if (_lexer.Kind != close)
        {
            Item(close, depth + 1);
            while (_lexer.Kind == Json.Comma)
            {
                Copy();
                Item(close, depth + 1);
            }

            Require(close, close == Json.CloseBrace ? "',' or '}'" : "',' or ']'");
            NewLine(depth);
        }

        Copy();
    }

    private void Item(Json close, int depth)
    {
        NewLine(depth);
        if (close == Json.CloseBrace)
        {
            Require(Json.String, "a name in quotes");
            Copy();
            Require(Json.Colon, "':'");
            Copy();
            _output.Write(' ');
        }

        Value(depth);
    }

    private void Copy()
    {
        _output.Write(_lexer.Text);
        Advance();
    }

    private void Advance() => _lexer.MoveNext();

    private readonly void NewLine(int depth)
    {
        _output.WriteLine();
        _output.Write(Indentation.AsSpan(0, 2 * depth));
    }

    private void Require(Json kind, string description)
    {
        if (_lexer.Kind != kind)
        {
            throw Expected(description);
        }
    }

    private InvalidDataException Expected(string description)
    {
        var found = _lexer.Kind switch
        {
            Json.String => "a string",
            Json.Number => "a number",
            Json.Comment => "a comment",
            Json.End => "the end of the file",
            _ => $"'{_lexer.Text}'",
        };
        return InputError.At(_text, _lexer.Start, $"Expected {description} but found {found}");
    }
}
