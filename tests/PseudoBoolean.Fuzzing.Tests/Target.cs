namespace PseudoBoolean.Fuzzing;

/// <summary>A parser under test.</summary>
/// <param name="Name">What the command line and the folder of seeds call it.</param>
/// <param name="Seeds">The inputs that mutation starts from.</param>
/// <param name="Read">Reads an input, checks what it can of the result, and says in a few words what kind of answer it was.</param>
internal sealed record Target(string Name, Func<IEnumerable<byte[]>> Seeds, Func<byte[], string> Read)
{
    public static IReadOnlyList<Target> All { get; } = [.. EngineTargets.All, .. PlantTargets.All, .. TableTargets.All];

    public static Target Named(string name) => All.Single(target => target.Name == name);

    public static IEnumerable<byte[]> Files(string folder, string pattern = "*") =>
        Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, folder), pattern).Order(StringComparer.Ordinal).Select(File.ReadAllBytes);

    public static SourceText Text(byte[] input) => SourceText.FromStream(new MemoryStream(input), "input");
}
