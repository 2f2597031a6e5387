using System.Diagnostics;

namespace PseudoBoolean;

/// <summary>When work must stop: at a time, or once it is cancelled. It reads the clock, since timers run late on a busy machine.</summary>
internal sealed class Deadline(TimeSpan? limit, CancellationToken cancellation)
{
    private readonly long _started = Stopwatch.GetTimestamp();

    public static Deadline Never { get; } = new(null, CancellationToken.None);

    public bool HasPassed => cancellation.IsCancellationRequested || (limit is { } span && Stopwatch.GetElapsedTime(_started) >= span);
}
