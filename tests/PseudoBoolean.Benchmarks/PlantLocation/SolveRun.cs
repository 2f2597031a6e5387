namespace PseudoBoolean.Benchmarks;

/// <summary>What one run of <c>pbool splp solve</c> reported.</summary>
internal sealed record SolveRun(bool IsOptimal, Rational? Value, Rational? Bound, long Nodes, double Seconds, double ProcessSeconds, long PeakBytes)
{
    public string Gap => IsOptimal ? "0" : Value is { IsZero: false } value && Bound is { } bound ? $"{100 * Math.Abs((double)((value - bound) / value)):F3}%" : "";

    public static SolveRun Of(string path, IEnumerable<string> options)
    {
        var run = ChildProcess.Pbool(["splp", "solve", path, "--json", "--stats", .. options]);
        var json = run.Json;
        return new SolveRun(
            json.GetProperty("status").GetString() == "optimal",
            Exact("value"),
            Exact("bound"),
            json.GetProperty("nodes").GetInt64(),
            json.GetProperty("seconds").GetDouble(),
            run.Seconds,
            json.GetProperty("peak_memory_bytes").GetInt64());

        Rational? Exact(string field) => json.GetProperty(field).GetString() is { } text ? Rational.Parse(text) : null;
    }

    /// <summary>Whether the published value refutes this run: it is below our bound, or it is an optimum that we undercut.</summary>
    public bool Contradicts(DataFile file) =>
        (Bound is { } bound && file.Compare(bound) > 0) || (file.IsOptimal && Value is { } value && file.Compare(value) < 0);

    public string Verdict(DataFile file) =>
        Contradicts(file) ? $"WRONG: published {file.Value}"
        : Value is not { } value ? "no plan"
        : IsOptimal && file.Compare(value) == 0 ? "proved"
        : $"{file.Compare(value) switch { 0 => "matches", < 0 => "beats", _ => "above" }} {(file.IsOptimal ? "optimum" : "best known")}";
}
