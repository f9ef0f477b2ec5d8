namespace Lexing.Tests.Parsing;

/// <summary>The tokens of Lox, the language of Robert Nystrom's book Crafting Interpreters, without classes and for loops.</summary>
internal enum Lox
{
    [TokenPattern(@"[0-9]+(\.[0-9]+)?")] Number,
    [TokenPattern(@"\s+", Skip = true)] Space,
    [TokenPattern(@"//[^\r\n]*"), TokenTrivia] Comment,
    [TokenPattern("[A-Za-z_][A-Za-z0-9_]*"), TokenDisplayName("name")] Identifier,
    [TokenPattern("\"[^\"\r\n]*\"")] String,
    [TokenLiteral("true"), TokenLiteral("false"), TokenLiteral("nil")] Constant,
    [TokenLiteral("var")] Var,
    [TokenLiteral("fun")] Fun,
    [TokenLiteral("if")] If,
    [TokenLiteral("else")] Else,
    [TokenLiteral("while")] While,
    [TokenLiteral("print")] Print,
    [TokenLiteral("return")] Return,
    [TokenLiteral("or")] Or,
    [TokenLiteral("and")] And,
    [TokenLiteral("=="), TokenLiteral("!=")] Equality,
    [TokenPattern("[<>]=?")] Comparison,
    [TokenLiteral("+")] Plus,
    [TokenLiteral("-")] Minus,
    [TokenPattern("[*/]")] Factor,
    [TokenLiteral("!")] Not,
    [TokenLiteral("=")] Assign,
    [TokenLiteral("(")] Open,
    [TokenLiteral(")")] Close,
    [TokenLiteral("{")] OpenBrace,
    [TokenLiteral("}")] CloseBrace,
    [TokenLiteral(",")] Comma,
    [TokenLiteral(";")] Semicolon,
    [TokenUnmatched] Unknown,
}

internal sealed record LoxNode(SourceToken<Lox> Token, params LoxNode[] Children)
{
    public override string ToString() => Children is [] ? $"{Token.Text}" : $"({Token.Text} {string.Join(" ", Children.AsEnumerable())})";
}

/// <summary>A parser as a user would write it, with nothing but the grammar.</summary>
internal sealed class LoxParser(string text)
{
    private readonly TokenCursor<Lox> tokens = LoxLexer.CreateCursor(text);

    public IEnumerable<LoxNode> Program()
    {
        while (!tokens.AtEnd)
        {
            yield return Statement();
        }
    }

    private static int LevelOf(Lox kind) => kind switch
    {
        Lox.Or => 1,
        Lox.And => 2,
        Lox.Equality => 3,
        Lox.Comparison => 4,
        Lox.Plus or Lox.Minus => 5,
        Lox.Factor => 6,
        _ => 0,
    };

    private LoxNode Statement() => tokens.Peek().Kind switch
    {
        Lox.Var => Ended(new(tokens.Next(), [Name(), .. After(Lox.Assign, Expression)])),
        Lox.Fun => new(tokens.Next(), [Name(), .. List(Name), Block()]),
        Lox.If => new(tokens.Next(), [Group(), Statement(), .. After(Lox.Else, Statement)]),
        Lox.While => new(tokens.Next(), Group(), Statement()),
        Lox.Print or Lox.Return => Ended(new(tokens.Next(), Expression())),
        Lox.OpenBrace => Block(),
        _ => Ended(Expression()),
    };

    private LoxNode Block()
    {
        var (brace, statements) = (tokens.Expect(Lox.OpenBrace), new List<LoxNode>());
        while (!tokens.Accept(Lox.CloseBrace))
        {
            statements.Add(tokens.AtEnd ? throw tokens.Unexpected() : Statement());
        }

        return new(brace, [.. statements]);
    }

    private LoxNode[] After(Lox kind, Func<LoxNode> item) => tokens.Accept(kind) ? [item()] : [];

    private LoxNode Ended(LoxNode statement)
    {
        tokens.Expect(Lox.Semicolon);
        return statement;
    }

    private LoxNode Name() => new(tokens.Expect(Lox.Identifier));

    private LoxNode Group()
    {
        tokens.Expect(Lox.Open);
        var inner = Expression();
        tokens.Expect(Lox.Close);
        return inner;
    }

    private List<LoxNode> List(Func<LoxNode> item)
    {
        tokens.Expect(Lox.Open);
        List<LoxNode> items = tokens.Peek().Kind == Lox.Close ? [] : [item()];
        while (tokens.Accept(Lox.Comma))
        {
            items.Add(item());
        }

        tokens.Expect(Lox.Close);
        return items;
    }

    private LoxNode Expression()
    {
        var left = Binary(1);
        if (tokens.Peek().Kind != Lox.Assign)
        {
            return left;
        }

        return left.Token.Kind == Lox.Identifier ? new(tokens.Next(), left, Expression()) : throw left.Token.CreateError("Cannot assign");
    }

    private LoxNode Binary(int level)
    {
        var left = Unary();
        while (LevelOf(tokens.Peek().Kind) is var found && found >= level)
        {
            left = new(tokens.Next(), left, Binary(found + 1));
        }

        return left;
    }

    private LoxNode Unary()
    {
        var node = tokens.Peek().Kind switch
        {
            Lox.Not or Lox.Minus => new(tokens.Next(), Unary()),
            Lox.Number or Lox.String or Lox.Constant or Lox.Identifier => new(tokens.Next()),
            Lox.Open => Group(),
            _ => throw tokens.Unexpected("an expression"),
        };
        while (tokens.Peek() is { Kind: Lox.Open } open)
        {
            node = new(open, [node, .. List(Expression)]);
        }

        return node;
    }
}
