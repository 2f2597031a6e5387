namespace PseudoBoolean.Testing;

internal static class Recorded
{
    /// <summary>The result of an operation, whose steps the checker must accept and which must not depend on their being recorded.</summary>
    public static Form Checked(Func<DerivationRecorder?, Form> operation)
    {
        var steps = new DerivationRecorder();
        var result = operation(steps);

        Assert.Null(steps.ToDerivation().FindFault());
        Assert.Equal(result.Terms, steps.ToDerivation().Result);
        Assert.Equal(result, operation(null));
        return result;
    }
}
