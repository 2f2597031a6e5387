namespace PseudoBoolean.Testing;

/// <summary>Finds the checkout's own files, and the public benchmark files that it does not hold.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>A file or folder of the benchmark data. Skips the test, which must be skippable, where it is absent.</summary>
    public static string Data(string relative)
    {
        var folder = Environment.GetEnvironmentVariable("PBOOL_DATA") ?? PathOf("../shared/data");
        var path = Path.GetFullPath(Path.Combine(folder, relative));
        Skip.IfNot(Path.Exists(path), $"The benchmark file {relative} is absent; set PBOOL_DATA to its folder.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "PseudoBoolean.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
