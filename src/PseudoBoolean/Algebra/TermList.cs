using System.Collections;

namespace PseudoBoolean;

/// <summary>Terms in a given order, with like terms not yet added and zero coefficients kept.</summary>
public sealed class TermList : Expression, IReadOnlyList<Term>
{
    /// <summary>Lists the terms of some expressions one after another.</summary>
    public TermList(params IEnumerable<Expression> summands)
    {
        ArgumentNullException.ThrowIfNull(summands);
        Flat = summands.Aggregate(new TermListBuilder(), (list, summand) => list.Add(summand)).Finish().Flat;
    }

    internal TermList(FlatTerms flat) => Flat = flat;

    /// <inheritdoc/>
    public int Count => Flat.Count;

    internal override FlatTerms Flat { get; }

    /// <inheritdoc/>
    public Term this[int index] => (uint)index < (uint)Count ? Flat.TermAt(Flat.Order[index]) : throw new ArgumentOutOfRangeException(nameof(index));

    /// <inheritdoc/>
    public IEnumerator<Term> GetEnumerator() => Flat.Order.Select(Flat.TermAt).GetEnumerator();

    /// <inheritdoc/>
    public override Form ToForm() => Flat.IsAggregated ? new Form(Flat) : base.ToForm();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
