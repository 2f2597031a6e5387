using System.Globalization;
using System.IO.MemoryMappedFiles;

namespace PseudoBoolean.Fuzzing;

/// <summary>The long run of one target, for a budget of processor time. Each kind of finding is saved in a folder.</summary>
internal static class Program
{
    private const double SlowSeconds = 2;
    private const double HungSeconds = 20;

    private static volatile Attempt? _attempt;

    private static double ProcessorSeconds => Environment.CpuUsage.TotalTime.TotalSeconds;

    public static int Main(string[] arguments)
    {
        if (arguments is not [var name, var seconds, var seed, var folder] || Target.All.All(target => target.Name != name))
        {
            Console.Error.WriteLine($"Arguments: TARGET CPU-SECONDS SEED FOLDER. Targets: {string.Join(' ', Target.All.Select(target => target.Name))}");
            return 2;
        }

        Directory.CreateDirectory(folder);
        var prefix = Path.Combine(folder, $"{name}-{seed}");
        using var campaign = new Campaign(Target.Named(name), int.Parse(seed, CultureInfo.InvariantCulture));
        using var watchdog = new Timer(_ => EndIfHung(campaign, prefix), null, 1000, 1000);
        var findings = Run(campaign, double.Parse(seconds, CultureInfo.InvariantCulture), prefix);
        Console.WriteLine($"{name}: {Summary(campaign)}, {findings} findings");
        return findings == 0 ? 0 : 1;
    }

    private static int Run(Campaign campaign, double budget, string prefix)
    {
        // A stack overflow ends the process at once, and leaves this file: the input's length, then its bytes.
        using var file = MemoryMappedFile.CreateFromFile($"{prefix}-current", FileMode.Create, null, 1 << 20);
        using var current = file.CreateViewAccessor();
        var kinds = new HashSet<string>();
        while (ProcessorSeconds < budget)
        {
            var input = campaign.NextInput();
            current.Write(0, input.Length);
            current.WriteArray(sizeof(int), input, 0, input.Length);
            _attempt = new Attempt(input, ProcessorSeconds);
            var fault = campaign.Try(input);
            var spent = ProcessorSeconds - _attempt.Start;
            var kind = fault is not null ? $"{fault.GetType()}{fault.StackTrace}" : spent > SlowSeconds ? $"{spent:F0} s" : null;
            if (kind is not null && kinds.Add(kind))
            {
                File.WriteAllBytes($"{prefix}-{campaign.Runs}", input);
                Console.WriteLine($"{prefix}-{campaign.Runs}: {fault?.ToString() ?? kind}");
            }
        }

        return kinds.Count;
    }

    private static void EndIfHung(Campaign campaign, string prefix)
    {
        if (_attempt is { } attempt && ProcessorSeconds - attempt.Start > HungSeconds)
        {
            File.WriteAllBytes($"{prefix}-hang", attempt.Input);
            Console.WriteLine($"{prefix}-hang: stopped after {Summary(campaign)}");
            Environment.Exit(1);
        }
    }

    private static string Summary(Campaign campaign) =>
        $"{ProcessorSeconds:F0} s of processor time, {campaign.Runs:N0} runs, {campaign.Answers:N0} answered, {campaign.Outcomes} kinds of outcome";

    private sealed record Attempt(byte[] Input, double Start);
}
