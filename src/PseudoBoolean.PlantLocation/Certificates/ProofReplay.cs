using System.Numerics;

namespace PseudoBoolean.PlantLocation.Certificates;

/// <summary>Follows a certificate's records. Throughout, each plan is in a subproblem that is left, or costs at least <see cref="Least"/>.</summary>
internal sealed class ProofReplay(ProofReader reader, ProofCosts costs, SideConditions conditions)
{
    private readonly Dictionary<long, Mark[]> _subproblems = [];
    private readonly List<(int Site, Mark Mark)> _decisions = [];
    private readonly Multipliers _multipliers = new(costs, conditions);
    private readonly Instance _instance = costs.Instance;

    private enum Kind
    {
        End,
        Fix,
        Branch,
        Bound,
        Unservable,
    }

    /// <summary>The least bound on anything set aside, in units; null while that is infinite.</summary>
    public BigInteger? Least { get; private set; }

    /// <summary>The record, counted from 1, that gave it.</summary>
    public long WeakestRecord { get; private set; }

    public long Records { get; private set; }

    /// <summary>Reads up to the claim.</summary>
    public void Run()
    {
        _subproblems[0] = [.. Enumerable.Range(0, _instance.SiteCount).Select(site =>
            conditions.Open.Contains(site) ? Mark.Open : conditions.Closed.Contains(site) ? Mark.Closed : Mark.Free)];
        while ((Kind)reader.ReadIndex((int)Kind.Unservable + 1, "kind of record") is not Kind.End and var kind)
        {
            Records++;
            var number = reader.ReadInt64();
            Apply(kind, number, _subproblems.GetValueOrDefault(number) ?? throw reader.Fault($"there is no subproblem {number}"));
        }

        if (_subproblems.Count > 0)
        {
            throw reader.Fault($"a branch is missing: the proof ends with nothing said about subproblem {_subproblems.Keys.Min()}");
        }
    }

    private void Apply(Kind kind, long number, Mark[] marks)
    {
        switch (kind)
        {
            case Kind.Fix:
                Fix(marks);
                break;
            case Kind.Branch:
                Branch(marks);
                break;
            case Kind.Bound:
                _multipliers.Read(reader);
                SetAside(_multipliers.Bound(marks, null));
                _subproblems.Remove(number);
                break;
            case Kind.Unservable:
                RequireUnservable(marks, reader.ReadIndex(_instance.CustomerCount, "customer"));
                _subproblems.Remove(number);
                break;
        }
    }

    private void Fix(Mark[] marks)
    {
        _multipliers.Read(reader);
        _decisions.Clear();
        for (var left = reader.ReadIndex(marks.Length + 1L, "count of decisions"); left > 0; left--)
        {
            var decision = reader.ReadIndex(2L * marks.Length, "decision");
            _decisions.Add((decision / 2, decision % 2 == 1 ? Mark.Open : Mark.Closed));
        }

        SetAside(_multipliers.Bound(marks, _decisions));
        foreach (var (site, mark) in _decisions)
        {
            Decide(marks, site, mark);
        }
    }

    private void Branch(Mark[] marks)
    {
        var site = reader.ReadIndex(marks.Length, "site");
        var number = reader.ReadInt64();
        Limits.Cells.Check((_subproblems.Count + 1L) * marks.Length, "the certificate's unfinished subproblems have {0} marks");
        Mark[] opened = [.. marks];
        Decide(opened, site, Mark.Open);
        Decide(marks, site, Mark.Closed);
        if (!_subproblems.TryAdd(number, opened))
        {
            throw reader.Fault($"there already is a subproblem {number}");
        }
    }

    private void Decide(Mark[] marks, int site, Mark mark) => marks[site] = marks[site] == Mark.Free
        ? mark
        : throw reader.Fault($"it decides site '{_instance.SiteNames[site]}', which is already {(marks[site] == Mark.Open ? "open" : "closed")}");

    private void RequireUnservable(Mark[] marks, int customer)
    {
        for (var site = 0; site < marks.Length; site++)
        {
            if (marks[site] != Mark.Closed && _instance.Cost(site, customer) is not null)
            {
                throw reader.Fault($"it says that no site is left for customer '{_instance.CustomerNames[customer]}', but site '{_instance.SiteNames[site]}' is");
            }
        }
    }

    private void SetAside(BigInteger? bound)
    {
        if (bound is not null && (Least is null || bound < Least))
        {
            Least = bound;
            WeakestRecord = Records;
        }
    }
}
