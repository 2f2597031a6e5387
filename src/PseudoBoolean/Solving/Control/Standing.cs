namespace PseudoBoolean;

/// <summary>The best point and the best bound known for one problem. Any thread may add to it.</summary>
/// <remarks>Every point is evaluated exactly here, so a search may guess as it likes. Only bounds must be proved.</remarks>
internal sealed class Standing
{
    private readonly Lock _changing = new();
    private volatile State _state;

    public Standing(Problem problem, Rational? ceiling = null)
    {
        Problem = problem;
        _state = new State(null, ceiling ?? problem.Objective.Highest + 1, problem.Objective.Lowest);
    }

    public Problem Problem { get; }

    /// <summary>Told of each change, with the states before and after it.</summary>
    public Action<State, State>? Observer { get; set; }

    public State Now => _state;

    public Rational Ceiling => _state.Ceiling;

    /// <summary>Whether the best point is optimal or, if there is none, no point is below the ceiling.</summary>
    public bool IsClosed => _state.IsClosed;

    /// <summary>Keeps a copy of a point if it is feasible and below the ceiling.</summary>
    public void Offer(bool[] point)
    {
        var value = Problem.Objective.ValueAt(point);
        if (value < Ceiling && Problem.Allows(point))
        {
            lock (_changing)
            {
                if (value < Ceiling)
                {
                    Change(_state with { Best = (bool[])point.Clone(), Ceiling = value });
                }
            }
        }
    }

    /// <summary>Notes that no feasible point is below both this whole number and the ceiling.</summary>
    public void Raise(Rational bound)
    {
        lock (_changing)
        {
            if (Rational.Min(bound, Ceiling) is var proved && proved > _state.Bound)
            {
                Change(_state with { Bound = proved });
            }
        }
    }

    /// <summary>Notes that a search has seen every point that could be below the ceiling.</summary>
    public void Close() => Raise(Ceiling);

    private void Change(State next)
    {
        var before = _state;
        _state = next.Best is null || next.Bound <= next.Ceiling ? next : throw new InvalidOperationException("A point is below a bound that was proved.");
        Observer?.Invoke(before, next);
    }

    /// <summary>A moment of a <see cref="Standing"/>.</summary>
    /// <param name="Best">The best point, if any.</param>
    /// <param name="Ceiling">Its value, or else a number that every point of interest is below.</param>
    /// <param name="Bound">No feasible point is below it.</param>
    internal sealed record State(bool[]? Best, Rational Ceiling, Rational Bound)
    {
        public bool IsClosed => Bound >= Ceiling;
    }
}
