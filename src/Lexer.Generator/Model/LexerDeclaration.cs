using System.Text.RegularExpressions;
using Lexing.Core.Rules;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexing.Generator.Model;

/// <summary>An attribute, and the enum member that it stands on.</summary>
internal sealed record MemberAttribute(IFieldSymbol Member, AttributeData Attribute);

/// <summary>An enum's attributes, still tied to their symbols. The generator and the analyzer both start here.</summary>
internal sealed class LexerDeclaration
{
    private const string Suffix = "Lexer";

    // The values of MatchPolicy.First and LexerEngine.Regex. The generator does not reference the runtime.
    private const int FirstPolicy = 1, RegexEngine = 1;

    private readonly List<MemberAttribute> _attributes;
    private readonly Callbacks _callbacks;
    private readonly Callbacks? _utf8Callbacks;

    private LexerDeclaration(INamedTypeSymbol kinds)
    {
        Kinds = kinds;
        Settings = kinds.GetAttributes().FirstOrDefault(attribute => attribute.Is("GenerateLexer"));
        _attributes =
        [
            .. from member in kinds.GetMembers().OfType<IFieldSymbol>()
               from attribute in member.GetAttributes()
               select new MemberAttribute(member, attribute),
        ];
        Rules = _attributes.FindAll(IsRule);
        _callbacks = CallbacksOf(Name);
        _utf8Callbacks = Utf8Name is { } utf8Name ? CallbacksOf(utf8Name) : null;
    }

    public INamedTypeSymbol Kinds { get; }

    public AttributeData? Settings { get; }

    /// <summary>In source order.</summary>
    public List<MemberAttribute> Rules { get; }

    public string Name => Settings.Named<string>("Name") is { } name && SyntaxFacts.IsValidIdentifier(name) ? name : Kinds.Name + Suffix;

    /// <summary>The name of the UTF-8 lexer, such as CalcUtf8Lexer, or null where none is asked for.</summary>
    public string? Utf8Name
    {
        get
        {
            if (!Settings.Named<bool>("Utf8"))
                return null;
            return Name.EndsWith(Suffix, StringComparison.Ordinal) ? Name[..^Suffix.Length] + "Utf8" + Suffix : Name + "Utf8";
        }
    }

    public bool FirstRuleWins => Settings.Named<int>("Policy") == FirstPolicy;

    public bool UseAutomaton => Settings.Named<int>("Engine") != RegexEngine;

    public IEnumerable<RuleSpec> Specs => Rules.Select(SpecOf);

    public IEnumerable<FragmentSpec> Fragments => Kinds.GetAttributes()
        .Where(attribute => attribute.Is("TokenFragment"))
        .Select(fragment => new FragmentSpec(fragment.Text(0) ?? "", fragment.Text(1) ?? ""));

    /// <summary>Null for an enum that is not a lexer.</summary>
    public static LexerDeclaration? Read(INamedTypeSymbol kinds)
    {
        var declaration = new LexerDeclaration(kinds);
        return kinds.Name.Length > 0 && (declaration.Rules.Count > 0 || declaration.Settings is not null) ? declaration : null;
    }

    /// <summary>Each use of one of our attributes on a member, in source order.</summary>
    public IEnumerable<MemberAttribute> Attributes(string name) => _attributes.Where(each => each.Attribute.Is(name));

    public IEnumerable<(MemberAttribute Rule, string Role, string Message)> CallbackErrors() =>
        _callbacks.ErrorsIn(Rules).Concat(_utf8Callbacks?.ErrorsIn(Rules) ?? []);

    /// <summary>Null where the pair is invalid: its closer is unknown or opens a pair, or its opener already has a closer.</summary>
    public IFieldSymbol? CloserOf(MemberAttribute pair)
    {
        if (Kinds.GetMembers(pair.Attribute.Text() ?? "").FirstOrDefault() is not IFieldSymbol closer)
            return null;
        return FirstPairOpenedBy(closer) is null && FirstPairOpenedBy(pair.Member) == pair ? closer : null;
    }

    /// <summary>Null where no lexer can be declared.</summary>
    public LexerModel? ToModel()
    {
        if (LexerPlace.HomeOf(Kinds) is not { } home)
            return null;

        return new LexerModel
        {
            Place = LexerPlace.In(home, Kinds, Name),
            KindType = Kinds.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            Rules = new(Rules.Select(CallableSpecOf)),
            Kinds = new(Rules.Select(rule => KindMember.Of(rule.Member))),
            UnmatchedKind = KindWith("TokenUnmatched"),
            SkipsUnmatched = FlagOf("TokenUnmatched", "Skip"),
            EndKind = KindWith("TokenEnd"),
            NewlineKind = KindWith("TokenNewline"),
            IgnoredNewlineKind = KindWith("TokenIgnoredNewline"),
            IndentKind = KindWith("TokenIndent"),
            DedentKind = KindWith("TokenDedent"),
            ChecksTabs = FlagOf("TokenIndent", "CheckTabs"),
            TriviaKinds = new(Attributes("TokenTrivia").Select(trivia => KindMember.Of(trivia.Member))),
            Pairs = new(ValidPairs()),
            DisplayNames = new(Attributes("TokenDisplayName").Select(use => (KindMember.Of(use.Member), use.Attribute.Text() ?? ""))),
            Fragments = new(Fragments),
            UserPart = _callbacks.ToModel(Rules),
            Utf8UserPart = _utf8Callbacks?.ToModel(Rules),
            UserWarningIds = new(UserWarnings.IdsOn(Kinds, _callbacks.Symbol).Union(UserWarnings.IdsOn(Kinds, _utf8Callbacks?.Symbol))),
            Utf8Name = Utf8Name,
            MatchTimeout = Math.Min(Math.Max(Settings.Named<int>("MatchTimeoutMilliseconds"), 0), int.MaxValue - 1),
            FirstRuleWins = FirstRuleWins,
            UseAutomaton = UseAutomaton,
        };
    }

    /// <summary>On a member without rules, <c>[TokenNewline]</c> is itself a rule, which matches any line end.</summary>
    private static bool IsRule(MemberAttribute use) =>
        use.Attribute.Is("TokenPattern")
        || use.Attribute.Is("TokenLiteral")
        || (use.Attribute.Is("TokenNewline") && !use.Member.Has("TokenPattern") && !use.Member.Has("TokenLiteral"));

    private Callbacks CallbacksOf(string lexer) => new(LexerPlace.HomeOf(Kinds)?.GetTypeMembers(lexer, 0).FirstOrDefault(), lexer);

    private KindMember? KindWith(string attribute) => Attributes(attribute).FirstOrDefault() is { } use ? KindMember.Of(use.Member) : null;

    private bool FlagOf(string attribute, string argument) => (Attributes(attribute).FirstOrDefault()?.Attribute).Named<bool>(argument);

    /// <summary>Members with the same value are the same kind.</summary>
    private MemberAttribute? FirstPairOpenedBy(IFieldSymbol member) =>
        Attributes("TokenPair").FirstOrDefault(pair => Equals(pair.Member.ConstantValue, member.ConstantValue));

    private IEnumerable<(KindMember Opener, KindMember Closer)> ValidPairs()
    {
        foreach (var pair in Attributes("TokenPair"))
        {
            if (CloserOf(pair) is { } closer)
                yield return (KindMember.Of(pair.Member), KindMember.Of(closer));
        }
    }

    /// <summary>Leaves out a callback that cannot be called, so that the generated code still compiles.</summary>
    private RuleSpec CallableSpecOf(MemberAttribute rule)
    {
        return SpecOf(rule) with { Guard = Callable(Callbacks.Guard), Action = Callable(Callbacks.Action) };

        string? Callable(string role) => _callbacks.ErrorIn(rule, role) is null ? rule.Attribute.Named<string>(role) : null;
    }

    private RuleSpec SpecOf(MemberAttribute rule)
    {
        var attribute = rule.Attribute;
        var options = attribute.Named<bool>("IgnoreCase") ? RegexOptions.IgnoreCase : (RegexOptions)attribute.Named<int>("Options");
        string text = attribute.Is("TokenNewline") ? RuleSpec.LineEnd : attribute.Text() ?? "";
        return new(rule.Member.Name, text, attribute.Is("TokenLiteral"), options, attribute.Named<bool>("Skip"))
        {
            Mode = attribute.Named<string>("Mode"),
            Push = attribute.Named<string>("Push"),
            More = attribute.Named<bool>("More"),
            Pop = attribute.Named<bool>("Pop"),
            Switch = attribute.Named<string>("Switch"),
            Guard = attribute.Named<string>(Callbacks.Guard),
            Action = attribute.Named<string>(Callbacks.Action),
            Longest = attribute.Named<bool>("Longest"),
            CodePoints = Settings.Named<bool>("CodePoints"),
            EndsLine = rule.Member.Has("TokenNewline"),
            IsTrivia = rule.Member.Has("TokenTrivia"),
        };
    }
}
