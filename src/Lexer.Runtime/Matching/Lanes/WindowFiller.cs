using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using Lexing.Text;
using static Lexing.Matching.LaneWalker;

namespace Lexing.Matching;

/// <summary>A stretch of text to list the tokens of. A token starts at its start.</summary>
internal readonly ref struct WindowRequest<TUnit>(ReadOnlySpan<TUnit> text, int origin, int start, int end, int mode, bool endsInput)
{
    public readonly ReadOnlySpan<TUnit> Text = text;
    public readonly int Origin = origin, Start = start, End = end, Mode = mode;

    /// <summary>Whether nothing follows the stretch, now or later.</summary>
    public readonly bool EndsInput = endsInput;
}

/// <summary>Lists the tokens of a window: it cuts the text into lanes, walks them side by side, and joins their records.</summary>
/// <remarks>
/// Only the first lane knows its state. The others guess, so each is repaired: the true state walks on into it until it writes a
/// record that the guess wrote too. From there on the two are the same. If a lane starts within a comment, at "d */ x + y",
/// the guess ends tokens after d, *, / and the blank. The true state ends the comment after / and then the blank, and they agree.
/// </remarks>
internal sealed unsafe class WindowFiller
{
    /// <summary>Below this, cutting and repairing cost more than the lanes gain.</summary>
    private const int MinLengthForLanes = 192;

    private const int FirstRepairBlock = 16, MaxRepairBlock = 128;

    private const int StretchLength = 128, CacheLine = 64;

    private readonly byte[] _symbols;

    /// <summary>For each lane and for repairs. The first record of each is that of the token before.</summary>
    private readonly uint[] _records;

    // The true walk so far: its state, the record of its last token, and the end of its list.
    private nuint _state;
    private uint _lastRecord;
    private ListedToken* _tokens;

    public WindowFiller()
    {
        _symbols = PinnedArray.Uninitialized<byte>(owner: this, LaneCount * LaneRoom);
        _records = PinnedArray.Uninitialized<uint>(owner: this, (LaneCount + 1) * LaneRoom);
    }

    public void Fill<TUnit>(TokenWindow window, LaneTable table, in WindowRequest<TUnit> request, ref LaneCutter cutter)
        where TUnit : struct
    {
        Debug.Assert(request.End - request.Start is > 0 and <= TokenWindow.MaxLength);
        fixed (ListedToken* first = &window[0])
        {
            *first = new(Outcome.CodeOfUndecided(request.Mode), 0);
            _tokens = first + 1;
            _lastRecord = 0;
            _state = table.StartAt(request.Mode, request.Text, request.Origin, request.Start);

            if (request.End - request.Start < MinLengthForLanes)
                WalkAlone(table, request);
            else
                WalkInLanes(table, request, ref cutter);

            // The token that the window cuts off ends the list, as an undecided one.
            *_tokens = new(Outcome.CodeOfUndecided(table.ModeOf(_state)), (int)(_lastRecord >> OffsetShift));
            window.Last = (int)(_tokens - first);
        }
    }

    private byte* SymbolsOf(int lane) => (byte*)Unsafe.AsPointer(ref _symbols[lane * LaneRoom]);

    private uint* RecordsOf(int lane) => (uint*)Unsafe.AsPointer(ref _records[(lane * LaneRoom) + 1]);

    private void WalkAlone<TUnit>(LaneTable table, in WindowRequest<TUnit> request)
        where TUnit : struct
    {
        int count = Transcribe(0, table, request, request.Start, request.End);
        uint* records = RecordsOf(0);
        records[-1] = 0;
        byte* symbols = SymbolsOf(0);
        symbols[count] = SymbolMap.Padding;
        uint* end = table.Pairs is { } pairs
            ? WalkOne(pairs, ref _state, symbols, count, records)
            : WalkOne(table.Columns, ref _state, symbols, count, 0, records);
        Append(records, end, 0);
    }

    private void WalkInLanes<TUnit>(LaneTable table, in WindowRequest<TUnit> request, ref LaneCutter cutter)
        where TUnit : struct
    {
        int* starts = stackalloc int[LaneCount], counts = stackalloc int[LaneCount];
        nuint* states = stackalloc nuint[LaneCount];
        uint** recordEnds = stackalloc uint*[LaneCount];

        int share = (request.End - request.Start) / LaneCount, shift = Math.Min(share / 2, LaneCutter.MaxShift);
        starts[0] = request.Start;
        states[0] = _state;
        for (int lane = 1; lane < LaneCount; lane++)
        {
            (starts[lane], int mode) = cutter.Cut(request.Text, request.Start + (lane * share), shift, (request.Start, request.Mode));
            states[lane] = table.StartAt(mode, request.Text, request.Origin, starts[lane]);
        }

        int longest = 0;
        for (int lane = 0; lane < LaneCount; lane++)
        {
            counts[lane] = Transcribe(lane, table, request, starts[lane], lane + 1 < LaneCount ? starts[lane + 1] : request.End);
            longest = Math.Max(longest, counts[lane]);
            recordEnds[lane] = RecordsOf(lane);
        }

        longest = (longest + Stride - 1) / Stride * Stride;
        for (int lane = 0; lane < LaneCount; lane++)
            Unsafe.InitBlockUnaligned(SymbolsOf(lane) + counts[lane], SymbolMap.Padding, (uint)(longest - counts[lane]));
        Walk(table, states, longest, recordEnds, request.Text[request.End..]);

        RecordsOf(0)[-1] = 0;
        Append(RecordsOf(0), recordEnds[0], 0);
        _state = states[0];
        for (int lane = 1; lane < LaneCount; lane++)
        {
            if (Characters.UnitAt(request.Text, starts[lane] - 1) == '\n')
                cutter.NoteLineStart(table.ModeOf(_state));
            if (Repair(table, lane, counts[lane], starts[lane] - request.Start, recordEnds[lane]))
                _state = states[lane];
        }
    }

    /// <summary>Walks the lanes in stretches. Before each it asks for a part of the next window's text, which arrives meanwhile.</summary>
    private void Walk<TUnit>(LaneTable table, nuint* states, int length, uint** recordEnds, ReadOnlySpan<TUnit> nextText)
        where TUnit : struct
    {
        var pairs = table.Pairs;
        var rows = stackalloc PairTable.Entry*[LaneCount];
        for (int lane = 0; lane < LaneCount && pairs is not null; lane++)
            rows[lane] = pairs.RowOf(states[lane]);

        for (int from = 0; from < length; from += StretchLength)
        {
            Prefetch(nextText, from * LaneCount, StretchLength * LaneCount);
            int to = Math.Min(from + StretchLength, length);
            if (pairs is not null)
                WalkFour(pairs.Places, rows, SymbolsOf(0), from, to, recordEnds);
            else if (table.IsInRows)
                WalkFour(new ColumnsOfRows(table.Columns[0]), states, SymbolsOf(0), from, to, recordEnds);
            else
                WalkFour(new ListedColumns(table.Columns), states, SymbolsOf(0), from, to, recordEnds);
        }

        for (int lane = 0; lane < LaneCount && pairs is not null; lane++)
            states[lane] = pairs.StateOf(rows[lane]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prefetch<TUnit>(ReadOnlySpan<TUnit> text, int start, int length)
        where TUnit : struct
    {
        if (!Sse.IsSupported || start + length > text.Length)
            return;

        // The text need not be pinned: if it moves, the hint is wasted and nothing more.
        byte* first = (byte*)Unsafe.AsPointer(ref Unsafe.AsRef(in text[start]));
        for (int offset = 0; offset < length * Unsafe.SizeOf<TUnit>(); offset += CacheLine)
            Sse.Prefetch1(first + offset);
    }

    /// <summary>Writes a lane's symbols, and gives their count.</summary>
    private int Transcribe<TUnit>(int lane, LaneTable table, in WindowRequest<TUnit> request, int start, int end)
        where TUnit : struct
    {
        var symbols = _symbols.AsSpan(lane * LaneRoom, LaneRoom - Stride - 2);
        int count = end - start;
        Transcriber.Write(request.Text[start..end], symbols[..count], table.Symbols);
        if (end == request.End && request.EndsInput)
            symbols[count++] = SymbolMap.EndOfText;
        return count;
    }

    /// <summary>Lists a lane's true tokens. False if the guess never came right, so that the repair walked the whole lane.</summary>
    private bool Repair(LaneTable table, int lane, int count, int offset, uint* guessEnd)
    {
        // A walk by pairs notes the size of a step in its records, and that is no difference between tokens.
        uint sizeFlags = table.Pairs is null ? 0u : Outcome.RecordBytes;
        uint** columns = table.Columns;
        byte* symbols = SymbolsOf(lane);
        uint* guess = RecordsOf(lane), repaired = RecordsOf(LaneCount), repairedEnd = repaired;
        repaired[-1] = _lastRecord;
        for (int done = 0, block = FirstRepairBlock; done < count; block = Math.Min(2 * block, MaxRepairBlock))
        {
            uint* before = repairedEnd;
            int length = Math.Min(block, count - done);
            repairedEnd = WalkOne(columns, ref _state, symbols + done, length, offset + done, repairedEnd);
            done += length;
            if (repairedEnd == before)
            {
                done += CountLoops(columns, _state, symbols + done, count - done);
                block = FirstRepairBlock / 2;
                continue;
            }

            // Records ascend, since the offset is their upper half.
            uint wanted = (repairedEnd[-1] | sizeFlags) - ((uint)offset << OffsetShift);
            while (guess < guessEnd && (*guess | sizeFlags) < wanted)
                guess++;
            if (guess < guessEnd && (*guess | sizeFlags) == wanted)
            {
                Append(repaired, repairedEnd, 0);
                Append(guess + 1, guessEnd, offset);
                return true;
            }
        }

        Append(repaired, repairedEnd, 0);
        return false;
    }

    private void Append(uint* records, uint* end, int offset)
    {
        Debug.Assert(end + TokenLister.Slack <= RecordsOf(LaneCount) + LaneRoom - 1);
        _tokens = TokenLister.List(records, end, offset, _tokens);
        _lastRecord = end[-1] + ((uint)offset << OffsetShift);
    }
}
