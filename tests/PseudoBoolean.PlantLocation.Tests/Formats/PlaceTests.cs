namespace PseudoBoolean.PlantLocation.Tests;

public class PlaceTests
{
    private static readonly InstanceFile Towns = InstanceFile.Read(new SourceText("Town,lat,lon,Fixed cost,Capacity\nLisbon,38.72,-9.14,9,500\nPorto,41.15,-8.61,6,500\n", "towns.csv"));

    [Fact]
    public void Places_on_the_globe_survive_the_json_format()
    {
        using var json = new StringWriter();
        InstanceFile.WriteJson(Towns.Instance, json);

        var read = InstanceFile.Read(new SourceText(json.ToString())).Instance;

        Assert.True(read.Coordinates!.AreOnGlobe);
        Assert.Equal([(-9.14m, 38.72m), (-8.61m, 41.15m)], read.Coordinates.Sites);
        Assert.Equal(read.Coordinates.Sites, read.Coordinates.Customers);
        Assert.Equal(Towns.Instance.Cost(0, 1), read.Cost(0, 1));
    }

    [Theory]
    [InlineData(""" "sites": [{"fixed": 1, "lat": 91, "lon": 0}], "costs": [[1]] """, "'lat' is in degrees, from -90 to 90")]
    [InlineData(""" "sites": [{"fixed": 1, "lat": 1, "lon": 0}], "customers": [{"lat": 1}], "costs": [[1]] """, "'lat' and 'lon' are needed here")]
    [InlineData(""" "sites": [{"fixed": 1, "lat": 1, "lon": 0}], "costs": [[1]] """, "they need 'costs' and a list of 'customers'")]
    [InlineData(""" "sites": [{"fixed": 1, "x": 0, "y": 0, "lat": 1, "lon": 0}], "customers": [{"x": 1, "y": 1}] """, "they need 'costs'")]
    public void Places_that_could_not_be_used_are_refused(string fields, string cause) => Assert.Contains(
        cause, Assert.Throws<InputException>(() => InstanceFile.Read(new SourceText($$"""{"format": "pbool-instance", "version": 1, {{fields}}}"""))).Cause);

    [Fact]
    public void Capacities_get_a_note_of_their_own() =>
        Assert.Contains("towns.csv: column 'Capacity' is ignored, because sites have no capacities here; a plan may exceed them", Towns.Notes);
}
