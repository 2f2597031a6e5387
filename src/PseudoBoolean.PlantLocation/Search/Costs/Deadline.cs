using System.Diagnostics;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>When to stop: at a time limit, on cancellation, or because a thread has failed.</summary>
/// <remarks>It reads the clock itself, as a timer would fire late while the thread pool is busy.</remarks>
internal sealed class Deadline(TimeSpan? limit, CancellationToken cancellation)
{
    private readonly long _start = Stopwatch.GetTimestamp();
    private volatile bool _isAborted;

    public TimeSpan? Remaining => limit - Stopwatch.GetElapsedTime(_start);

    public bool HasPassed => _isAborted || cancellation.IsCancellationRequested || (limit.HasValue && Stopwatch.GetElapsedTime(_start) >= limit.Value);

    public void Abort() => _isAborted = true;
}
