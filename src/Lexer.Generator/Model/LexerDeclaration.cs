using System.Globalization;
using System.Text.RegularExpressions;
using Lexing.Core.Rules;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexing.Generator.Model;

/// <summary>One of our attributes, and the enum member that it stands on.</summary>
internal sealed record Marker(IFieldSymbol Member, AttributeData Attribute);

/// <summary>An enum's attributes, still tied to their symbols. The generator and the analyzer both start here.</summary>
internal sealed class LexerDeclaration
{
    private readonly List<Marker> _markers;
    private readonly INamedTypeSymbol? _userPart;
    private readonly Callbacks _callbacks;

    private LexerDeclaration(INamedTypeSymbol kinds)
    {
        Kinds = kinds;
        Settings = kinds.GetAttributes().FirstOrDefault(attribute => attribute.Is("GenerateLexer"));
        _markers = [.. kinds.GetMembers().OfType<IFieldSymbol>().SelectMany(member => member.GetAttributes().Select(attribute => new Marker(member, attribute)))];
        Rules = [.. _markers.Where(marker => marker.Attribute.Is("TokenPattern") || marker.Attribute.Is("TokenLiteral") || IsImpliedRule(marker))];
        _userPart = LexerPlace.HomeOf(kinds)?.GetTypeMembers(Name, 0).FirstOrDefault();
        _callbacks = new(_userPart, Name);
    }

    public INamedTypeSymbol Kinds { get; }

    public AttributeData? Settings { get; }

    /// <summary>In source order.</summary>
    public List<Marker> Rules { get; }

    public string Name => Settings.Named<string>("Name") is { } name && SyntaxFacts.IsValidIdentifier(name) ? name : Kinds.Name + "Lexer";

    public string? Utf8Name => !Settings.Named<bool>("Utf8") ? null : Name.EndsWith("Lexer", StringComparison.Ordinal) ? Name[..^"Lexer".Length] + "Utf8Lexer" : Name + "Utf8";

    public bool FirstRuleWins => Settings.Named<int>("Policy") == 1;

    public bool UseAutomaton => Settings.Named<int>("Engine") != 1;

    public IEnumerable<RuleSpec> Specs => Rules.Select(SpecOf);

    public IEnumerable<FragmentSpec> Fragments =>
        Kinds.GetAttributes().Where(attribute => attribute.Is("TokenFragment")).Select(fragment => new FragmentSpec(fragment.Text(0) ?? "", fragment.Text(1) ?? ""));

    /// <summary>Null for an enum that is not a lexer.</summary>
    public static LexerDeclaration? Read(INamedTypeSymbol kinds)
    {
        var declaration = new LexerDeclaration(kinds);
        return kinds.Name.Length > 0 && (declaration.Rules.Count > 0 || declaration.Settings is not null) ? declaration : null;
    }

    public IEnumerable<Marker> Marked(string attribute) => _markers.Where(marker => marker.Attribute.Is(attribute));

    public IEnumerable<(Marker Rule, string Role, string Error)> CallbackErrors() =>
        from rule in Rules
        from role in new[] { Callbacks.Guard, Callbacks.Action }
        let problem = _callbacks.ErrorIn(rule, role)
        where problem is not null
        select (rule, role, problem);

    /// <summary>Null where the pair is invalid. Members with one value are one kind.</summary>
    public IFieldSymbol? CloserOf(Marker pair) =>
        Kinds.GetMembers(pair.Attribute.Text() ?? "").FirstOrDefault() is IFieldSymbol closer
        && !Marked("TokenPair").Any(other => Equals(other.Member.ConstantValue, closer.ConstantValue))
        && Marked("TokenPair").First(other => Equals(other.Member.ConstantValue, pair.Member.ConstantValue)) == pair
            ? closer
            : null;

    /// <summary>Null where no lexer can be declared.</summary>
    public LexerModel? ToModel()
    {
        if (LexerPlace.HomeOf(Kinds) is not { } home)
            return null;

        string kindType = Kinds.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        var unmatched = Marked("TokenUnmatched").FirstOrDefault();
        return new LexerModel
        {
            Place = LexerPlace.In(home, Kinds, Name),
            KindType = kindType,
            Rules = new(Rules.Select(CallableSpecOf)),
            Kinds = new(Rules.Select(rule => KindOf(rule)!)),
            UnmatchedKind = KindOf(unmatched),
            SkipsUnmatched = (unmatched?.Attribute).Named<bool>("Skip"),
            EndKind = KindOf(Marked("TokenEnd").FirstOrDefault()),
            NewlineKind = KindOf(Marked("TokenNewline").FirstOrDefault()),
            IndentKind = KindOf(Marked("TokenIndent").FirstOrDefault()),
            DedentKind = KindOf(Marked("TokenDedent").FirstOrDefault()),
            ChecksTabs = (Marked("TokenIndent").FirstOrDefault()?.Attribute).Named<bool>("CheckTabs"),
            TriviaKinds = new(Marked("TokenTrivia").Select(trivia => KindOf(trivia)!)),
            Pairs = new(Marked("TokenPair").Where(pair => CloserOf(pair) is not null).Select(pair => (KindOf(pair)!, KindOf(pair with { Member = CloserOf(pair)! })!))),
            Fragments = new(Fragments),
            CallbackError = CallbackErrors().FirstOrDefault().Error,
            UserFields = new(_callbacks.Fields),
            UserWarningIds = new(UserWarnings.IdsOn(Kinds, _userPart)),
            Utf8Name = Utf8Name,
            MatchTimeout = Math.Min(Math.Max(Settings.Named<int>("MatchTimeoutMilliseconds"), 0), int.MaxValue - 1),
            FirstRuleWins = FirstRuleWins,
            UseAutomaton = UseAutomaton,
        };

        // Naming an obsolete member can be an error, which no pragma turns off.
        string? KindOf(Marker? marker) => marker?.Member switch
        {
            null => null,
            { Name.Length: > 0 } member when !member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(ObsoleteAttribute))
                => $"{kindType}.{LexerPlace.Identifier(member.Name)}",
            var member => $"({kindType})({Convert.ToString(member.ConstantValue ?? 0, CultureInfo.InvariantCulture)})",
        };
    }

    /// <summary>A newline member without rules matches any line end.</summary>
    private static bool IsImpliedRule(Marker marker) =>
        marker.Attribute.Is("TokenNewline") && !marker.Member.GetAttributes().Any(attribute => attribute.Is("TokenPattern") || attribute.Is("TokenLiteral"));

    /// <summary>Leaves out a callback that cannot be called, so that the generated code still compiles.</summary>
    private RuleSpec CallableSpecOf(Marker rule)
    {
        return SpecOf(rule) with { Guard = Callable(Callbacks.Guard), Action = Callable(Callbacks.Action) };

        string? Callable(string role) => _callbacks.ErrorIn(rule, role) is null ? rule.Attribute.Named<string>(role) : null;
    }

    private static RuleSpec SpecOf(Marker rule)
    {
        var attribute = rule.Attribute;
        var options = attribute.Named<bool>("IgnoreCase") ? RegexOptions.IgnoreCase : (RegexOptions)attribute.Named<int>("Options");
        return new(rule.Member.Name, attribute.Is("TokenNewline") ? RuleSpec.LineEnd : attribute.Text() ?? "", attribute.Is("TokenLiteral"), options, attribute.Named<bool>("Skip"))
        {
            Mode = attribute.Named<string>("Mode"),
            Push = attribute.Named<string>("Push"),
            Pop = attribute.Named<bool>("Pop"),
            Switch = attribute.Named<string>("Switch"),
            Guard = attribute.Named<string>(Callbacks.Guard),
            Action = attribute.Named<string>(Callbacks.Action),
            EndsLine = rule.Member.GetAttributes().Any(other => other.Is("TokenNewline")),
            IsTrivia = rule.Member.GetAttributes().Any(other => other.Is("TokenTrivia")),
        };
    }
}
