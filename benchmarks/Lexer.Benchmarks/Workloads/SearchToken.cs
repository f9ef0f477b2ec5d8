namespace Lexing.Benchmarks.Workloads;

[GenerateLexer(Utf8 = true)]
internal enum SearchToken
{
    [TokenPattern(@"[\w.+-]+@[\w-]+(\.[\w-]+)+")] Email,
    [TokenPattern(@"(https?|ftp)://[\w./?=&%#~+:-]+")] Url,
    [TokenPattern(@"\d{4}-\d{2}-\d{2}")] Date,
    [TokenPattern(@"\d+\.\d+\.\d+")] Version,

    [TokenUnmatched(Skip = true)] Unmatched,
}
