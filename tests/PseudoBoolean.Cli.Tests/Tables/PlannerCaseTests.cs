using System.Text;
using static PseudoBoolean.Cli.Tests.TableRun;

namespace PseudoBoolean.Cli.Tests;

public class PlannerCaseTests
{
    private const string Edges = "from,to,length⏎1,3,1⏎2,3,1⏎3,5,2⏎5,4,1";
    private const string TreeSites = "site,fixed cost⏎1,5⏎3,6⏎4,4";

    [Fact]
    public void The_reports_example_reads_as_a_matrix_and_as_a_tree()
    {
        Assert.Equal("13: 1 4 | 3 | 3 4", Solve("site,1,2,3,4,5,fixed cost⏎1,0,2,1,4,3,5⏎3,1,1,0,3,2,6⏎4,4,4,3,0,1,4").Optima());
        Assert.Equal("13: 1 4 | 3 | 3 4", Solve("--network", Edges, "--sites", TreeSites).Optima());
    }

    [Theory]
    [InlineData("", "16: Süd")]
    [InlineData("--open Nord", "17: Nord Süd")]
    [InlineData("--close Nord --open Su\u0308d", "16: Süd")]
    [InlineData("--fixed-cost 0 --count 2", "9: Nord West | Süd West")]
    public void Customers_may_be_in_rows(string options, string optima) =>
        Assert.Equal(optima, Solve([Depots, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Optima());

    [Fact]
    public void A_German_export_reads_as_it_comes()
    {
        const string Export = "Lagerkosten;;;\r\n;;;\r\nCustomer;Nord;Süd;West\r\nFixed Cost;4.000,00;3.000,00;5.000,00\r\nAubel;1.000,50;4.000,50;6.000,50\r\n"
            + "Brück;5.000,00;2.000,00;7.000,00\r\nCelle;6.000,00;3.000,00;1.000,00\r\nDüren;7.000,00;4.000,00;2.000,00\r\n;;;\r\n";
        var run = Solve(Encoding.Latin1.GetBytes(Export), "de.csv");

        Assert.Equal("16000.5: Süd", run.Optima());
        Assert.All(["Windows-1252", "3 sites in columns", "decimal commas", "the title in row 1"], words => Assert.Contains(words, run.Error));
    }

    [Theory]
    [InlineData("")]
    [InlineData("-")]
    [InlineData("inf")]
    public void A_mark_forbids_a_pair(string mark)
    {
        var run = Solve(Depots.Replace("Aubel,1,4,6", $"Aubel,1,{mark},{mark}"));

        Assert.Equal("17: Nord Süd", run.Optima());
        Assert.Contains("2 pairs are forbidden", run.Error);
    }

    [Fact]
    public void A_customer_without_costs_is_named_as_unservable()
    {
        var answer = Solve(Depots.Replace("Aubel,1,4,6", "Aubel,,,")).Json;

        Assert.Equal(("infeasible", "Aubel"), ($"{answer.GetProperty("status")}", Samples.Names(answer.GetProperty("unservable"))));
    }

    [Theory]
    [InlineData("NaN", "--count=1", "t1.csv, row 4, column C: the cost from 'Süd' to 'Brück' is 'NaN'")]
    [InlineData("#N/A", "--count=1", "t1.csv, row 4, column C: the cost from 'Süd' to 'Brück' is '#N/A'")]
    [InlineData("2", "--open=Nrod", "did you mean 'Nord'?")]
    [InlineData("2", "--count=4", "cannot open 4 sites")]
    public void A_fault_is_named(string cost, string option, string message)
    {
        var run = Solve(Depots.Replace("5,2,7", $"5,{cost},7"), option);

        Assert.Equal(2, run.Code);
        Assert.Contains(message, run.Error);
    }

    [SkippableFact]
    public void San_Francisco_is_solved_to_the_last_digit()
    {
        var table = Directory.GetFiles(Repository.Data("plant-location/san-francisco"), "SF_network_distance_*.csv").Single();
        var run = Solve(table, "--column", "site=name", "--column", "customer=DestinationName", "--column", "cost=distance", "--fixed-cost", "0", "--count", "4");

        Assert.Equal("2848268129.71451204752003: Store_2 Store_11 Store_12 Store_15", run.Optima());
        Assert.True(run.Json.GetProperty("served_by").TryGetProperty("060750479.01", out _));
    }

    [SkippableTheory]
    [InlineData("data49UFLP.xls", 49, "1133294.8957053")]
    [InlineData("data88UFLP.xls", 88, "1606094.7005374")]
    public void Daskins_workbooks_need_no_option(string name, int places, string value)
    {
        var answer = Solve(Repository.Data($"plant-location/daskin/{name}")).Json;

        Assert.Equal((places, places, value), (answer.GetProperty("sites").GetInt32(), answer.GetProperty("customers").GetInt32(), $"{answer.GetProperty("value")}"));
    }

    [Fact]
    public void A_certificate_is_checked_against_tables_without_a_FILE_and_no_table_is_overwritten()
    {
        using var folder = new ScratchFolder();
        string[] tables = ["--network", folder.Write("e.csv", Edges.Replace('⏎', '\n')), "--sites", folder.Write("s.csv", TreeSites.Replace('⏎', '\n'))];
        Pbool.Answer(["splp", "solve", .. tables, "--certificate", folder.PathOf("proof")]);

        Assert.StartsWith("Verified: the optimum is 13", Pbool.Answer(["splp", "check", folder.PathOf("proof"), .. tables]));
        Assert.EndsWith("it is the input\n", Pbool.Run(["splp", "solve", .. tables, "--assignments", tables[3]]).Error);
    }

    [Fact]
    public void Names_stay_text_in_the_assignments_and_on_the_terminal()
    {
        using var folder = new ScratchFolder();
        var table = folder.Write("t.csv", "customer,=1+1,Remarks\e[2J\nfixed,1,\n007,2,a\n\"a,\e[31m\u202E\",3,b\n");
        var run = Pbool.Run("splp", "solve", table, "--close", "Remarks\e[2J", "--assignments", folder.PathOf("out.csv"));
        Assert.Equal(2, run.Code);
        Assert.DoesNotContain('\e', run.Error);

        run = Pbool.Run("splp", "solve", table, "--assignments", folder.PathOf("out.csv"));

        Assert.Equal("customer,site,cost\r\n007,'=1+1,2\r\n\"a,\e[31m\u202E\",'=1+1,3\r\n", File.ReadAllText(folder.PathOf("out.csv")));
        Assert.DoesNotContain(run.Output + run.Error, letter => letter is '\e' or '\u202E');
    }
}
