namespace PseudoBoolean.Fuzzing;

public class ShortRunTests
{
    private const int Runs = 1_500;

    public static TheoryData<string> Names => [.. Target.All.Select(target => target.Name)];

    // The seeds come first, and among them is each input that a long run has found a fault with.
    [Theory]
    [MemberData(nameof(Names))]
    public void Every_input_is_answered_or_refused(string name)
    {
        using var campaign = new Campaign(Target.Named(name), seed: 1987);
        while (campaign.Runs < Runs)
        {
            var input = campaign.NextInput();
            if (campaign.Try(input) is { } fault)
            {
                Assert.Fail($"Input {Convert.ToBase64String(input)}: {fault}");
            }
        }

        Assert.InRange(campaign.Answers, 10, Runs - 10);
    }
}
