using FsCheck;
using PseudoBoolean.PlantLocation.Search;

namespace PseudoBoolean.PlantLocation.Tests.Search;

public class SwapTableTests
{
    private const int Sites = 40;

    [Seeded(MaxTest = 50)]
    public void Each_swap_saves_what_the_table_foretold_and_evaluation_confirms(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var instance = Instance.FromFunction([.. Enumerable.Range(0, Sites).Select(_ => (Rational)random.Next(-5, 30))], 30, (_, _) => random.Next(4) == 0 ? null : random.Next(20));
        var costs = (SearchCosts<Amount64>)SearchCosts.For(instance, isCounted: true, new PlantSolveOptions());
        var table = new SwapTable<Amount64>(costs);
        table.Reset([.. Enumerable.Range(0, random.Next(1, 6))]);
        for (var move = 0; move < 20; move++)
        {
            var closed = table.OpenSites[random.Next(table.OpenSites.Count)];
            var opened = Enumerable.Range(0, Sites).Where(site => !table.IsOpen(site)).MinBy(_ => random.Next());
            var saving = table.Gains[opened] - costs.FixedCosts[opened] + costs.FixedCosts[closed] - table.Losses[closed] + table.Refunds(closed)![opened];
            var expected = table.Cost - saving;

            table.Move(opened, closed);

            Assert.Equal(expected.Low, table.Cost.Low);
            Assert.Equal(Plan.Evaluate(instance, table.OpenSites)?.Cost, table.Unserved == 0 ? table.Cost.Low : null);
        }
    }
}
