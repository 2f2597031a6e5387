namespace PseudoBoolean;

/// <summary>Replays covering steps on plain sets, each by its rule's definition.</summary>
internal sealed class CoveringCheck(CoveringProblem problem)
{
    private readonly HashSet<int> _rows = [.. Enumerable.Range(0, problem.Rows.Count)];
    private readonly HashSet<int> _columns = [.. Enumerable.Range(0, problem.Columns.Count)];

    public bool TryApply(CoveringStep step)
    {
        var (rule, subject, cause) = (step.Rule, step.Subject, step.Cause ?? -1);
        if (rule == Rule.ImpliedRow)
        {
            return _rows.Remove(subject) && _rows.Contains(cause) && ColumnsOf(cause).IsSubsetOf(ColumnsOf(subject));
        }

        var holds = _columns.Remove(subject) && (
            rule == Rule.FreeColumn ? CostOf(subject).IsZero
            : rule == Rule.ForcedColumn ? _rows.Contains(cause) && problem.Rows[cause].Contains(subject) && ColumnsOf(cause).Count == 0
            : rule == Rule.UnusedColumn ? RowsOf(subject).Count == 0
            : rule == Rule.DominatedColumn && _columns.Contains(cause)
                && (CostOf(subject) - CostOf(cause)).IsNeverNegative && RowsOf(subject).All(row => problem.Rows[row].Contains(cause)));
        if (holds && step.TakesColumn)
        {
            _rows.ExceptWith(RowsOf(subject));
        }

        return holds;
    }

    private Coefficient CostOf(int column) => problem.Columns[column].Cost;

    private HashSet<int> ColumnsOf(int row) => [.. problem.Rows[row].Where(_columns.Contains)];

    private HashSet<int> RowsOf(int column) => [.. problem.RowsOfColumns[column].Where(_rows.Contains)];
}
