using Lexing.Import.Patterns;

namespace Lexing.Import.Flex;

/// <summary>A named pattern as the source has it: a definition of flex, or a macro of JFlex.</summary>
/// <param name="Name">Its name in the source.</param>
/// <param name="File">Its file.</param>
/// <param name="Start">Where its pattern starts.</param>
/// <param name="End">Where its pattern ends.</param>
/// <param name="Comments">The comments above it.</param>
internal sealed record Definition(string Name, SourceFile File, int Start, int End, List<string> Comments);

/// <summary>A definition that has been parsed.</summary>
internal sealed record Fragment(string Name, Element Body, Definition Source)
{
    public required Length Length { get; init; }

    /// <summary>1 if it uses no other fragment.</summary>
    public required int Depth { get; init; }

    /// <summary>Whether it, or a fragment that it uses, has <see cref="Utf8Bytes">bytes</see> that make up no character.</summary>
    public required bool HasBytes { get; init; }

    /// <summary>Null unless it matches exactly one character.</summary>
    public required CharacterSet? Set { get; init; }
}

/// <summary>The definitions of a file. Each is parsed when it is first used, since it may use later ones.</summary>
/// <param name="matchesBytes">True for flex.</param>
internal sealed class Definitions(bool matchesBytes)
{
    private const int MaxDepth = 45;

    private readonly OrderedDictionary<string, Definition> _declared = [];
    private readonly Dictionary<(string Name, object? Flags), Fragment> _parsed = [];
    private readonly OrderedDictionary<string, Fragment> _fragments = [];
    private readonly NameScope _names = new();
    private readonly Stack<string> _open = [];

    public bool MatchesBytes => matchesBytes;

    public IEnumerable<Definition> Declared => _declared.Values;

    /// <summary>In the order of the source.</summary>
    public IEnumerable<Fragment> Fragments => _fragments.Values.OrderBy(fragment => _declared.IndexOf(fragment.Source.Name));

    public bool Contains(string name) => _declared.ContainsKey(name);

    /// <summary>Replaces any definition of the same name.</summary>
    public void Declare(Definition definition) => _declared[definition.Name] = definition;

    public Definition Find(string name, SourcePlace use) =>
        _declared.GetValueOrDefault(name) ?? throw new ImportException(use, $"{{{name}}} is not defined.");

    /// <summary>A reference to a definition. flex reads one anew under each set of flags, such as <c>(?i:{NAME})</c>.</summary>
    public Reference Use(Definition definition, SourcePlace use, Func<Element> parse, object? flags = null)
    {
        if (!_parsed.TryGetValue((definition.Name, flags), out var fragment))
        {
            var body = Within(definition, use, parse);
            fragment = new(_names.Add(Names.PascalCase(definition.Name)), body, definition)
            {
                Length = Length.Of(body, this),
                Depth = 1 + body.References.Select(inner => Resolve(inner).Depth).DefaultIfEmpty().Max(),
                HasBytes = HasBytes(body),
                Set = SetOf(body),
            };
            _parsed[(definition.Name, flags)] = _fragments[fragment.Name] = fragment;
        }

        return fragment.Depth <= MaxDepth ? new(fragment.Name, use) : throw TooDeep(use);
    }

    /// <summary>Reads a definition's text, and refuses one that is already being read.</summary>
    public T Within<T>(Definition definition, SourcePlace use, Func<T> read)
    {
        if (_open.Contains(definition.Name))
            throw new ImportException(use, $"{{{definition.Name}}} is defined in terms of itself.");
        if (_open.Count == MaxDepth)
            throw TooDeep(use);

        _open.Push(definition.Name);
        try
        {
            return read();
        }
        finally
        {
            _open.Pop();
        }
    }

    /// <summary>A name that no fragment has.</summary>
    public string UniqueName(string wanted) => _names.Add(wanted);

    public Fragment Resolve(Reference reference) => _fragments[reference.Name];

    public bool HasBytes(Element element) =>
        matchesBytes && (Utf8Bytes.HasBytes(element) || element.References.Any(reference => Resolve(reference).HasBytes));

    /// <summary>Null unless the element matches exactly one character.</summary>
    public CharacterSet? SetOf(Element element) => element switch
    {
        CharacterSet set => set,
        AnyCharacter => new([], [], IsNegated: true),
        Reference reference => Resolve(reference).Set,
        Choice => element.Alternatives.Select(SetOf).ToList() is var sets && !sets.Contains(null) ? Sets.Union(sets!) : null,
        _ => CharacterSet.From(element),
    };

    private static ImportException TooDeep(SourcePlace use) => new(use, $"Definitions may be nested at most {MaxDepth} deep.");
}
