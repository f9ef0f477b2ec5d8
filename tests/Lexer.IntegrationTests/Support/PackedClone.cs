namespace Lexing.IntegrationTests.Support;

/// <summary>A git clone of the working tree, uncommitted edits included, in which the solution has been packed.</summary>
public sealed class PackedClone : IAsyncLifetime, IDisposable
{
    private readonly ScratchFolder _folder = new();

    /// <summary>Holds the clone, in <c>Lexer</c>, and the projects that use it.</summary>
    public string Root => _folder.Root;

    public string Feed => Path.Combine(Root, "Lexer", "artifacts", "packages");

    /// <summary>New in every run, so that no cache can hold a package of this version.</summary>
    public string Version { get; } = $"0.0.0-t{Guid.NewGuid():N}";

    public async Task InitializeAsync()
    {
        string[] snapshot = ["--git-dir", Path.Combine(Root, "snapshot.git"), "--work-tree", Folders.Checkout];
        string[] author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
        await Command.Tool(Root, "git", "init", "--bare", "snapshot.git");
        await Command.Tool(Folders.Checkout, "git", [.. snapshot, "add", "--all"]);
        await Command.Tool(Folders.Checkout, "git", [.. snapshot, .. author, "commit", "--no-verify", "--message", "Snapshot"]);
        await Command.Tool(Root, "git", "clone", "snapshot.git", "Lexer");
        await Command.Tool(Root, "dotnet", "pack", "Lexer/Lexer.sln", "-warnaserror", "-warnnotaserror:NU1900,NU1901,NU1902,NU1903,NU1904",
            $"-p:PackageVersion={Version}");
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose() => _folder.Dispose();
}
