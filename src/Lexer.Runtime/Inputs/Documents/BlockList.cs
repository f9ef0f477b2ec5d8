using System.Runtime.InteropServices;
using Lexing.CompilerServices;

namespace Lexing.Inputs;

/// <summary>
/// One step of the lexer: the text that it skipped, and its token. A document's last step has no token, and takes all the rest.
/// </summary>
/// <param name="State">The lexer's state before it.</param>
/// <param name="Kind">The token's kind.</param>
/// <param name="From">Where the step began.</param>
/// <param name="Skipped">How much lies before the token.</param>
/// <param name="Length">The token's length.</param>
/// <param name="Seen">How much text it looked at, from where it began.</param>
internal record struct Step<TKind>(Resumable<TKind> State, TKind Kind, int From, int Skipped, int Length, int Seen)
{
    public readonly Token<TKind> Token => new(Kind, From + Skipped, Length);

    public readonly Step<TKind> MovedBy(int distance) => this with { From = From + distance };
}

/// <summary>
/// A document's text and steps, in blocks with offsets of their own, so that an edit moves only a few numbers for each block.
/// </summary>
internal sealed class BlockList<TKind>(Resumable<TKind> initial)
{
    private const int BlockSize = 256;

    private readonly List<Block> _blocks = [new("", [new(initial, default!, 0, 0, 0, 1)], 0, 0, 1)];

    public int TextLength => _blocks[^1].Start + _blocks[^1].Text.Length;

    public int StepCount => _blocks[^1].FirstStep + _blocks[^1].Steps.Length;

    public Step<TKind> this[int index]
    {
        get
        {
            var block = _blocks[BlockOfStep(index)];
            return block.Steps[index - block.FirstStep].MovedBy(block.Start);
        }
    }

    /// <summary>The first step that looked at the character at a position, or at the end of the text if that is there.</summary>
    public int FirstToSee(int position)
    {
        foreach (ref var block in CollectionsMarshal.AsSpan(_blocks))
        {
            for (int i = 0; block.Reach > position - block.Start && i < block.Steps.Length; i++)
            {
                if (block.Steps[i].From + block.Steps[i].Seen > position - block.Start)
                    return block.FirstStep + i;
            }
        }

        return StepCount - 1;
    }

    public void CopyText(int start, Span<char> destination)
    {
        for (int index = Last(start, static block => block.Start); !destination.IsEmpty; index++)
        {
            var rest = _blocks[index].Text.AsSpan(start - _blocks[index].Start);
            int count = Math.Min(rest.Length, destination.Length);
            rest[..count].CopyTo(destination);
            destination = destination[count..];
            start += count;
        }
    }

    /// <summary>Puts new steps in the place of a range of old ones, whose text holds the edit.</summary>
    public void Replace(int first, int end, List<Step<TKind>> steps, TextEdit edit)
    {
        // A neighbour joins a small block, so that deleting does not leave crumbs.
        int firstBlock = BlockOfStep(first), lastBlock = BlockOfStep(end - 1);
        if (lastBlock + 1 < _blocks.Count && _blocks[lastBlock].Steps.Length < BlockSize / 4)
            lastBlock++;
        var (head, tail) = (_blocks[firstBlock], _blocks[lastBlock]);

        int before = first - head.FirstStep, after = tail.FirstStep + tail.Steps.Length - end;
        var all = new Step<TKind>[before + steps.Count + after];
        CopyMoved(head.Steps.AsSpan(0, before), all, head.Start);
        steps.CopyTo(all, before);
        int count = before + steps.Count;
        foreach (var block in CollectionsMarshal.AsSpan(_blocks)[BlockOfStep(end - 1)..(lastBlock + 1)])
        {
            var kept = block.Steps.AsSpan(Math.Max(end - block.FirstStep, 0));
            CopyMoved(kept, all.AsSpan(count), block.Start + edit.Growth);
            count += kept.Length;
        }

        var blocks = Split(all, head.FirstStep, tail.Start + tail.Text.Length + edit.Growth, edit);
        foreach (ref var later in CollectionsMarshal.AsSpan(_blocks)[(lastBlock + 1)..])
            (later.Start, later.FirstStep) = (later.Start + edit.Growth, later.FirstStep + steps.Count - (end - first));

        if (blocks.Length == lastBlock + 1 - firstBlock)
        {
            blocks.CopyTo(CollectionsMarshal.AsSpan(_blocks)[firstBlock..]);
            return;
        }

        _blocks.RemoveRange(firstBlock, lastBlock + 1 - firstBlock);
        _blocks.InsertRange(firstBlock, blocks);
    }

    /// <summary>Copies from the text as it is after an edit.</summary>
    public void CopyEdited(TextEdit edit, int start, Span<char> destination)
    {
        int before = Math.Clamp(edit.Start - start, 0, destination.Length);
        int upToAfter = Math.Clamp(edit.NewEnd - start, 0, destination.Length);
        CopyText(start, destination[..before]);
        if (upToAfter > before)
            edit.Inserted.AsSpan(start + before - edit.Start, upToAfter - before).CopyTo(destination[before..]);
        CopyText(start + upToAfter - edit.Growth, destination[upToAfter..]);
    }

    private static void CopyMoved(ReadOnlySpan<Step<TKind>> steps, Span<Step<TKind>> destination, int distance)
    {
        steps.CopyTo(destination);
        foreach (ref var step in destination[..steps.Length])
            step.From += distance;
    }

    private Block[] Split(Step<TKind>[] steps, int firstStep, int textEnd, TextEdit edit)
    {
        var blocks = new Block[(steps.Length + BlockSize - 1) / BlockSize];
        for (int i = 0; i < blocks.Length; i++)
        {
            int from = (int)((long)steps.Length * i / blocks.Length);
            int to = (int)((long)steps.Length * (i + 1) / blocks.Length);
            int start = steps[from].From, reach = 0;
            var own = blocks.Length == 1 ? steps : steps.AsSpan(from..to).ToArray();
            foreach (ref var step in own.AsSpan())
            {
                step.From -= start;
                reach = Math.Max(reach, step.From + step.Seen);
            }

            int end = to < steps.Length ? steps[to].From : textEnd;
            string text = string.Create(
                end - start, (List: this, edit, start), static (span, source) => source.List.CopyEdited(source.edit, source.start, span));
            blocks[i] = new(text, own, start, firstStep + from, reach);
        }

        return blocks;
    }

    private int BlockOfStep(int index) => Last(index, static block => block.FirstStep);

    /// <summary>The last block whose key is at most a value.</summary>
    private int Last(int value, Func<Block, int> keyOf)
    {
        int low = 0;
        for (int high = _blocks.Count - 1; low < high;)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = keyOf(_blocks[middle]) <= value ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    private record struct Block(string Text, Step<TKind>[] Steps, int Start, int FirstStep, int Reach);
}

internal readonly record struct TextEdit(int Start, int OldEnd, string Inserted)
{
    public int NewEnd => Start + Inserted.Length;

    public int Growth => NewEnd - OldEnd;
}
