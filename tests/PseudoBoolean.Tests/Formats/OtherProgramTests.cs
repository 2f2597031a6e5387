using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using FsCheck.Fluent;

namespace PseudoBoolean.Tests;

/// <summary>Programs that share no code with this one read its files and find the same optimum. A test is skipped where its program is absent.</summary>
public class OtherProgramTests
{
    public static TheoryData<string, ModelFormat> Programs => new()
    {
        { "clasp", ModelFormat.Opb }, { "clasp", ModelFormat.Wcnf }, { "toulbar2", ModelFormat.Wcnf }, { "cbc", ModelFormat.Lp }, { "cbc", ModelFormat.Mps },
    };

    [SkippableTheory]
    [MemberData(nameof(Programs))]
    public void On_random_models(string program, ModelFormat format)
    {
        var models = SmallModel.WithModestNumbers().Sample(25, new FsCheck.Rnd(1987), 10).Select(sample => sample.Model).Append(Model.Parse("0")).Append(Model.Parse("max: 7 + 0 x"));
        foreach (var model in models)
        {
            Check(program, format, (program, format) is ("clasp", ModelFormat.Opb) ? WithoutEquations(model) : model, SmallModel.Enumerate(model).Value);
        }
    }

    [SkippableTheory]
    [MemberData(nameof(Programs))]
    public void On_benchmark_files(string program, ModelFormat format)
    {
        (string File, int Optimum)[] files =
            [("opb-minlplib/hmittelman.opb", 13), ("opb-competition/normalized-mds_10_4_3.opb", 2), ("opb-syntax/example-nlc-2.opb", 5), ("wbo/example1.wbo", 2), ("qubo-biqmac/bqp50-1.sparse", -2098)];
        foreach (var (file, optimum) in files.Where(entry => program != "clasp" || entry.Optimum > 0))
        {
            Check(program, format, ModelFile.Read(SourceText.FromFile(Repository.Data($"pseudo-boolean/{file}"))).Model, optimum);
        }
    }

    // clasp 3.3.5 calls even +7 x1 = 4 satisfiable. The benchmark files keep their equations.
    private static Model WithoutEquations(Model model) => model.WithConstraints(model.Constraints.SelectMany<Constraint, Constraint>(constraint =>
        constraint.Relation == Relation.Equal ? [constraint.Left <= constraint.Right, constraint.Left >= constraint.Right] : [constraint]));

    private static void Check(string program, ModelFormat format, Model model, Rational? expected)
    {
        var executable = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);
        Skip.If(executable is null, $"{program} is not installed.");
        var folder = Directory.CreateTempSubdirectory("pbool");
        try
        {
            using var text = new StringWriter { NewLine = "\n" };
            var notes = model.Export(text, format);
            var path = Path.Combine(folder.FullName, $"model.{format}".ToLowerInvariant());
            File.WriteAllText(path, text.ToString());
            var output = Run(executable!, folder.FullName, program == "cbc" ? [path, "solve"] : [path]);
            var found = OptimumIn(output) is { } value ? InModelUnits(value, notes) : (double?)null;

            Assert.DoesNotMatch("###|[Ii]nvalid|[1-9] errors|ERROR|[Ww]arning", output);
            Assert.True(expected is { } exact ? Math.Abs((found ?? double.NaN) - (double)exact) < 1e-6 : found is null, $"expected {expected}, found {found}\n{text}\n{output}");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string Run(string executable, string folder, string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(executable, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true })!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            process.Kill();
        }

        return output.Result + error.Result;
    }

    // Null only if the program says that there is no solution.
    private static double? OptimumIn(string output)
    {
        if (Regex.IsMatch(output, "^s UNSATISFIABLE|^No solution|Problem (is|proven) infeasible|says infeasible|relaxation infeasible", RegexOptions.Multiline))
        {
            return null;
        }

        Assert.Matches("s OPTIMUM FOUND|s SATISFIABLE|Optimum: |Optimal solution found", output);
        var values = Regex.Matches(output, @"^(?:o|Optimum:|Objective value:) +(\S+)", RegexOptions.Multiline);
        return values.Count == 0 ? 0 : double.Parse(values[^1].Groups[1].Value, CultureInfo.InvariantCulture);
    }

    // The value is converted as the note tells a user to.
    private static double InModelUnits(double value, IReadOnlyList<string> notes)
    {
        var note = Regex.Match(string.Join('\n', notes), @"value is (minus )?(?:(\S+) times )?the file's(?:, (plus|minus) (\S+))?");
        var factor = note.Groups[1].Success ? -1 : note.Groups[2].Success ? (double)Rational.Parse(note.Groups[2].Value) : 1;
        var constant = note.Groups[4].Success ? (double)Rational.Parse(note.Groups[4].Value) : 0;
        return factor * value + (note.Groups[3].Value == "minus" ? -constant : constant);
    }
}
