using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>The tokens of Clojure's reader. The form after <c>#_</c> is still read, so it keeps its own kinds.</summary>
[TokenFragment("part", @"[^\s,"";@^`~()\[\]{}\\]")]
[TokenFragment("quoted", @"""([^""\\]|\\[\s\S]?)*""?")]
public enum Clojure
{
    [TokenPattern(@"\s+", Skip = true)] Space,
    [TokenPattern(@"(;|#!)[^\r\n]*")] Comment,

    [TokenPattern("catch|def|do|finally|fn|if|let|loop|monitor-enter|monitor-exit|new|quote|recur|set!|throw|try|var")]
    SpecialForm,

    // The macros of clojure.core that define, bind or branch.
    [TokenPattern("and|binding|case|comment|condp|cond|declare|definline|definterface|defmacro|defmethod|defmulti|defn-|defn")]
    [TokenPattern("defonce|defprotocol|defrecord|defstruct|deftype|delay|doseq|dosync|dotimes|doto|extend-protocol|extend-type|for")]
    [TokenPattern("future|if-let|if-not|if-some|import|lazy-seq|letfn|locking|ns|or|proxy|reify|when-first|when-let|when-not")]
    [TokenPattern("when-some|when|while|with-local-vars|with-open|with-redefs")]
    [TokenPattern(@"(cond|some)?->>?|as->|\.\.")]
    Macro,
    [TokenPattern("false|nil|true")] Constant,

    [TokenPattern("[+-]?(0[xX][0-9a-fA-F]+N?|[0-9]{1,2}[rR][0-9a-zA-Z]+|[0-9]+/[0-9]+|[0-9]+N)")]
    [TokenPattern(@"[+-]?[0-9]+(\.[0-9]*)?([eE][+-]?[0-9]+)?M?|##(-?Inf|NaN)")]
    Number,

    [TokenPattern(":(?&part)*")] Keyword,
    [TokenPattern("%([0-9]+|&)?")] Argument,
    [TokenPattern("(?![#'])(?&part)+")] Symbol,

    [TokenPattern("(?&quoted)")] String,
    [TokenPattern("#(?&quoted)")] Regex,
    [TokenPattern(@"\\[^\r\n](?&part)*")] Character,

    [TokenPattern(@"#(?=[\p{L}:])(?&part)+")] Tag,
    [TokenPattern(@"~@?|['`@^]|#(\?@?|['_=^])")] ReaderMacro,

    [TokenPattern(@"#?\("), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")")] CloseParen,
    [TokenLiteral("["), TokenPair(nameof(CloseBracket))] OpenBracket,
    [TokenLiteral("]")] CloseBracket,
    [TokenPattern(@"#?\{"), TokenPair(nameof(CloseBrace))] OpenBrace,
    [TokenLiteral("}")] CloseBrace,
    [TokenLiteral(",")] Comma,

    [TokenUnmatched] Unknown,
}

public ref partial struct ClojureLexer : ILexer<Clojure>;

internal static class ClojureLanguage
{
    public static readonly Language Definition = new Language<Clojure, ClojureLexer>("clojure", text => new(text), kind => kind switch
    {
        Clojure.Comment => Category.Comment,
        Clojure.SpecialForm or Clojure.Macro or Clojure.Constant => Category.Keyword,
        Clojure.Number => Category.Number,
        Clojure.Keyword or Clojure.Argument => Category.Variable,
        Clojure.Symbol => Category.Name,
        Clojure.String or Clojure.Regex or Clojure.Character => Category.String,
        Clojure.Tag or Clojure.ReaderMacro => Category.Meta,
        >= Clojure.OpenParen and <= Clojure.Comma => Category.Punctuation,
        _ => Category.Text,
    })
    {
        Extensions = [".clj", ".cljs", ".cljc", ".edn"],
        Interpreters = ["clojure", "clj", "bb"],
        Pairs = ClojureLexer.Pairs,
    };
}
