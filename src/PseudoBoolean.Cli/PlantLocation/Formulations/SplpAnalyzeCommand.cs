using System.CommandLine;
using System.Diagnostics;
using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Cli;

/// <summary><c>pbool splp analyze</c>: the sizes and the structure of an instance's formulations.</summary>
internal sealed class SplpAnalyzeCommand
{
    private readonly Terminal _terminal;
    private readonly InstanceOptions _instance;
    private readonly PenaltyOptions _penalty;
    private readonly OutputOptions _output;
    private readonly Option<bool> _stats = new("--stats") { Description = "Also print time and memory" };

    public SplpAnalyzeCommand(Terminal terminal)
    {
        _terminal = terminal;
        Command = new Command("analyze", "Compare the sizes of all formulations, and test total balance and weak chordality");
        _instance = new InstanceOptions(Command);
        _penalty = new PenaltyOptions(Command);
        Command.Add(_stats);
        _output = new OutputOptions(Command);
        Command.SetAction(Run);
    }

    public Command Command { get; }

    private int Run(ParseResult parsed)
    {
        var destination = _output.Open(parsed, _terminal, _instance.Paths(parsed));
        var file = _instance.Load(parsed, _terminal);
        var clock = Stopwatch.StartNew();
        var analysis = Analysis.Of(_penalty.Read(parsed, file, _terminal));
        var plan = analysis.Balance is null ? null : analysis.Formulations.GreedyPlan;
        var seconds = clock.Elapsed.TotalSeconds;
        destination.Write(WriteText, json => AnalysisJson.Write(json, analysis, plan, seconds));
        return ExitCode.Answered;

        void WriteText(TextWriter writer)
        {
            new AnalysisText(writer, analysis).Write(plan);
            if (parsed.GetValue(_stats))
            {
                writer.WriteLine();
                StatisticsText.WriteTimeAndMemory(writer, seconds);
            }
        }
    }
}
