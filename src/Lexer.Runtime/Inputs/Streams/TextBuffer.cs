using System.Buffers;
using Lexing.Text;

namespace Lexing.Inputs;

/// <summary>The part of a stream that is in memory, in a pooled buffer, and where in the stream it lies.</summary>
internal sealed class TextBuffer
{
    private const int InitialSize = 1 << 15;

    private char[] _buffer = ArrayPool<char>.Shared.Rent(InitialSize);
    private long _firstLine, _firstColumn;

    /// <summary>Counts as if the buffer were the whole text.</summary>
    private LineCounter _lines;
    private int _lastAsked;

    public int Length { get; private set; }

    /// <summary>The position in the stream of the buffer's first character.</summary>
    public long Offset { get; private set; }

    public int Origin { get; private set; }

    public ReadOnlySpan<char> Text => _buffer.AsSpan(0, Length);

    /// <summary>A counter with the stream's own lines and columns, as far as they fit.</summary>
    public LineCounter StreamLines(int offset)
    {
        // The user may have asked about an empty token just ahead, and the count cannot go back.
        offset = Math.Max(offset, _lastAsked);
        var place = PlaceOf(offset);
        return new(offset, int.CreateSaturating(place.Line), (int)Math.Min(place.Column, 1 << 30));
    }

    public void Clear()
    {
        Length = 0;
        StartAt(new(0, 1, 1));
    }

    public void Filled(int count)
    {
        bool isFirst = Offset == 0 && Length == 0;
        Length += count;
        if (isFirst)
        {
            Origin = Characters.Origin(Text);
            _lines = LineCounter.StartingAt(Origin);
        }
    }

    /// <summary>Offsets must not go back.</summary>
    public Place PlaceOf(int offset)
    {
        _lines = _lines.At(Text, offset);
        _lastAsked = Math.Max(offset, _lastAsked);
        return InStream(_lines, offset);
    }

    public LexerException Error(ErrorInfo error) => LexerException.In(Text, error, FindPlace);

    /// <summary>Makes room to read into, and gives how many characters it dropped. It keeps those from an offset on.</summary>
    public int MakeRoom(int keepFrom)
    {
        if (_buffer.Length - Length >= _buffer.Length / 4)
            return 0;

        int dropped = keepFrom > Origin ? keepFrom : 0;
        if (dropped > 0)
            StartAt(FindPlace(dropped));

        char[] old = _buffer;
        if (Length - dropped > old.Length / 2 && old.Length < Array.MaxLength)
            _buffer = ArrayPool<char>.Shared.Rent((int)Math.Min(2L * old.Length, Array.MaxLength));
        old.AsSpan(dropped..Length).CopyTo(_buffer);
        Length -= dropped;
        if (old != _buffer)
            ArrayPool<char>.Shared.Return(old);
        return dropped;
    }

    public ArraySegment<char> Free() => new(_buffer, Length, _buffer.Length - Length);

    public void Return()
    {
        ArrayPool<char>.Shared.Return(_buffer);
        (_buffer, Length) = ([], 0);
    }

    /// <summary>Notes the place in the stream of the buffer's first character.</summary>
    private void StartAt(Place place)
    {
        Offset = place.Position;
        Origin = 0;
        _firstLine = place.Line;
        _firstColumn = place.Column;
        _lines = LineCounter.StartingAt(0);
        _lastAsked = 0;
    }

    /// <summary>The place of any offset. It leaves the count where it is.</summary>
    private Place FindPlace(int offset)
    {
        var known = offset >= _lines.From ? _lines : LineCounter.StartingAt(Origin);
        return InStream(known.At(Text, offset), offset);
    }

    private Place InStream(LineCounter lines, int offset)
    {
        int line = lines.LineOf(offset);
        long droppedColumns = line == 1 ? _firstColumn - 1 : 0;
        return new(Offset + offset, _firstLine + line - 1, droppedColumns + lines.ColumnOf(offset));
    }
}
