namespace PseudoBoolean.Benchmarks;

/// <summary>A temporary file for what one run writes and the next reads.</summary>
internal sealed class ScratchFile : IDisposable
{
    public string Path { get; } = System.IO.Path.GetTempFileName();

    public void Dispose() => File.Delete(Path);
}
