namespace PseudoBoolean.Tests;

public class RoundTripTests
{
    public static TheoryData<ModelFormat> Formats => [.. ModelFile.WritableFormats.Intersect(ModelFile.ReadableFormats)];

    [Seeded(Arbitrary = [typeof(SmallModel)])]
    public void The_language_keeps_everything(SmallModel sample)
    {
        var read = ReadBack(sample.Model, ModelFormat.Pbool);

        Assert.Equal(sample.Model.ToString(), read.ToString());
        Assert.Equal(sample.Model.Variables, read.Variables);
    }

    [Seeded(Arbitrary = [typeof(SmallModel)])]
    public void Opb_and_wcnf_keep_the_function_the_names_and_the_feasible_set(SmallModel sample, bool asClauses)
    {
        var model = sample.Model;
        var read = ReadBack(model, asClauses ? ModelFormat.Wcnf : ModelFormat.Opb);

        AssertSameFunctionAndNames(model, read);
        Assert.Equal(model.Variables, read.Variables.Except(read.Auxiliaries));
        Assert.Subset(model.Constraints.Select(constraint => constraint.Name).ToHashSet(), read.Constraints.Select(constraint => constraint.Name).ToHashSet());
        Assert.All(Exhaustive.Assignments(model.Variables), at => Assert.Equal(model.IsFeasible(at), CanBeCompleted(read, at)));
    }

    [Seeded(Arbitrary = [typeof(SmallModel)])]
    public void Qubo_and_bqm_keep_the_quadratization(SmallModel sample, bool asJson)
    {
        var quadratic = sample.Model is { Constraints: [], Objective.Degree: <= 2 } ? sample.Model : sample.Model.Quadratize().Model;
        var read = ReadBack(sample.Model, asJson ? ModelFormat.Bqm : ModelFormat.Qubo);

        AssertSameFunctionAndNames(quadratic, read);
        Assert.Equal(quadratic.Variables, read.Variables);
        Assert.Equal(quadratic.Auxiliaries.ToHashSet(), read.Auxiliaries.ToHashSet());
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Scale_constant_and_names_survive(ModelFormat format) =>
        Assert.All(["7 + 0.0000001 x[1,2]", "max: -1/3 - 10000000000000000000000001 x2 x10", "0", "min: 5"], text =>
            Assert.True(ReadBack(Model.Parse(text), format) is var read && read.Objective.IsSameFunctionAs(Form.Parse(text)) && read.Sense == Model.Parse(text).Sense, text));

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_empty_function_keeps_its_variable(ModelFormat format) =>
        Assert.All(["0 x", "x ~x", "x + ~x - 1"], text => Assert.Equal("x", Assert.Single(ReadBack(Model.Parse(text), format).Variables).Name));

    [Fact]
    public Task Each_format_is_written_as_its_readers_expect()
    {
        var model = Model.Parse("max: 2.5 + 3 a - x[1,2] ~\"São Paulo\"; budget: 0.5 a + 0.5 x[1,2] <= 0.75");
        return Verify(string.Join("\n", ModelFile.WritableFormats.Select(format =>
        {
            using var writer = new StringWriter { NewLine = "\n" };
            var notes = model.Export(writer, format);
            return $"== {format}\n{writer}{string.Concat(notes.Select(note => $"note: {note}\n"))}";
        })));
    }

    private static string Written(Model model, ModelFormat format)
    {
        using var writer = new StringWriter();
        model.Export(writer, format);
        return writer.ToString();
    }

    private static Model ReadBack(Model model, ModelFormat format)
    {
        var file = ModelFile.Read(new SourceText(Written(model, format)));
        Assert.Equal(format, file.Format);
        return file.Model;
    }

    private static void AssertSameFunctionAndNames(Model model, Model read)
    {
        Assert.True(model.Objective.IsSameFunctionAs(read.Objective), $"read back as {read}");
        Assert.Equal(model.Sense, read.Sense);
        Assert.Equal(model.Integers, read.Integers);
    }

    // Auxiliaries are tried in order, and a constraint is checked as soon as it has all its values.
    private static bool CanBeCompleted(Model read, Assignment at)
    {
        var auxiliaries = read.Variables.Intersect(read.Auxiliaries).ToList();
        var due = read.Constraints.ToLookup(constraint => constraint.Left.Variables.Select(variable => auxiliaries.IndexOf(variable)).DefaultIfEmpty(-1).Max());
        var values = at.ToDictionary();
        return Extends(-1);

        bool Extends(int last) => due[last].All(constraint => constraint.HoldsAt(values)) && (last == auxiliaries.Count - 1 || Tries(last + 1, false) || Tries(last + 1, true));

        bool Tries(int next, bool value)
        {
            values[auxiliaries[next]] = value;
            return Extends(next);
        }
    }
}
