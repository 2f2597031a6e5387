using System.CommandLine;
using System.Diagnostics;
using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Benchmarks;

/// <summary>Work done through the library, with the runtime's default settings, in a process of its own.</summary>
internal static class Jobs
{
    public static readonly (string Name, string Description)[] Operations =
    [
        ("parse", "Parse a written-out sum of a million variables"),
        ("print", "Print it"),
        ("parse-products", "Parse a written-out sum of a million weighted products"),
        ("print-products", "Print it"),
        ("substitute", "Substitute for a tenth of the variables in a million terms"),
        ("reduce", "Reduction (4) on a million terms"),
        ("hammer", "F′ of 500 sites and 500 customers, after (4)"),
        ("graph", "Conflict graph of 20,000 terms, with its edges counted"),
        ("evaluate", "10,000 terms at 10,000 assignments"),
    ];

    public static Command Create()
    {
        var name = new Argument<string>("NAME");
        var scale = new Argument<double>("SCALE");
        var command = new Command("job", "One measurement, as JSON") { name, scale };
        command.Hidden = true;
        command.SetAction(parsed => Measure(parsed.GetRequiredValue(name), parsed.GetValue(scale)));
        return command;
    }

    public static Measurement Run(string name, double scale, int runs) => Measurement.Median(runs, () => ChildProcess.Self(Timeout.InfiniteTimeSpan, "algebra", "job", name, $"{scale}"));

    public static (string Name, string Text)[] WrittenOutSums(double scale) =>
        [("variables", SumOfVariables((int)(1_000_000 * scale))), ("products", SumOfProducts((int)(1_000_000 * scale)))];

    private static void Measure(string name, double scale)
    {
        using var roomForTenTimes = Limits.Literals.Override(Limits.Literals.Ceiling);
        var work = Prepare(name, scale);
        GC.Collect();
        var allocated = GC.GetTotalAllocatedBytes();
        var clock = Stopwatch.StartNew();
        var size = work();
        var seconds = clock.Elapsed.TotalSeconds;
        Console.WriteLine(
            $$"""{"terms": {{size}}, "seconds": {{seconds}}, "allocated_bytes": {{GC.GetTotalAllocatedBytes() - allocated}}, "peak_memory_bytes": {{Machine.PeakBytes()}}}""");
    }

    private static Func<long> Prepare(string name, double scale)
    {
        var million = (int)(1_000_000 * scale);
        return name.Split('/') switch
        {
            [var workload, "text"] => With(Workloads.Text(workload, Workloads.SizeOf(workload, scale)), text => Form.Parse(text).TermCount),
            [var workload, "builder"] => () => Workloads.Built(workload, Workloads.SizeOf(workload, scale), 1).TermCount,
            [var workload, "fractions"] => () => Workloads.Built(workload, Workloads.SizeOf(workload, scale), 0.0625m).TermCount,
            [var workload, "loop"] => () => Workloads.Looped(workload, Workloads.SizeOf(workload, scale)).TermCount,
            [var workload, "linq"] => () => Workloads.Queried(workload, Workloads.SizeOf(workload, scale)).TermCount,
            ["parse"] => With(SumOfVariables(million), text => Form.Parse(text).TermCount),
            ["print"] => With(Form.Parse(SumOfVariables(million)), Print),
            ["parse-products"] => With(SumOfProducts(million), text => Form.Parse(text).TermCount),
            ["print-products"] => With(RandomForm(million, million / 100, 2), Print),
            ["substitute"] => With(RandomForm(million, million / 100, 3), form => form.Substitute(EveryTenth(form.Domain)).TermCount),
            ["reduce"] => With(Pairs(million / 2), form => form.Simplify().TermCount),
            ["hammer"] => With(
                InstanceGenerator.KoerkelGhosh(500, Math.Max(1, (int)(500 * scale)), seed: 1),
                instance => new BooleanFormulation(Penalties.Symbolic(instance)).ReducedFPrime().TermCount),
            ["graph"] => With(RandomForm(million / 50, 200, 3).ToPosiform(), posiform => ConflictGraph.Of(posiform).EdgeCount),
            ["evaluate"] => With((Form: RandomForm(10_000, 100, 3), Points: RandomAssignments(million / 100, 100)), input => input.Points.Select(input.Form.Evaluate).Count(value => !value.IsZero)),
            ["repeat"] => () => HeapAfterBuilding((int)scale),
            _ => throw new InputException($"there is no job {name}"),
        };
    }

    private static Func<long> With<T>(T input, Func<T, long> work) => () => work(input);

    private static string SumOfVariables(int terms)
    {
        var text = new System.Text.StringBuilder("x1");
        for (var index = 2; index <= terms; index++)
        {
            text.Append(" + x").Append(index);
        }

        return text.ToString();
    }

    private static string SumOfProducts(int terms) => RandomForm(terms, terms / 100, 2).ToString();

    private static long Print(Form form)
    {
        using var writer = new StreamWriter(Stream.Null, bufferSize: 1 << 16);
        form.WriteTo(writer);
        return form.TermCount;
    }

    private static Variable[] Variables(int count) => [.. Enumerable.Range(1, count).Select(index => Variable.Named($"x{index}"))];

    private static Form RandomForm(int terms, int variables, int degree)
    {
        var (random, x, sum, literals) = (new Random(1), Variables(variables), new FormBuilder(), new Literal[degree]);
        for (var term = 0; term < terms; term++)
        {
            foreach (ref var literal in literals.AsSpan())
            {
                literal = random.Next(2) == 0 ? x[random.Next(variables)] : ~x[random.Next(variables)];
            }

            sum.Add(random.Next(1, 100), literals);
        }

        return sum.ToForm();
    }

    private static Form Pairs(int variables) =>
        Variables(variables).Index().Aggregate(new FormBuilder(), (sum, x) => sum.Add(1 + x.Index % 7, x.Item).Add(1 + x.Index % 5, ~x.Item)).ToForm();

    private static Assignment[] RandomAssignments(int count, int variables)
    {
        var (random, x) = (new Random(2), Variables(variables));
        return [.. Enumerable.Range(0, count).Select(_ => new Assignment(x.Select(variable => (variable, random.Next(2) == 0))))];
    }

    private static Substitution EveryTenth(IReadOnlyList<Variable> x)
    {
        var values = new Substitution();
        for (var index = 0; index + 2 < x.Count; index += 10)
        {
            values.Add(x[index], (index / 10 % 4) switch { 0 => 0, 1 => 1, 2 => ~x[index + 1], _ => x[index + 1] * x[index + 2] });
        }

        return values;
    }

    // Each model has names of its own, which a global table would keep.
    private static long HeapAfterBuilding(int models)
    {
        for (var model = 0; model < models; model++)
        {
            GC.KeepAlive(Form.Parse(Workloads.Text("tour", 15).Replace("x[", $"x{model}[", StringComparison.Ordinal)));
        }

        return GC.GetTotalMemory(forceFullCollection: true);
    }
}
