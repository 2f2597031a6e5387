using System.CommandLine;
using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Cli;

/// <summary><c>--all</c>, <c>--time-limit</c>, <c>--gap</c> and <c>--threads</c>: how far a search goes.</summary>
internal sealed class EffortOptions
{
    private const int MostThreads = 1024;

    // About thirty years: any longer limit is as good as this one.
    private const double MostSeconds = 1e9;

    private readonly Option<bool> _all = new("--all") { Description = "List every optimal set of sites" };
    private readonly NumberOption _timeLimit;
    private readonly NumberOption _gap;
    private readonly NumberOption _threads;

    public EffortOptions(Command command)
    {
        command.Add(_all);
        _timeLimit = new NumberOption(command, "--time-limit", "S", "Stop after S seconds with the best plan and a true bound, as Ctrl-C does");
        _gap = new NumberOption(command, "--gap", "G", "Stop once the plan is proved to be within G of the best: 0.5% or 0.005");
        _threads = new NumberOption(command, "--threads", "N", "Use at most N threads (default: one a core); with 1, a run is repeatable");
    }

    public SearchOptions Read(ParseResult parsed)
    {
        var seconds = _timeLimit.Number(parsed, "a number of seconds, at least 0", number => number.Sign >= 0);
        var all = parsed.GetValue(_all);
        var gap = ReadGap(parsed);
        return all && !gap.IsZero ? throw new InputException("--all lists proven optima, so it cannot stop at a --gap") : new SearchOptions
        {
            TimeLimit = seconds is { } limit ? TimeSpan.FromSeconds(Math.Min((double)limit, MostSeconds)) : null,
            Gap = gap,
            Threads = _threads.Count(parsed, MostThreads),
            MaxOptima = all ? (int)Limits.Optima.Value : 0,
        };
    }

    // A bare 1 or 5 is most likely meant as a percentage, so it is refused.
    private Rational ReadGap(ParseResult parsed)
    {
        var text = _gap.Text(parsed) ?? "0";
        var percent = text.EndsWith('%');
        return Rational.TryParse(percent ? text[..^1].TrimEnd() : text, out var number) && number.Sign >= 0 && (percent ? number <= 100 : number < 1)
            ? number / (percent ? 100 : 1)
            : throw _gap.Refusal(parsed, "a percentage such as 0.5%, or a share below 1 such as 0.005");
    }
}
