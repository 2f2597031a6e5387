using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;

namespace PseudoBoolean.Benchmarks;

/// <summary>The hardware and runtime, without which a time means little.</summary>
internal static class Machine
{
    private const string ProcessorFile = "/proc/cpuinfo";

    /// <summary>The largest working set of this process so far.</summary>
    public static long PeakBytes()
    {
        using var process = Process.GetCurrentProcess();
        return process.PeakWorkingSet64;
    }

    public static string Describe()
    {
        var model = File.Exists(ProcessorFile) ? File.ReadLines(ProcessorFile).FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal)) : null;
        var processor = model?.Split(':', 2)[1].Trim() ?? RuntimeInformation.ProcessArchitecture.ToString();
        return $"{processor}, {Environment.ProcessorCount} cores, {8 * Vector<byte>.Count}-bit vectors; "
            + $"{RuntimeInformation.OSDescription}; {RuntimeInformation.FrameworkDescription}. Times are in seconds.";
    }
}
