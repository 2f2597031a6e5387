using Seed = FsCheck.DoNotSize<int>;

namespace PseudoBoolean.PlantLocation.Tests;

public class WalkthroughTests
{
    [Theory]
    [InlineData(Notation.Ascii)]
    [InlineData(Notation.Unicode)]
    [InlineData(Notation.Latex)]
    public Task The_example_is_derived_in_full(Notation notation)
    {
        var walkthrough = Walkthrough.Of(new FormulationSet(Penalties.Symbolic(Read("tree"))));
        Assert.Equal(
            [typeof(Network), typeof(DominationProblem), typeof(PlantLocationGraph), typeof(ConflictGraph)],
            Blocks(walkthrough).OfType<FigureBlock>().Select(figure => figure.Subject.GetType()));
        AssertStepsHold(walkthrough);
        return Verify(Text(walkthrough, notation, int.MaxValue)).UseParameters(notation);
    }

    [Fact]
    public Task A_summary_with_names_and_forbidden_pairs_counts_what_it_leaves_out() =>
        Verify(Text(Walkthrough.Of(new FormulationSet(Penalties.Symbolic(Read("bakeries"))), Formulation.P2), Notation.Ascii, mostItems: 3));

    [Seeded(MaxTest = 60)]
    public void Any_instance_can_be_derived_and_the_checker_accepts_every_step(Seed seed)
    {
        var instance = SmallInstance.Of(seed.Item);
        var penalties = seed.Item % 2 == 0 ? Penalties.Symbolic(instance) : Penalties.FromPlan(SmallInstance.Plans(instance).First());
        var walkthrough = Walkthrough.Of(new FormulationSet(penalties, isRaw: seed.Item % 3 == 0), allSteps: true);
        AssertStepsHold(walkthrough);
        Assert.All(Enum.GetValues<Notation>(), notation => Assert.Contains("P5: the strong", Text(walkthrough, notation, seed.Item % 5 == 0 ? 1 : int.MaxValue)));
    }

    private static Instance Read(string name) => InstanceFile.Read(SourceText.FromFile(Repository.PathOf($"docs/examples/{name}.json"))).Instance;

    private static IEnumerable<Block> Blocks(Walkthrough walkthrough) => walkthrough.Sections.SelectMany(section => section.Blocks);

    private static void AssertStepsHold(Walkthrough walkthrough) =>
        Assert.All(Blocks(walkthrough).OfType<StepsBlock>(), steps => Assert.Null(steps.Derivation.FindFault()));

    private static string Text(Walkthrough walkthrough, Notation notation, int mostItems)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        walkthrough.WriteTo(writer, notation, mostItems);
        return writer.ToString();
    }
}
