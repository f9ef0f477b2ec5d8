using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexing.CodeFixes;

/// <summary>A fix that follows one of the analyzer's hints.</summary>
public abstract class RuleFix : CodeFixProvider
{
    private readonly string _hint;

    private protected RuleFix(string hint) => _hint = hint;

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
            return;

        var root = await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            if (Propose(diagnostic, root, model) is not { } change)
                continue;
            context.RegisterCodeFix(CodeAction.Create(change.Title, _ => Task.FromResult(Apply(change)), _hint), diagnostic);
        }

        Document Apply(Change change) => context.Document.WithSyntaxRoot(root.ReplaceNode(change.Old, change.New));
    }

    /// <summary>Null where the fix would lose something that the author wrote.</summary>
    private protected abstract Change? Propose(AttributeSyntax rule, string hint, SemanticModel model);

    /// <summary>Makes one change to each rule, since two would both start from its old text.</summary>
    private protected FixAllProvider OncePerRule() => FixAllProvider.Create(async (context, document, diagnostics) =>
    {
        if (await document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
            return null;

        var root = await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
        var changes = diagnostics.Select(diagnostic => Propose(diagnostic, root, model)).OfType<Change>().ToLookup(change => change.Old);
        return document.WithSyntaxRoot(root.ReplaceNodes(changes.Select(alike => alike.Key), (old, _) => changes[old].First().New));
    });

    private Change? Propose(Diagnostic diagnostic, SyntaxNode root, SemanticModel model)
    {
        if (!diagnostic.Properties.TryGetValue(_hint, out string? hint) || hint is null)
            return null;
        var rule = root.FindNode(diagnostic.Location.SourceSpan).FirstAncestorOrSelf<AttributeSyntax>();
        return rule is { ArgumentList.Arguments.Count: > 0 } ? Propose(rule, hint, model) : null;
    }

    private protected sealed record Change(string Title, SyntaxNode Old, SyntaxNode New);
}
