using System.Runtime.CompilerServices;

namespace Lexing.Text;

/// <summary>Gives the lines and columns of one text. The default value stands for an empty text.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct TextPlaces(LineCache cache, long textId)
{
    private readonly LineCache? _cache = cache;

    public readonly long TextId = textId;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TextPlaces ForNewText(LineCache cache) => new(cache, cache.NewTextId());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LineOf<TUnit>(ReadOnlySpan<TUnit> text, int offset)
        where TUnit : struct => _cache is null ? 1 : _cache.LineOf(TextId, text, offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ColumnOf<TUnit>(ReadOnlySpan<TUnit> text, int offset)
        where TUnit : struct => _cache is null ? 1 : _cache.ColumnOf(TextId, text, offset);

    /// <summary>The same for an error message, which makes no token depend on its line.</summary>
    public Place PlaceOf<TUnit>(ReadOnlySpan<TUnit> text, int offset)
        where TUnit : struct => _cache is null ? new(offset, 1, 1) : _cache.PlaceOf(TextId, text, offset);
}
