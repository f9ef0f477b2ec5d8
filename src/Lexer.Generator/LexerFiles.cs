using Lexing.Core.Rules;
using Lexing.Generator.Emit;
using Lexing.Generator.Hosting;
using Lexing.Generator.Model;

namespace Lexing.Generator;

/// <summary>Runs the stages from a model to the text of its files.</summary>
internal sealed class LexerFiles
{
    private readonly LexerModel _model;
    private readonly Target _target;
    private readonly CancellationToken _cancellation;

    public LexerFiles(LexerModel model, Target target, RegexHost host, CancellationToken cancellation)
    {
        (_model, _target, _cancellation) = (model, target, cancellation);
        var book = new RuleBook(model.Rules, model.Fragments, model.FirstRuleWins, model.UseAutomaton, cancellation);
        var lexer = new LexerPlan(model, book, cancellation);
        AddLexer("", lexer);
        Add(".Graph", GraphEmitter.EmitFile(book));
        if (model.Utf8Name is { } utf8Name)
            AddLexer(".Utf8", lexer.ForUtf8(utf8Name, cancellation));
        if (book.Rules.Any(lexer.HasRegex))
            AddRegexes(new PatternsEmitter(lexer), host);
    }

    public List<(string Name, string Code)> All { get; } = [];

    /// <summary>Why the regex generator could not be run, on a target that has one.</summary>
    public string? RegexError { get; private set; }

    private void AddLexer(string suffix, LexerPlan lexer)
    {
        string code = LexerFileEmitter.Emit(lexer);
        Add(suffix, OlderTargetEmitter.Complete(code, lexer, _target));
    }

    private void AddRegexes(PatternsEmitter patterns, RegexHost host)
    {
        string declarations = patterns.EmitDeclarations(_target.HasGeneratedRegex);
        Add(".Patterns", declarations);

        string? implementations = null;
        if (_target.HasGeneratedRegex)
            (implementations, RegexError) = host.Implement(declarations, _cancellation);
        Add(".Regex", implementations ?? patterns.EmitFallback());
    }

    private void Add(string suffix, string code)
    {
        _cancellation.ThrowIfCancellationRequested();
        All.Add(($"{_model.Place.UniqueName}{suffix}.g.cs", code));
    }
}
