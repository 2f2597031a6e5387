using System.IO.Compression;
using static PseudoBoolean.Cli.Tests.TableRun;

namespace PseudoBoolean.Cli.Tests;

public class WorkbookTests
{
    private static readonly string Costs = Xlsx.Sheet("customer|A|B", "fixed|4|3", "p|1|4", "q|5|2");

    [Theory]
    [InlineData("0.1", "0.1")]
    [InlineData("0.10000000000000001", "0.1")]
    [InlineData("0.30000000000000004", "0.3")]
    [InlineData("671.5733459664615", "671.5733459664615")]
    [InlineData("1000000000000001", "1000000000000001")]
    [InlineData("1.234", "1.234")]
    [InlineData("1E-7", "0.0000001")]
    [InlineData(" ><f>1+1</f><v>2</v>", "2")]
    public void A_number_is_the_decimal_that_was_typed(string cell, string value) =>
        Assert.Equal($"{value}: 007", Solve(Xlsx.Of(("S", Xlsx.Sheet("site|p|fixed", $" s=\"1\"><v>7</v>|{cell}|0"))), "b.xlsx").Optima());

    [Theory]
    [InlineData(" t=\"e\"><v>#N/A</v>", "'#N/A'")]
    [InlineData(" ><f>1+1</f><v/>", "a formula that was never calculated")]
    [InlineData(" s=\"2\"><v>45413</v>", "'2024-05-01'")]
    public void A_cell_that_is_no_number_never_passes_for_an_empty_one(string cell, string cause) => Assert.Contains(
        $"b.xlsx, sheet 'S', row 3, column B: the cost from 'B' to 'p' is {cause}",
        Solve(Xlsx.Of(("S", Xlsx.Sheet("site|p|fixed", "A|1|0", $"B|{cell}|0"))), "b.xlsx").Error);

    [Fact]
    public void An_old_workbook_is_read_with_its_errors()
    {
        var book = File.ReadAllBytes(Repository.PathOf("tests/PseudoBoolean.Cli.Tests/Samples/depots.xls"));

        Assert.Contains("several sheets with data: 'Costs', 'Broken'; choose with --sheet NAME", Solve(book, "b.xls").Error);
        Assert.Equal("4.3: Nord", Solve(book, "b.xls", "--sheet", "costs").Optima());
        Assert.Contains("row 4, column C: the cost from 'Süd' to 'Brück' is '#N/A'", Solve(book, "b.xls", "--sheet", "Broken").Error);
        Assert.Contains("has no sheet 'Plan'", Solve(book, "b.xls", "--sheet", "Plan").Error);
    }

    [Fact]
    public void Sheets_of_notes_are_passed_over() =>
        Assert.Equal("9: B", Solve(Xlsx.Of(("Read me", Xlsx.Sheet("Made up", "Version|2")), ("Data", Costs)), "b.xlsx").Optima());

    [Theory]
    [InlineData("Depots")]
    [InlineData("Ours", "--sheet", "sites=Ours")]
    [InlineData("Ours", "--sheet", "sites=Ours", "--sites", "b.xlsx")]
    public void One_workbook_may_hold_every_table(string sheet, params string[] options) => Assert.Equal("9: B", Solve(
        Xlsx.Of(("Customers", Xlsx.Sheet("name|x|y", "p|0|0", "q|0|6")), (sheet, Xlsx.Sheet("name|x|y|fixed", "A|0|1|4", "B|0|4|3"))), "b.xlsx", options).Optima());

    [Fact]
    public void A_sheet_of_sites_counts_without_any_number()
    {
        var roads = ("Roads", Xlsx.Sheet("from|to|length", "A|B|2", "B|C|3"));

        Assert.Equal("17: A", Solve(Xlsx.Of(roads, ("Sites", Xlsx.Sheet("site", "A"))), "b.xlsx", "--fixed-cost", "10").Optima());
        Assert.Contains("sheet 'Sites' has no data below its headings", Solve(Xlsx.Of(roads, ("Sites", Xlsx.Sheet("site|fixed"))), "b.xlsx").Error);
    }

    [Fact]
    public void A_merged_cell_holds_for_its_range() => Assert.Equal("9: B", Solve(
        Xlsx.Of(("S", Xlsx.Sheet("site|customer|cost|fixed", "A|p|1|4", "|q|5", "B|p|4|3", "|q|2")
            + "<mergeCells><mergeCell ref=\"A2:A3\"/><mergeCell ref=\"A4:A5\"/></mergeCells>")), "b.xlsx").Optima());

    [Theory]
    [InlineData(30)]
    [InlineData(42)]
    [InlineData(46)]
    [InlineData(66)]
    [InlineData(74)]
    public void A_count_in_an_xls_header_that_the_file_cannot_hold_is_refused_before_reading(int offset)
    {
        var book = File.ReadAllBytes(Repository.PathOf("tests/PseudoBoolean.Cli.Tests/Samples/depots.xls"));
        book[offset] = 0x3E;

        Assert.Contains("its header does not fit its size", Solve(book, "b.xls").Error);
    }

    [Fact]
    public void A_cut_off_workbook_is_refused() => Assert.Contains("b.xlsx is damaged", Solve(Xlsx.Of(("S", Costs))[..^40], "b.xlsx").Error);

    [Fact]
    public void A_workbook_is_read_up_to_the_limits_and_refused_past_them()
    {
        var book = Xlsx.Of(("S", Costs));
        using var package = new ZipArchive(new MemoryStream(book));
        foreach (var (limit, size) in new[] { ("unpacked-bytes", package.Entries.Sum(part => part.Length)), ("cells", 12) })
        {
            Assert.Equal("9: B", Solve(book, "b.xlsx", "--limit", $"{limit}={size}").Optima());
            var past = Solve(book, "b.xlsx", "--limit", $"{limit}={size - 1}");
            Assert.Equal(3, past.Code);
            Assert.Contains($"the limit '{limit}'", past.Error);
        }
    }

    [Fact]
    public void A_lone_cell_in_the_far_corner_is_refused_before_the_sheet_is_walked() => Assert.Contains(
        "the sheet spans 17,179,869,184 cells",
        Solve(Xlsx.Of(("S", "<sheetData><row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row></sheetData>")), "b.xlsx").Error);
}
