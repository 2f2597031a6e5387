namespace PseudoBoolean.Cli.Tests;

/// <summary>A temporary folder for one test's files.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("pbool");

    public IEnumerable<string> FileNames => _folder.EnumerateFiles().Select(file => file.Name).Order();

    public string PathOf(string name) => Path.Combine(_folder.FullName, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public void Dispose() => _folder.Delete(recursive: true);
}
