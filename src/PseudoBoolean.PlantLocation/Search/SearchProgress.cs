namespace PseudoBoolean.PlantLocation;

/// <summary>Where a search stands at one moment. Immutable.</summary>
public sealed class SearchProgress
{
    internal SearchProgress(Rational? value, Rational bound, long nodes, TimeSpan elapsed) => (Value, Bound, Nodes, Elapsed) = (value, bound, nodes, elapsed);

    /// <summary>The cost of the best plan so far, or null if there is none yet.</summary>
    public Rational? Value { get; }

    /// <summary>No plan costs less. It never falls from one report of a search to the next.</summary>
    public Rational Bound { get; }

    /// <summary>How many subproblems have been examined.</summary>
    public long Nodes { get; }

    /// <summary>The time since the search began, after the costs were sorted.</summary>
    public TimeSpan Elapsed { get; }
}
