namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Turns a node's fractional usage into a set of sites that meets the count.</summary>
/// <remarks>
/// Sites are taken from the most used down. One is passed over if those before it already serve most of the customers that pay
/// for it, as happens with neighbours that share their usage. It costs a row of the kernel for each site in use.
/// </remarks>
internal static class Rounding
{
    private const float LeastUsage = 0.05f;
    private const double LeastPaymentLeft = 0.8;

    /// <summary>The open sites and some of the free ones. The trial is overwritten.</summary>
    public static List<int> Round(Node node, Trial trial)
    {
        var rows = ByUsage(node);
        var (payments, left) = (new long[rows.Length], new long[1]);
        var bids = (float[])node.Multipliers.Clone();
        var sites = node.States.SitesIn(SiteState.Open);
        var most = sites.Count + Math.Min(node.Places, rows.Length);
        var passedOver = new List<int>();
        trial.Load(bids);
        node.Kernel!.Collect(rows, rows.Length, trial, payments);
        for (var index = 0; index < rows.Length && sites.Count < most; index++)
        {
            if (node.Usage[rows[index]] >= LeastUsage || sites.Count == 0)
            {
                node.Kernel.Collect([rows[index]], 1, trial, left);
                if (left[0] >= LeastPaymentLeft * payments[index])
                {
                    sites.Add(node.Window.Sites[rows[index]]);
                    node.Kernel.Cap(rows[index], bids);
                    trial.Load(bids);
                    continue;
                }
            }

            passedOver.Add(node.Window.Sites[rows[index]]);
        }

        for (var index = 0; node.Window.Conditions.IsExact && sites.Count < most; index++)
        {
            sites.Add(passedOver[index]);
        }

        return sites;
    }

    private static int[] ByUsage(Node node)
    {
        var keys = new Amount64[node.FreeCount];
        for (var position = 0; position < keys.Length; position++)
        {
            var row = node.FreeRows[position];
            keys[position] = ((long)(-node.Usage[row] * short.MaxValue) << 32) + row;
        }

        PartialSort.Sort(keys, keys.Length, keys.Length);
        var rows = new int[keys.Length];
        for (var index = 0; index < rows.Length; index++)
        {
            rows[index] = (int)keys[index].Low;
        }

        return rows;
    }
}
