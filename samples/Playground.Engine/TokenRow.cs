using Lexing.Core;
using Playground.Engine.Reports;

namespace Playground.Engine;

/// <summary>A token as the table shows it.</summary>
public sealed record TokenRow(int Index, TokenSource Source, string Text, int Line, int Column)
{
    private const int MaxShownLength = 80;

    public string Kind => Excerpt.Of(Source.Kind, MaxShownLength);

    /// <summary>Some consecutive rows. Lines are counted only as far as the last of them.</summary>
    /// <param name="text">The text that was lexed. Its lines end with <c>\n</c> or <c>\r\n</c>, as in the editor.</param>
    /// <param name="report">Its tokens.</param>
    /// <param name="first">The index of the first token.</param>
    /// <param name="count">The most rows to give.</param>
    public static List<TokenRow> Range(string text, LexReport report, int first, int count)
    {
        var rows = new List<TokenRow>();
        int counted = 0, line = 1, lineStart = 0;
        for (int index = first; index < Math.Min(first + count, report.Tokens.Length); index++)
        {
            var token = report.Tokens[index];
            var passed = text.AsSpan(counted, token.Start - counted);
            if (passed.LastIndexOf('\n') is >= 0 and int lineEnd)
            {
                line += passed.Count('\n');
                lineStart = counted + lineEnd + 1;
            }

            counted = token.Start;
            string shown = Display.Escape(Excerpt.Of(text.AsSpan(token.Start, token.Length), MaxShownLength));
            rows.Add(new(index, report.Sources[token.Source], shown, line, token.Start - lineStart + 1));
        }

        return rows;
    }
}
