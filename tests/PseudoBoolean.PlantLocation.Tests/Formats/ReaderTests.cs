namespace PseudoBoolean.PlantLocation.Tests;

public sealed class ReaderTests
{
    private const string Orlib = "2 3\n10 7500.\ncapacity 0\n6\n1.5 2\n6\n.25 1e1\n1\n-3 4\n";
    private const string Ufllib = "FILE: two words\n2 3 0\n1 7500 1.50 0.25 -3\n2 0 2 10 4";
    private const string Json = """{"costs": [[1.5, "1/4", -3], [2, 10, 4]], "sites": [{"fixed": 7500}, {"fixed": 0}], "version": 1, "format": "pbool-instance"}""";
    private const string Pmed = "4 4 2\n1 2 9\n2 3 1\n2 1 30\n1 3 20\n";

    [Theory]
    [InlineData(Orlib, InstanceFormat.Orlib)]
    [InlineData("2 3 10\n7500 0 0 6 1.5 2 6 .25 10 1 -3 4\u001A", InstanceFormat.Orlib)]
    [InlineData("2\u00A03 0 7500 0 0 6 1.5 2 6 .25 10 1 −3 4", InstanceFormat.Orlib)]
    [InlineData(Ufllib, InstanceFormat.Ufllib)]
    [InlineData("2 3 0\r1 7500 1.5 0.25 -3\r2 0 2 10 4\r", InstanceFormat.Ufllib)]
    [InlineData(Json, InstanceFormat.Json)]
    public void Each_format_is_told_from_its_content_and_read_exactly(string text, InstanceFormat format)
    {
        var file = Read(text);

        Assert.Equal(format, file.Format);
        Assert.Equal("1 7500: 1.5 0.25 -3; 2 0: 2 10 4; 1 2 3", Show(file.Instance));
    }

    [Fact]
    public void Json_is_read_under_a_comment_and_refused_at_a_code_fence()
    {
        const string Json = """{"format": "pbool-instance", "version": 1, "sites": [{"fixed": 2}], "costs": [[3]]}""";

        var place = Assert.Throws<InputException>(() => Read($"```json\n{Json}")).Place!;

        Assert.Equal((1, 1, false), (place.Line, place.Column, place.IsCell));
        Assert.Equal(5, Read($"// depots\n{Json}").Instance.Solve().Plan!.Cost);
    }

    [Fact]
    public void The_last_length_of_a_repeated_pmed_edge_wins()
    {
        var file = Read(Pmed);

        Assert.Equal((InstanceFormat.Pmed, 2), (file.Format, file.Count));
        Assert.Equal("1 0: 0 21 20 ; 2 0: 21 0 1 ; 3 0: 20 1 0 ; 4 0:    0; 1 2 3 4", Show(file.Instance));
    }

    [Theory]
    [InlineData("999999999999999999", "0.000000000000000001")]
    [InlineData("0.5", "999999999999999999")]
    [InlineData("12345678901234567890.5", "3")]
    public void Long_numbers_stay_exact(string first, string second) =>
        Assert.Equal($"1 0: {first} {second}; 1 2", Show(Read($"FILE: x\n1 2 0\n1 0 {first} {second}").Instance));

    [Fact]
    public void A_plan_is_compared_with_the_capacities_that_were_ignored()
    {
        var file = Read(Orlib);

        Assert.Equal([0], file.SitesOverCapacity(Plan.Evaluate(file.Instance, [0])!));
        Assert.Empty(file.SitesOverCapacity(Plan.Evaluate(file.Instance, [1])!));
    }

    [Fact]
    public void Json_loses_nothing()
    {
        var tariff = new Tariff { Rate = Rational.Parse("1/3"), MaxDistance = 6, DistanceDecimals = 1 };
        var network = new Network(3, [new(0, 1, 0.5m)], ["007", "a \"b\"\n", "Süd"]);
        Instance[] instances =
        [
            Instance.FromMatrix([Rational.Parse("-1e30")], [[null, Rational.Parse("2/7")]], ["=1+1"], ["060750479.01", "😀"]),
            Instance.FromCoordinates([new(0.1m, 0, 2)], [new(1, 1, 2), new(9, 9, 1)], tariff),
            Instance.FromNetwork(network, [new(2, 1), new(0, 4)], [new(1, 3), new(2, 1)], tariff),
        ];
        Assert.All(instances, instance =>
        {
            using var text = new StringWriter();
            InstanceFile.WriteJson(instance, text);
            Assert.Equal(Show(instance), Show(Read(text.ToString()).Instance));
        });
    }

    [Theory]
    [InlineData(Orlib)]
    [InlineData(Ufllib)]
    [InlineData(Pmed)]
    [InlineData(Json)]
    [InlineData("""{"format": "pbool-instance", "version": 1, "decimals": 2, "sites": [{"fixed": 1, "x": 1, "y": 2}], "customers": [{"x": 3, "y": 4, "demand": 2}]}""")]
    [InlineData("""{"format": "pbool-instance", "version": 1, "sites": [{"name": "a", "fixed": 1}], "edges": [{"from": "a", "to": 2, "length": 3}]}""")]
    public void A_damaged_file_is_read_or_refused_and_nothing_else(string text)
    {
        string[] pieces = ["", " ", "\n", "-", "0", ".", "e9", "e999999", "/0", "99999999999", "\"", "\\ud800", "[", "]", "{", "}", ",", "null", "é"];
        var random = new Random(1987);
        var refusals = 0;
        for (var round = 0; round < 1_000; round++)
        {
            var at = random.Next(text.Length);
            var damaged = text[..at] + pieces[random.Next(pieces.Length)] + text[Math.Min(text.Length, at + random.Next(3))..];
            var error = Record.Exception(() => Read(damaged));
            Assert.True(error is null or InputException, $"{damaged}\n{error}");
            refusals += error is null ? 0 : 1;
        }

        Assert.InRange(refusals, 100, 999);
    }

    [Theory]
    [InlineData("town,x,y,fixed,demand\nA,1,2,5,1\nB,3,4,,1", false)]
    [InlineData("town,lon,lat,fixed,demand\nA,1,2,5,1\nB,3,4,,1", true)]
    public void An_instance_keeps_its_coordinates(string table, bool areOnGlobe)
    {
        var coordinates = Read(table).Instance.Coordinates!;

        Assert.Equal([(1, 2)], coordinates.Sites);
        Assert.Equal([(1, 2), (3, 4)], coordinates.Customers);
        Assert.Equal(areOnGlobe, coordinates.AreOnGlobe);
        Assert.Null(Read(Pmed).Instance.Coordinates);
    }

    private static InstanceFile Read(string text) => InstanceFile.Read(new SourceText(text));

    private static string Show(Instance instance) => string.Concat(instance.SiteNames.Select((name, site) =>
        $"{name} {instance.FixedCost(site)}: {string.Join(' ', instance.CustomerNames.Select((_, customer) => instance.Cost(site, customer)))}; "))
        + string.Join(' ', instance.CustomerNames);
}
