using Lexing.Tests.Reference;

namespace Lexing.Tests.Mixes;

/// <summary>The members of every mixed grammar's enum. That enum has this name too, so a callback reads the same in both.</summary>
internal static class Kinds
{
    public const string Space = nameof(Space), Remark = nameof(Remark), Word = nameof(Word), Keyword = nameof(Keyword);
    public const string Number = nameof(Number), Quoted = nameof(Quoted), Sign = nameof(Sign), Call = nameof(Call);
    public const string Open = nameof(Open), Close = nameof(Close), Tag = nameof(Tag), Chars = nameof(Chars), Piece = nameof(Piece);
    public const string Newline = GrammarSpec.NewlineKind, Indent = GrammarSpec.IndentKind, Dedent = GrammarSpec.DedentKind;
    public const string Unmatched = GrammarSpec.UnmatchedKind, End = GrammarSpec.EndKind;

    public static IEnumerable<string> All => typeof(Kinds).GetFields().Select(each => each.Name);
}
