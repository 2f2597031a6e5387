using System.Numerics;
using System.Runtime.CompilerServices;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Raises a node's bound by Barahona and Anbil's volume algorithm.</summary>
/// <remarks>
/// Each step starts from the best multipliers and follows a running mean of subgradients, for a share of the length that would reach
/// the target if the bound were linear. Floating point only proposes multipliers: their bound is worked out in integers.
/// A step costs one pass over the free rows and one over the chosen rows. One instance serves one thread.
/// </remarks>
internal sealed class VolumeAscent(int siteCount, int customerCount, Deadline deadline)
{
    private const float Growth = 1.15f;
    private const float Shrinkage = 0.66f;
    private const float LongestStep = 2;
    private const float ConfinedShare = 0.25f;

    // Keeps the step finite where the direction vanishes.
    private const float LeastNorm = 1e-3f;

    private readonly float[] _coverage = new float[Trial.Padded(customerCount)];
    private Choice _spare = new(siteCount);
    private int _failures;

    public Trial Trial { get; } = new(customerCount);

    /// <summary>The choice under the node's multipliers, until one of its sites is decided.</summary>
    public Choice Best { get; private set; } = new(siteCount);

    /// <summary>The share of the full length that a step takes. It grows on success and shrinks on repeated failure.</summary>
    public float StepSize { get; set; }

    /// <summary>About how many processor cycles have been spent.</summary>
    public long Work { get; private set; }

    /// <summary>Sets a node's level from its multipliers.</summary>
    public void Evaluate(Node node)
    {
        node.Multipliers.CopyTo(Trial.Values, 0);
        node.Level = Evaluate(node, Best);
        _failures = 0;
    }

    /// <summary>Takes steps from a node that has just been evaluated, until it may be pruned or the pace's steps are used up.</summary>
    public void Climb(Node node, Goal goal, Pace pace)
    {
        var latest = Best;
        for (var step = 0; step < pace.Steps && node.Level < goal.Prune && !deadline.HasPassed; step++)
        {
            node.Kernel!.Cover(latest.Rows, Trial, _coverage);
            BlendUsage(node, latest, pace.Weight);
            var norm = BlendDirection(node, pace.Weight);
            Move(node, StepSize * (goal.Target - node.Level) / (norm + LeastNorm));
            latest = _spare;
            var level = Evaluate(node, latest);
            if (level > node.Level)
            {
                node.Level = level;
                Trial.Values.AsSpan(0, node.Multipliers.Length).CopyTo(node.Multipliers);
                (Best, _spare) = (latest, Best);
                StepSize = Math.Min(LongestStep, StepSize * Growth);
                _failures = 0;
            }
            else if (++_failures >= pace.Patience)
            {
                StepSize *= Shrinkage;
                _failures = 0;
            }
        }
    }

    /// <summary>Whether a good part of the direction points out of the window, so that a new one would let the bound rise.</summary>
    public static bool IsConfined(Node node)
    {
        var multipliers = Trial.Vectors(node.Multipliers);
        var caps = Trial.Vectors(node.Caps);
        var direction = Trial.Vectors(node.Direction);
        var bottoms = Trial.Vectors(node.Window.SoftBottoms);
        var tops = Trial.Vectors(node.Window.SoftTops);
        Vector<float> blocked = default, open = default;
        for (var block = 0; block < multipliers.Length; block++)
        {
            var outward = Blocked(direction[block], multipliers[block], bottoms[block], tops[block]);
            var along = direction[block] - Blocked(direction[block], multipliers[block], Vector<float>.Zero, caps[block]);
            blocked += outward * outward;
            open += along * along;
        }

        return Vector.Sum(blocked) > ConfinedShare * Vector.Sum(open);
    }

    // The direction where it pushes a multiplier against an end of its range, and 0 elsewhere.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Blocked(Vector<float> direction, Vector<float> multipliers, Vector<float> bottoms, Vector<float> tops) =>
        (Vector.MaxNative(direction, Vector<float>.Zero) & Vector.GreaterThanOrEqual<float>(multipliers, tops))
        + (Vector.MinNative(direction, Vector<float>.Zero) & Vector.LessThanOrEqual<float>(multipliers, bottoms));

    private static void BlendUsage(Node node, Choice choice, float weight)
    {
        // Adding and taking away a little flushes values to 0 before they become subnormal, and slow.
        var flush = new Vector<float>(1e-10f);
        foreach (ref var usage in Trial.Vectors(node.Usage))
        {
            usage = usage * (1 - weight) + flush - flush;
        }

        foreach (var row in choice.Rows)
        {
            node.Usage[row] += weight;
        }
    }

    private long Evaluate(Node node, Choice choice)
    {
        Work += (long)node.FreeRows.Length * (node.Kernel!.RowWork + 4) + 2 * node.Multipliers.Length + 100;
        return Trial.Round(node.Multipliers.Length) + node.OpenCost + choice.Make(node, Trial);
    }

    // Returns the squared length of the part of the direction that can be followed.
    private float BlendDirection(Node node, float weight)
    {
        var direction = Trial.Vectors(node.Direction);
        var multipliers = Trial.Vectors(node.Multipliers)[..direction.Length];
        var caps = Trial.Vectors(node.Caps)[..direction.Length];
        var coverage = Trial.Vectors(_coverage)[..direction.Length];
        var norm = Vector<float>.Zero;
        for (var block = 0; block < direction.Length; block++)
        {
            // The subgradient is 1 − coverage. Going by way of the mean coverage keeps the result from becoming subnormal.
            var blended = Vector<float>.One - ((Vector<float>.One - direction[block]) * (1 - weight) + coverage[block] * weight);
            var along = blended - Blocked(blended, multipliers[block], Vector<float>.Zero, caps[block]);
            direction[block] = blended;
            norm += along * along;
        }

        return Vector.Sum(norm);
    }

    private void Move(Node node, float length)
    {
        var direction = Trial.Vectors(node.Direction);
        var multipliers = Trial.Vectors(node.Multipliers)[..direction.Length];
        var caps = Trial.Vectors(node.Caps)[..direction.Length];
        var values = Trial.Vectors(Trial.Values)[..direction.Length];
        for (var block = 0; block < direction.Length; block++)
        {
            values[block] = Vector.MinNative(Vector.MaxNative(multipliers[block] + direction[block] * length, Vector<float>.Zero), caps[block]);
        }
    }
}
