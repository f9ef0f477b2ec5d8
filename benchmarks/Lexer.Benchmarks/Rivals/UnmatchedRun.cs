using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Rivals;

/// <summary>The rivals yield unmatched characters one by one. This sums a run of them as the one token that we yield.</summary>
internal struct UnmatchedRun(int kind)
{
    private Checksum _before;
    private int _start;
    private int _end = -1;

    public Checksum Add(Checksum checksum, int position)
    {
        if (position != _end)
        {
            (_before, _start) = (checksum, position);
        }

        _end = position + 1;
        return _before.Add(kind, _start, _end - _start);
    }
}
