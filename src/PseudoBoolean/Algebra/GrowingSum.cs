namespace PseudoBoolean;

/// <summary>A sum as the operators leave it, which makes <c>sum += term</c> take constant time.</summary>
/// <remarks>
/// The sum is a prefix of a log of terms. Adding to the sum that ends the log appends to it, which no earlier sum
/// can see; adding to any other starts a new log. Like terms are added when the sum is first read, and whenever the
/// log has grown well past its start, so that memory follows the result and not the number of additions.
/// </remarks>
internal sealed class GrowingSum : Form
{
    private const int LongLog = 1 << 22;

    private readonly int _terms;
    private readonly int _variables;

    // The log until the sum is read, then the result, so that the log can be collected.
    private object _source;

    private GrowingSum(Log log) => (_source, _terms, _variables) = (log, log.Terms.Count, log.Variables.Count);

    public static Form Add(Expression left, Expression right, Coefficient sign)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        if (sign.IsOne && right is GrowingSum { _terms: var rightTerms } && rightTerms > ((left as GrowingSum)?._terms ?? 0))
        {
            (left, right) = (right, left);
        }

        // Read before any lock is taken: two logs are never held at once.
        var summand = right is GrowingSum other ? new Form(other.Flat) : right;
        if (left is GrowingSum sum && sum.TryExtend(summand, sign) is { } extended)
        {
            return extended;
        }

        var log = new Log();
        left.AppendTo(log.Terms, log.Variables, 1);
        summand.AppendTo(log.Terms, log.Variables, sign);
        log.MostTerms = Math.Max(LongLog, 4L * log.Terms.Count);
        log.MostLiterals = Math.Max(8L * LongLog, 2L * log.Terms.LiteralCount);
        return new GrowingSum(log);
    }

    private protected override FlatTerms Compute()
    {
        var source = _source;
        if (source is not Log log)
        {
            return (FlatTerms)source;
        }

        TermTable terms;
        Variable[] variables;
        lock (log.Gate)
        {
            terms = log.Terms.CopyInto(new TermTable(), _terms);
            variables = log.Variables.Variables[.._variables].ToArray();
        }

        var flat = FlatTerms.Aggregated(variables, terms);
        _source = flat;
        return flat;
    }

    private GrowingSum? TryExtend(Expression summand, Coefficient sign)
    {
        if (_source is not Log log)
        {
            return null;
        }

        lock (log.Gate)
        {
            if (log.Terms.Count != _terms || log.Variables.Count != _variables || _terms > log.MostTerms || log.Terms.LiteralCount > log.MostLiterals)
            {
                return null;
            }

            summand.AppendTo(log.Terms, log.Variables, sign);
            return new GrowingSum(log);
        }
    }

    private sealed class Log
    {
        public Lock Gate { get; } = new();

        public VariableTable Variables { get; } = new();

        // A table that is never settled: appending to one spares a form the sorting of its terms.
        public TermStore Terms { get; } = new TermTable();

        public long MostTerms { get; set; }

        public long MostLiterals { get; set; }
    }
}
