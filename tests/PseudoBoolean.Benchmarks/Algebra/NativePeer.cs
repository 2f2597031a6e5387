using System.ComponentModel;

namespace PseudoBoolean.Benchmarks;

/// <summary>One of the C++ programs in Peers, compiled for this run.</summary>
internal sealed class NativePeer : IDisposable
{
    private readonly ScratchFile _program = new();
    private readonly bool _isBuilt;

    public NativePeer(string name, params string[] libraries)
    {
        var source = Path.Combine(AppContext.BaseDirectory, "Algebra", "Peers", $"{name}.cpp");
        try
        {
            _isBuilt = ChildProcess.Program("g++", ["-O2", "-march=native", "-std=c++17", source, "-o", _program.Path, .. libraries]).Code == 0;
        }
        catch (Win32Exception)
        {
            _isBuilt = false;
        }

        if (!_isBuilt)
        {
            Console.Error.WriteLine($"{name} is left out: it needs g++ {string.Join(' ', libraries)}");
        }
    }

    public Measurement? Run(string workload, int size, int runs) =>
        _isBuilt ? Measurement.Median(runs, () => ChildProcess.Program(_program.Path, [workload, $"{size}"])) : null;

    public void Dispose() => _program.Dispose();
}
