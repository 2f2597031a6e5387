using System.Text.RegularExpressions;

namespace PseudoBoolean.Fuzzing;

/// <summary>Feeds one target its seeds and then mutations. An input with a new kind of outcome joins those that are mutated.</summary>
internal sealed partial class Campaign : IDisposable
{
    private const int MostKept = 2_000;
    private const int LongestKept = 4_096;

    // Small limits keep honest work short, so that a slow input shows work that no limit counts.
    private readonly IDisposable[] _overrides = [.. Limits.All.Where(limit => limit != Limits.Nesting).Select(limit =>
        limit.Override(limit == Limits.InputBytes ? 1 << 22 : Math.Min(limit.Default, limit == Limits.Digits ? 1_000 : 20_000)))];

    private readonly Target _target;
    private readonly List<byte[]> _corpus;
    private readonly List<byte[]> _accepted = [];
    private readonly Queue<byte[]> _untried;
    private readonly Mutator _mutator;
    private readonly HashSet<string> _outcomes = [];

    public Campaign(Target target, int seed)
    {
        _target = target;
        _corpus = [.. target.Seeds()];
        _untried = new Queue<byte[]>(_corpus);
        _mutator = new Mutator(new Random(seed), _corpus, _accepted);
    }

    public long Runs { get; private set; }

    public long Answers { get; private set; }

    public int Outcomes => _outcomes.Count;

    public byte[] NextInput() => _untried.TryDequeue(out var seed) ? seed : _mutator.Next();

    /// <summary>Null if the input is answered or refused, and else the fault.</summary>
    public Exception? Try(byte[] input)
    {
        Runs++;
        var answersBefore = Answers;
        string outcome;
        try
        {
            outcome = _target.Read(input);
            Answers++;
        }
        catch (InputException refusal)
        {
            outcome = Particulars().Replace(refusal.Cause[..Math.Min(refusal.Cause.Length, 120)], "");
        }
        catch (Exception fault)
        {
            return fault;
        }

        if (input.Length <= LongestKept && _corpus.Count < MostKept && _outcomes.Add(outcome))
        {
            _corpus.Add(input);
            _accepted.AddRange(Answers > answersBefore ? [input] : []);
        }

        return null;
    }

    public void Dispose() => Array.ForEach(_overrides, scope => scope.Dispose());

    [GeneratedRegex("'.*|[^a-z ]", RegexOptions.Singleline)]
    private static partial Regex Particulars();
}
