using System.CommandLine;
using static PseudoBoolean.Benchmarks.MarkdownTable;

namespace PseudoBoolean.Benchmarks;

/// <summary>Us once on each file, against its published value.</summary>
internal static class GeneralAloneSuite
{
    public static Command Create()
    {
        var command = new Command("alone", "Time us on each file");
        var data = new DataArguments(command, "pseudo-boolean");
        var options = new ForwardedOptions(command, ("--time-limit", "10"), ("--engine", null), ("--threads", null), ("--seed", null));
        command.SetAction(parsed => Run(data.Files(parsed), options.Arguments(parsed)));
        return command;
    }

    private static int Run(List<DataFile> files, string[] options)
    {
        Start("File", "Value", "Bound", "Method", "Seconds", "Whole process", "Published value");
        var allRight = true;
        foreach (var file in files)
        {
            // A file of several problems lists a value for each.
            var values = file.Value.Split(',');
            foreach (var (index, value) in values.Index())
            {
                var problem = file with { Value = value };
                var run = GeneralRun.Of(problem, values.Length > 1 ? [.. options, "--problem", $"{index + 1}"] : options);
                allRight &= !run.Contradicts(problem);
                var name = values.Length > 1 ? $"{file.Name}, problem {index + 1}" : file.Name;
                Row(name, $"{run.Value}", $"{run.Bound}", run.Method, Seconds(run.Seconds), Seconds(run.ProcessSeconds), run.Verdict(problem));
            }
        }

        return allRight ? 0 : 1;
    }
}
