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
}
