using Lexing.Core.Automata;
using Lexing.Grammars;

namespace Lexing;

// Turns matches into tokens. The generator's StepEmitter writes the same steps, less those that a lexer does not use.
public ref partial struct GrammarLexer<TKind>
{
    /// <summary>False where the text ends or cannot be lexed.</summary>
    private bool Step()
    {
        var rules = _rules;
        while (true)
        {
            if (rules.Levels is not null)
            {
                Layout.Measure(ref Cursor);
                if (Cursor.IsUndecided)
                    return false;
            }

            int start = rules.Matcher.AfterBlanks(Modes.Current, Cursor.Source, Cursor.End);
            if (start >= Cursor.Source.Length)
                return StepAtEnd();

            int rank = rules.Matcher.Match(Modes.Current, ref Cursor, start, out int end);
            if (rank == Dfa.NoRule && !Cursor.IsUndecided)
                (rank, start, end) = FindUnmatched(start);
            if (rank == Dfa.NoRule || Cursor.IsUndecided)
                return Cursor.StopAt(start);

            var effect = rules.Effects[rank];
            if (rules.Levels is not null && !(effect.Skip || effect.EndsLine || effect.IsTrivia) && Layout.ChangeBefore(start, ref Cursor) is not 0 and int change)
            {
                // The token that follows decides that there is a change here.
                Cursor.Look(end);
                return change != 2 && Yield(change > 0 ? rules.Levels.Value.Indent : rules.Levels.Value.Dedent);
            }

            Cursor.Select(start, end);
            if (effect.ChangesMode && !ChangeMode(effect))
                return false;
            if (!effect.Skip && (rules.Newline is null || Counts(effect)))
            {
                (Kind, _rank) = (effect.Kind, rank);
                return true;
            }
        }
    }

    private (int Rank, int Start, int End) FindUnmatched(int start)
    {
        int end = Cursor.After(start), next = end;
        if (!_rules.HasUnmatched)
            return (Dfa.NoRule, start, end);

        // A search keeps nothing of what it has passed, so a stream needs no room for that.
        bool skips = _rules.Effects[^1].Skip;
        while (end < Cursor.Source.Length && _rules.Matcher.Match(Modes.Current, ref Cursor, end, out next) == Dfa.NoRule && !Cursor.IsUndecided)
            end = Cursor.After(skips ? start = end : end);
        Cursor.Look(skips || end < Cursor.Source.Length ? next : end + 1);
        return (_rules.Effects.Length - 1, start, end);
    }

    private bool ChangeMode(Effect<TKind> effect)
    {
        if (effect.Pop)
            Modes.Pop();
        int current = effect.Switch < 0 ? Modes.Current : effect.Switch;
        if (effect.Push >= 0)
            return Modes.TryPush(effect.Push, current, ref Cursor);
        Modes.Current = current;
        return true;
    }

    /// <summary>Tells the layout of a token. False for the end of a line that is no token.</summary>
    private bool Counts(Effect<TKind> effect)
    {
        if (effect.EndsLine)
            return Layout.EndLine(isEndOfText: false);
        if (!effect.IsTrivia)
            Layout.Note(effect.Nesting);
        return true;
    }

    private bool StepAtEnd()
    {
        Cursor.StopAt(Cursor.Source.Length);
        if (Cursor.IsPartial)
            return false;
        if (_rules.Newline is { } newline && Layout.EndLine(isEndOfText: true))
            return Yield(newline.Kind);
        if (_rules.Levels is { } levels && Layout.ChangeBefore(Cursor.End, ref Cursor) < 0)
            return Yield(levels.Dedent);
        return Cursor.SelectEnd() && _rules.End is { } end && Yield(end.Kind);
    }

    private bool Yield(TKind kind)
    {
        (Kind, _rank) = (kind, Dfa.NoRule);
        return true;
    }
}
