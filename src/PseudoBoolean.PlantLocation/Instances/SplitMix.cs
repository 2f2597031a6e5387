namespace PseudoBoolean.PlantLocation;

/// <summary>The SplitMix64 generator. Unlike <see cref="Random"/>, its sequence is ours to keep the same on every runtime.</summary>
internal sealed class SplitMix(long seed)
{
    private ulong _state = (ulong)seed;

    /// <summary>A whole number from <paramref name="least"/> to <paramref name="most"/>, both included.</summary>
    public long Between(long least, long most)
    {
        var bits = _state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return least + (long)Math.BigMul(bits ^ (bits >> 31), (ulong)(most - least + 1), out _);
    }
}
