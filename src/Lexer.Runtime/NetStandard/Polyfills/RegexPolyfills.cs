using System.Text.RegularExpressions;

namespace Lexing;

/// <summary>Members for regexes that the Polyfill package lacks.</summary>
internal static class RegexPolyfills
{
    extension(RegexOptions)
    {
        /// <summary>A <see cref="Regex"/> that lacks this engine refuses the option, and the rule then runs on the usual one.</summary>
        public static RegexOptions NonBacktracking => Core.Rules.Rule.NonBacktracking;
    }

    /// <summary>The package's version takes a span, and copies all of it for each match.</summary>
    public static MatchEnumerator EnumerateMatches(this Regex regex, string input, int startAt) => new(regex, input, startAt);

    public struct MatchEnumerator(Regex regex, string input, int startAt)
    {
        private Match? _current;

        public readonly Match Current => _current!;

        public bool MoveNext() => (_current = _current?.NextMatch() ?? regex.Match(input, startAt)).Success;
    }
}
