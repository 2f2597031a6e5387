namespace PseudoBoolean.Benchmarks;

/// <summary>What a peer achieved.</summary>
/// <param name="Optimum">The exact cost of the plan that it called optimal, or null if it ran out of time.</param>
/// <param name="Seconds">Its solve time, or the time that it was given.</param>
/// <param name="PeakBytes">The peak memory of its process, or null if that had to be ended.</param>
internal sealed record PeerRun(Rational? Optimum, double Seconds, long? PeakBytes)
{
    public string Time => $"{(Optimum is null ? "> " : "")}{MarkdownTable.Seconds(Seconds)}";
}
