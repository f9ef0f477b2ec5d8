using System.Runtime.CompilerServices;

namespace Lexing.Matching;

// The instructions that look at the text. All of them do so through Read, which keeps the record.
internal sealed partial class Backtracker
{
    /// <summary>What <see cref="Read"/> gives outside the text, and past the end of a partial text.</summary>
    private const int Edge = -1, NotYetRead = -2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Read(in Input input, int position)
    {
        int index = input.Start + position;
        if ((uint)index >= (uint)input.Text.Length)
            return index >= 0 && input.IsPartial ? NotYetRead : Edge;

        Reach = Math.Max(Reach, position + 1);
        _earliest = Math.Min(_earliest, position);
        return input.Text[index];
    }

    /// <summary>The character that a step in the instruction's direction would consume.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadNext(Instruction instruction, in Input input) => Read(input, instruction.Direction > 0 ? _position : _position - 1);

    private static bool IsInSet(Instruction instruction, int c) => c >= 0 && instruction.Set!.Contains((char)c);

    private void Advance(Instruction instruction)
    {
        _position += instruction.Direction;
        _count++;
        _steps++;
    }

    private Step ConsumeRun(Instruction run, in Input input)
    {
        while (_count < run.Max)
        {
            int c = ReadNext(run, input);
            if (c == NotYetRead)
                return Step.NeedsMore;
            if (!IsInSet(run, c))
                break;
            Advance(run);
        }

        // What is left in the count is how many characters a GiveBack may return.
        _count -= run.Min;
        return PassIf(_count >= 0);
    }

    private Step TakeOne(Instruction instruction, in Input input)
    {
        int c = ReadNext(instruction, input);
        if (c == NotYetRead)
            return Step.NeedsMore;
        if (!IsInSet(instruction, c))
            return Step.Failed;

        // A lazy loop such as `a*?` is OfferOne, then TakeOne. Go back to the OfferOne, which tries the rest of the pattern again.
        Advance(instruction);
        _next -= 2;
        return Step.Passed;
    }

    private Step Peek(Instruction peek, in Input input) => ReadNext(peek, input) switch
    {
        NotYetRead => Step.NeedsMore,
        Edge => PassIf(peek.PassesAtEdge),
        var c => PassIf(IsInSet(peek, c)),
    };

    private Step TestBoundary(Instruction boundary, in Input input)
    {
        int after = Read(input, _position);
        if (after == NotYetRead)
            return Step.NeedsMore;

        int before = Read(input, _position - 1);
        bool isBoundary = IsInSet(boundary, before) != IsInSet(boundary, after);
        return PassIf(isBoundary != boundary.IsNegated);
    }

    private Step TestLastLineEnd(in Input input)
    {
        int c = Read(input, _position);
        if (c == '\n')
            c = Read(input, _position + 1);
        return c == NotYetRead ? Step.NeedsMore : PassIf(c == Edge);
    }

    private Step ConsumeCapture(Instruction reference, in Input input)
    {
        if (_stack.CaptureIn(reference.Group) is not { } capture)
            return Step.Failed;

        var wanted = input.Text[(input.Start + capture.Start)..(input.Start + capture.End)];
        while (_count < wanted.Length)
        {
            int c = ReadNext(reference, input);
            if (c < 0)
                return c == NotYetRead ? Step.NeedsMore : Step.Failed;

            char expected = reference.Direction > 0 ? wanted[_count] : wanted[^(_count + 1)];
            bool isEqual = reference.IgnoresCase ? CharTest.EqualIgnoringCase(expected, (char)c) : c == expected;
            if (!isEqual)
                return Step.Failed;
            Advance(reference);
        }

        _count = 0;
        return Step.Passed;
    }

    private readonly ref struct Input(ReadOnlySpan<char> text, int start, bool isPartial)
    {
        public ReadOnlySpan<char> Text { get; } = text;

        public int Start { get; } = start;

        public bool IsPartial { get; } = isPartial;
    }
}
