using System.Diagnostics;
using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Cli;

/// <summary>One line on the terminal that shows where a search stands. A quick search never shows it, and it is gone afterwards.</summary>
internal sealed class ProgressLine : IProgress<SearchProgress>, IDisposable
{
    private const string Erase = "\r\e[K";

    // A line that wrapped could not be erased.
    private const string WrapOff = "\e[?7l";
    private const string WrapOn = "\e[?7h";

    private readonly TextWriter _screen;
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Lock _drawing = new();
    private readonly Timer _timer;
    private volatile string _stage = "";
    private volatile SearchProgress? _latest;
    private bool _shown;
    private bool _ended;

    private ProgressLine(TextWriter screen)
    {
        _screen = screen;
        _timer = new Timer(_ => Draw(), null, dueTime: 400, period: 200);
    }

    public static ProgressLine? For(Terminal terminal) =>
        terminal.ErrorIsScreen && Environment.GetEnvironmentVariable("TERM") != "dumb" ? new ProgressLine(terminal.Error) : null;

    public static string Describe(string stage, double seconds, SearchProgress? progress)
    {
        var start = $"{stage} {seconds:F1} s";
        if (progress is null)
        {
            return start;
        }

        var best = progress.Value is { } value ? $"best {(double)value:G10}" : "no plan yet";
        var gap = progress.Value is { IsZero: false } cost ? $"  gap {Phrases.Percent((cost - progress.Bound) / (cost * cost.Sign))}" : "";
        return $"{start}  {best}  bound {(double)progress.Bound:G10}{gap}  {Phrases.Count(progress.Nodes, "node")}";
    }

    public void Start(string stage)
    {
        _latest = null;
        _stage = stage;
    }

    public void Report(SearchProgress value) => _latest = value;

    public void Dispose()
    {
        _timer.Dispose();
        lock (_drawing)
        {
            _ended = true;
            Show(_shown ? Erase : "");
        }
    }

    private void Draw()
    {
        lock (_drawing)
        {
            if (!_ended)
            {
                _shown = true;
                Show($"{Erase}{WrapOff}{Describe(_stage, _clock.Elapsed.TotalSeconds, _latest)}{WrapOn}");
            }
        }
    }

    private void Show(string text)
    {
        try
        {
            _screen.Write(text);
        }
        catch (IOException)
        {
            // The terminal has gone, but the result may be bound for a file.
        }
    }
}
