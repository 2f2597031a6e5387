namespace PseudoBoolean.PlantLocation.Search;

/// <summary>How hard the ascent works on a node.</summary>
/// <param name="Steps">The steps of one round. Between rounds sites are fixed and plans are tried.</param>
/// <param name="FirstStepSize">Where <see cref="VolumeAscent.StepSize"/> starts.</param>
/// <param name="Weight">The share of the newest subgradient in the running mean.</param>
/// <param name="Patience">After this many failures in a row the step shrinks.</param>
/// <param name="LeastGain">A round is poor if it gains less than this share of the gap that it leaves.</param>
/// <param name="PoorRounds">After this many poor rounds in a row the node is branched on.</param>
internal sealed record Pace(int Steps, float FirstStepSize, float Weight, int Patience, double LeastGain, int PoorRounds)
{
    /// <summary>The root starts cold, and may settle the whole problem.</summary>
    public static Pace Root { get; } = new(Steps: 40, FirstStepSize: 0.1f, Weight: 0.07f, Patience: 10, LeastGain: 0.03, PoorRounds: 3);

    /// <summary>Other nodes inherit multipliers and a direction, and branching gains more than waiting does.</summary>
    public static Pace Tree { get; } = new(Steps: 13, FirstStepSize: 0.133f, Weight: 0.045f, Patience: 3, LeastGain: 1.6, PoorRounds: 1);
}
