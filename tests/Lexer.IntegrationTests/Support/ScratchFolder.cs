namespace Lexing.IntegrationTests.Support;

/// <summary>A temporary folder outside the checkout.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("lexer-tests-").FullName;

    public void Dispose()
    {
        try
        {
            Directory.Delete(Root, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // On Windows the compiler server keeps a loaded generator open.
        }
    }
}
