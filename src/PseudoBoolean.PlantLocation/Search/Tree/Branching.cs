using System.Numerics;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Picks the site to branch on: one that the relaxation half opens, and that many customers are still bidding for.</summary>
/// <remarks>
/// Closing a site raises the bound less than opening it, so the best usage is somewhat over a half. A customer at its cap is
/// served already and does not count. It costs a row of the kernel for each site in use.
/// </remarks>
internal static class Branching
{
    private const float BestUsage = 0.55f;

    // Sites used less than this share of the most used one are not worth a row.
    private const float LeastShare = 0.3f;

    /// <summary>A position of <see cref="Node.FreeRows"/>. The trial is overwritten.</summary>
    public static int Pick(Node node, Trial trial)
    {
        for (var column = 0; column < node.Multipliers.Length; column += Vector<float>.Count)
        {
            var multipliers = node.Multipliers.At(column);
            trial.Values.At(column) = multipliers & Vector.LessThan<float>(multipliers, node.Caps.At(column));
        }

        trial.Round(node.Multipliers.Length);
        var (rows, usage) = (node.FreeRows, node.Usage);
        var greatestDoubt = 0f;
        for (var position = 0; position < node.FreeCount; position++)
        {
            var doubt = Doubt(usage[rows[position]]);
            greatestDoubt = doubt > greatestDoubt ? doubt : greatestDoubt;
        }

        var (best, bestScore) = (0, -1f);
        for (var position = 0; position < node.FreeCount; position++)
        {
            var doubt = Doubt(usage[rows[position]]);
            if (doubt >= LeastShare * greatestDoubt)
            {
                var reach = node.Kernel!.Reach(rows[position], trial) + 1;
                var score = doubt * reach * MathF.Sqrt(reach);
                (best, bestScore) = score > bestScore ? (position, score) : (best, bestScore);
            }
        }

        return best;
    }

    private static float Doubt(float usage) => BestUsage - MathF.Abs(usage - BestUsage);
}
