using PseudoBoolean.PlantLocation;

namespace PseudoBoolean.Cli;

/// <summary>Where a plant location search stands, on one line.</summary>
internal static class ProgressText
{
    public static string Describe(string stage, double seconds, PlantSolveProgress? progress)
    {
        var start = $"{stage} {seconds:F1} s";
        if (progress is null)
        {
            return start;
        }

        var best = progress.Value is { } value ? $"best {(double)value:G10}" : "no plan yet";
        var gap = progress.Value is { IsZero: false } cost ? $"  gap {Phrases.Percent((cost - progress.Bound) / (cost * cost.Sign))}" : "";
        return $"{start}  {best}  bound {(double)progress.Bound:G10}{gap}  {Phrases.Count(progress.NodeCount, "node")}";
    }
}
