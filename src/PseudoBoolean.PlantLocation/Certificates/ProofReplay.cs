using System.Numerics;

namespace PseudoBoolean.PlantLocation.Certificates;

/// <summary>Follows a certificate's records. Throughout, each plan is in a subproblem that is left, or in a part that has been handed to the <see cref="LeastBound"/>.</summary>
internal sealed class ProofReplay(ProofReader reader, Instance instance, MultiplierReader multipliers, LeastBound least)
{
    private readonly Dictionary<long, Mark[]> _subproblems = [];
    private long _records;

    private enum Kind
    {
        End,
        Fix,
        Branch,
        Bound,
        Unservable,
    }

    /// <summary>Reads up to the claim, and says how many records there were.</summary>
    public long Run(SideConditions conditions)
    {
        _subproblems[0] = [.. Enumerable.Range(0, instance.SiteCount).Select(site =>
            conditions.Open.Contains(site) ? Mark.Open : conditions.Closed.Contains(site) ? Mark.Closed : Mark.Free)];
        while ((Kind)reader.ReadIndex((int)Kind.Unservable + 1, "kind of record") is not Kind.End and var kind)
        {
            _records++;
            var number = reader.ReadInt64();
            Apply(kind, number, _subproblems.GetValueOrDefault(number) ?? throw reader.Fault($"there is no subproblem {number}"));
        }

        if (_subproblems.Count > 0)
        {
            throw reader.Fault($"a branch is missing: the proof ends with nothing said about subproblem {_subproblems.Keys.Min()}");
        }

        return _records;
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
                SetAside(multipliers.Read(reader), marks, null);
                _subproblems.Remove(number);
                break;
            case Kind.Unservable:
                RequireUnservable(marks, reader.ReadIndex(instance.CustomerCount, "customer"));
                _subproblems.Remove(number);
                break;
        }
    }

    private void Fix(Mark[] marks)
    {
        var given = multipliers.Read(reader);
        var decisions = new (int, Mark)[reader.ReadIndex(marks.Length + 1L, "count of decisions")];
        for (var index = 0; index < decisions.Length; index++)
        {
            var decision = reader.ReadIndex(2L * marks.Length, "decision");
            decisions[index] = (decision / 2, decision % 2 == 1 ? Mark.Open : Mark.Closed);
        }

        SetAside(given, marks, decisions);
        foreach (var (site, mark) in decisions)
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
        : throw reader.Fault($"it decides site '{instance.SiteNames[site]}', which is already {(marks[site] == Mark.Open ? "open" : "closed")}");

    private void RequireUnservable(Mark[] marks, int customer)
    {
        for (var site = 0; site < marks.Length; site++)
        {
            if (marks[site] != Mark.Closed && instance.Cost(site, customer) is not null)
            {
                throw reader.Fault($"it says that no site is left for customer '{instance.CustomerNames[customer]}', but site '{instance.SiteNames[site]}' is");
            }
        }
    }

    private void SetAside((long[]? Narrow, BigInteger[]? Wide) given, Mark[] marks, (int, Mark)[]? decisions)
    {
        if (given.Narrow is { } narrow)
        {
            least.Add(new SetAside<long>(_records, narrow, [.. marks], decisions));
        }
        else
        {
            least.Add(new SetAside<BigInteger>(_records, given.Wide!, [.. marks], decisions));
        }
    }
}
