namespace PseudoBoolean;

internal static class Indices
{
    /// <summary>0, 1, 2, … below a count. The framework's way is compiled on first use, which a short solve would notice.</summary>
    public static int[] UpTo(int count)
    {
        var indices = new int[count];
        for (var index = 0; index < count; index++)
        {
            indices[index] = index;
        }

        return indices;
    }

    /// <summary>The entries, which are not negative, of the variables that no decision is about.</summary>
    public static int[] Undecided(int[] byVariable, List<Decision> decisions)
    {
        var kept = (int[])byVariable.Clone();
        decisions.ForEach(decision => kept[decision.Variable] = -1);
        var (entries, count) = (new int[kept.Length - decisions.Count], 0);
        foreach (var entry in kept)
        {
            if (entry >= 0)
            {
                entries[count++] = entry;
            }
        }

        return entries;
    }
}
