using System.Globalization;

namespace PseudoBoolean.Benchmarks;

/// <summary>What a peer achieved.</summary>
/// <param name="Optimum">The exact value of the answer that it called optimal, or null if it ran out of time.</param>
/// <param name="Seconds">Its solve time, or the time that it was given.</param>
/// <param name="PeakBytes">The peak memory of its process, or null if that had to be ended.</param>
internal sealed record PeerRun(Rational? Optimum, double Seconds, long? PeakBytes)
{
    // The solvers print to standard output too.
    private const string ResultMark = "peer result:";

    public string Time => $"{(Optimum is null ? "> " : "")}{MarkdownTable.Seconds(Seconds)}";

    /// <summary>Called in the peer's own process, for <see cref="Of"/> to read.</summary>
    public static void Print(Rational? optimum, double seconds) =>
        Console.WriteLine(FormattableString.Invariant($"{ResultMark} {optimum?.ToString() ?? "unproved"} {seconds} {Machine.PeakBytes()}"));

    public static PeerRun Of(ChildProcess run, double cap)
    {
        if (run.Code is null)
        {
            return new PeerRun(null, cap, null);
        }

        var fields = run.Output.Split(ResultMark) is [_, var result] ? result.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) : throw run.Failure();
        var seconds = double.Parse(fields[1], CultureInfo.InvariantCulture);
        var peak = long.Parse(fields[2], CultureInfo.InvariantCulture);
        return Rational.TryParse(fields[0], out var optimum) && seconds <= cap ? new PeerRun(optimum, seconds, peak) : new PeerRun(null, cap, peak);
    }
}
