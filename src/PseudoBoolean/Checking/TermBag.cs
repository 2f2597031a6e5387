namespace PseudoBoolean;

/// <summary>Terms with their multiplicities: a sum in which nothing is added up unless a step says so.</summary>
internal sealed class TermBag
{
    private readonly Dictionary<Term, int> _counts = [];

    public TermBag(IEnumerable<Term> terms) => Add(terms);

    public IEnumerable<Term> Terms => _counts.Keys;

    public void Add(IEnumerable<Term> terms)
    {
        foreach (var term in terms)
        {
            _counts[term] = _counts.GetValueOrDefault(term) + 1;
        }
    }

    public bool TryRemove(Term term)
    {
        if (_counts.Remove(term, out var count) && count > 1)
        {
            _counts[term] = count - 1;
        }

        return count > 0;
    }

    public bool HoldsExactly(IEnumerable<Term> terms)
    {
        var others = new TermBag(terms)._counts;
        return others.Count == _counts.Count && others.All(pair => _counts.GetValueOrDefault(pair.Key) == pair.Value);
    }
}
