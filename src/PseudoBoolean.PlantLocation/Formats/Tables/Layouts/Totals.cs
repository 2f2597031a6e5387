namespace PseudoBoolean.PlantLocation.Tables;

/// <summary>Tells by their sums the totals that their labels do not give away. A line is a row or a column; they are met in order.</summary>
/// <param name="across">The positions along a line that hold numbers.</param>
/// <param name="number">From a line and a position to the number there, or null.</param>
internal sealed class Totals(IReadOnlyList<int> across, Func<int, int, Rational?> number)
{
    // Exported numbers are rounded as they were shown, and their total was not added from those.
    private const int PartsInTolerance = 200;

    private readonly List<int> _lines = [];
    private readonly Dictionary<int, List<Rational>> _runningSums = [];
    private int _groupStart;

    /// <summary>Lines such as the fixed costs, which a total may or may not count.</summary>
    public List<int> Others { get; } = [];

    public void Keep(int line) => _lines.Add(line);

    public void EndGroup() => _groupStart = _lines.Count;

    /// <summary>Whether a line is about the sum of all those kept, or of those since the last total.</summary>
    public bool AddsUp(int line) => Matches(line, 0, exactly: false) || Matches(line, _groupStart, exactly: false);

    /// <summary>Refuses a last line with an ordinary name that is the sum of the others too exactly for chance.</summary>
    public void RequireNoSum(int line, string label, SourcePlace place)
    {
        var sums = _lines.Count < 2 ? 0 : across.Count(position => number(line, position) is { IsZero: false });
        if (sums >= 2 && _lines.Count + sums >= 5 && Matches(line, 0, exactly: true))
        {
            throw new InputException(
                $"the numbers of {Wording.Quote(label)} are the sums of those before; if they are totals, call them 'Total', "
                + $"and if not, give --column customer={label} or --column site={label}",
                place);
        }
    }

    private bool Matches(int line, int first, bool exactly)
    {
        var filled = across.Where(position => number(line, position) is not null);
        return first < _lines.Count && filled.Any() && (filled.All(position => IsSum(position, [])) || filled.All(position => IsSum(position, Others)));

        bool IsSum(int position, List<int> others)
        {
            var sums = RunningSums(position);
            var value = number(line, position)!.Value;
            var difference = others.Aggregate(sums[^1] - sums[first] - value, (sum, other) => sum + (number(other, position) ?? 0));
            return exactly ? difference.IsZero : difference * difference.Sign * PartsInTolerance <= value * value.Sign;
        }
    }

    private List<Rational> RunningSums(int position)
    {
        var sums = _runningSums.TryGetValue(position, out var known) ? known : _runningSums[position] = [0];
        while (sums.Count <= _lines.Count)
        {
            sums.Add(sums[^1] + (number(_lines[sums.Count - 1], position) ?? 0));
        }

        return sums;
    }
}
