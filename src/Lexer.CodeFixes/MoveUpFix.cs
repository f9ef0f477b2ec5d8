using System.Collections.Immutable;
using Lexing.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexing.CodeFixes;

/// <summary>Moves a member above the one that beats it, along with its comments.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class MoveUpFix() : RuleFix(FixHints.MoveAbove)
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("LEX004");

    /// <summary>None, because each move changes which rules win.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    private protected override Change? Propose(AttributeSyntax rule, string hint, SemanticModel model)
    {
        if (rule.Parent?.Parent is not EnumMemberDeclarationSyntax { Parent: EnumDeclarationSyntax kinds } member)
            return null;

        int from = kinds.Members.IndexOf(member);
        int to = kinds.Members.IndexOf(other => other.Identifier.ValueText == hint);
        if (to < 0 || to >= from)
            return null;

        // A move across #if, #region or #pragma would change what it covers.
        if (kinds.Members.Skip(to).Take(from - to + 1).Any(passed => passed.ContainsDirectives))
            return null;

        var rows = RowsOf(kinds.Members);
        var (moved, rival) = (rows[from], rows[to]);
        rows.RemoveAt(from);
        rows[to] = rival.WithBlankLinesOf(moved);
        rows.Insert(to, moved.WithBlankLinesOf(rival));

        bool hasTrailingComma = kinds.Members.SeparatorCount == rows.Count;
        return new($"Move {member.Identifier.ValueText} above {hint}", kinds, kinds.WithMembers(MembersOf(rows, hasTrailingComma)));
    }

    /// <summary>The last member gets a comma if it has none, so that any row can stand anywhere.</summary>
    private static List<Row> RowsOf(SeparatedSyntaxList<EnumMemberDeclarationSyntax> members)
    {
        var rows = members.Zip(members.GetSeparators(), (member, comma) => new Row(member, comma)).ToList();
        if (rows.Count < members.Count)
        {
            var last = members.Last();
            rows.Add(new(last.WithoutTrailingTrivia(), SyntaxFactory.Token(default, SyntaxKind.CommaToken, last.GetTrailingTrivia())));
        }

        return rows;
    }

    private static SeparatedSyntaxList<EnumMemberDeclarationSyntax> MembersOf(List<Row> rows, bool hasTrailingComma)
    {
        var parts = rows.SelectMany(row => new SyntaxNodeOrToken[] { row.Member, row.Comma }).ToList();
        if (!hasTrailingComma)
        {
            parts.RemoveRange(parts.Count - 2, 2);
            parts.Add(rows[^1].WithoutComma());
        }

        return SyntaxFactory.SeparatedList<EnumMemberDeclarationSyntax>(parts);
    }

    /// <summary>A member and its comma, which holds the rest of the line.</summary>
    private sealed record Row(EnumMemberDeclarationSyntax Member, SyntaxToken Comma)
    {
        private List<SyntaxTrivia> BlankLines =>
            [.. Member.GetLeadingTrivia().TakeWhile(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia))];

        public Row WithBlankLinesOf(Row other) =>
            this with { Member = Member.WithLeadingTrivia(other.BlankLines.Concat(Member.GetLeadingTrivia().Skip(BlankLines.Count))) };

        public EnumMemberDeclarationSyntax WithoutComma() =>
            Member.WithTrailingTrivia(Member.GetTrailingTrivia().Concat(Comma.GetAllTrivia()));
    }
}
