using System.Numerics;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Picks the site to branch on: one that the relaxation half opens, and that many customers are still bidding for.</summary>
/// <remarks>
/// Closing a site raises the bound less than opening it, so the best usage is somewhat over a half. A customer at its cap is
/// served already and does not count. It costs a row of the kernel for each site in use.
/// </remarks>
internal static class Branching
{
    private const float BestUsage = 0.6f;

    // Sites used less than this share of the most used one are not worth a row.
    private const float LeastShare = 0.3f;

    /// <summary>A position of <see cref="Node.FreeRows"/>. The trial is overwritten.</summary>
    public static int Pick(Node node, Trial trial)
    {
        var multipliers = Trial.Vectors(node.Multipliers);
        var caps = Trial.Vectors(node.Caps);
        var bids = Trial.Vectors(trial.Values);
        for (var block = 0; block < multipliers.Length; block++)
        {
            bids[block] = multipliers[block] & Vector.LessThan<float>(multipliers[block], caps[block]);
        }

        trial.Round(node.Multipliers.Length);
        var rows = node.FreeRows;
        var greatestDoubt = 0f;
        foreach (var row in rows)
        {
            greatestDoubt = float.MaxNative(greatestDoubt, Doubt(node.Usage[row]));
        }

        var (best, bestScore) = (0, -1f);
        for (var position = 0; position < rows.Length; position++)
        {
            var doubt = Doubt(node.Usage[rows[position]]);
            if (doubt >= LeastShare * greatestDoubt)
            {
                var reach = node.Kernel!.Reach(rows[position], trial) + 1;
                var score = doubt * reach * MathF.Sqrt(reach);
                (best, bestScore) = score > bestScore ? (position, score) : (best, bestScore);
            }
        }

        return best;
    }

    private static float Doubt(float usage) => float.MinNative(usage, 2 * BestUsage - usage);
}
