using System.Text;

namespace Lexing.Tool;

/// <summary>A file that is written whole or not at all, and replaces another only if that was asked for.</summary>
internal sealed class OutputFile(string path, bool mayReplace)
{
    public void CheckIsFree()
    {
        if (Directory.Exists(path))
            throw new ToolException(path, "This is a folder, not a file.");
        if (!mayReplace && Path.Exists(path))
            throw new ToolException(path, "The file exists. To replace it, add --force.");
    }

    public void CheckIsNoneOf(IEnumerable<string> inputs)
    {
        string target = ToolException.About(path, () => FinalTarget(path));
        if (inputs.Any(input => FinalTarget(input) == target))
            throw new ToolException(path, "The output would replace the grammar. Name another file.");
    }

    public void Write(string text) => ToolException.About(path, () =>
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        if (!(mayReplace && TryWriteToDevice(bytes)))
            WriteAndRename(bytes, FinalTarget(path));
        return bytes.Length;
    });

    private static string FinalTarget(string file) =>
        new FileInfo(file).LinkTarget is null ? Path.GetFullPath(file) : File.ResolveLinkTarget(file, returnFinalTarget: true)!.FullName;

    /// <summary>A rename would replace a pipe or a device such as /dev/null. Those have no length, and so nothing to lose.</summary>
    private bool TryWriteToDevice(byte[] bytes)
    {
        if (!File.Exists(path))
            return false;
        using var stream = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite);
        if (stream.CanSeek && stream.Length > 0)
            return false;
        stream.Write(bytes);
        return true;
    }

    private void WriteAndRename(byte[] bytes, string target)
    {
        string draft = Path.Combine(Path.GetDirectoryName(target)!, $".lexer-{Guid.NewGuid():N}.tmp");
        try
        {
            File.WriteAllBytes(draft, bytes);
            if (!OperatingSystem.IsWindows() && File.Exists(target))
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            File.Move(draft, target, overwrite: mayReplace);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
