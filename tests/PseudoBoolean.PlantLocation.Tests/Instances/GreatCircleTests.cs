namespace PseudoBoolean.PlantLocation.Tests;

public class GreatCircleTests
{
    [Fact]
    public void Doubles_round_as_integers_do()
    {
        var random = new Random(7);
        for (var round = 0; round < 300; round++)
        {
            var (from, to) = (Anywhere(), Anywhere());
            var metres = GreatCircle.Metres(from, to);

            Assert.True(GreatCircle.IsPastHalf(from, to, metres - 1));
            Assert.False(GreatCircle.IsPastHalf(from, to, metres));
        }

        GreatCircle.Position Anywhere() => new((Rational)random.Next(-90_000, 90_000) / 1000, (Rational)random.Next(-360_000, 360_000) / 1000);
    }

    // Half a metre of the equator is 0.00000449660802959365255... degrees.
    [Theory]
    [InlineData("0.000004496608029593652", 0)]
    [InlineData("0.000004496608029593653", 1)]
    [InlineData("0", 0)]
    [InlineData("180", 20_015_087)]
    public void A_near_half_is_decided_exactly(string longitude, long metres) =>
        Assert.Equal(metres, GreatCircle.Metres(new(0, 0), new(0, Rational.Parse(longitude))));
}
