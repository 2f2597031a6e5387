using System.Numerics;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>A subproblem, with the best multipliers known for it and what the ascent has learnt on the way to them.</summary>
/// <remarks>One thread owns it at a time. Its arrays go by the rows and columns of its window, except <see cref="States"/>.</remarks>
internal sealed class Node(SiteState[] states)
{
    private int[] _freeRows = [];
    private int _freeCount;

    public SiteState[] States { get; private set; } = states;

    /// <summary>Its number in the certificate.</summary>
    public long Id { get; set; }

    /// <summary>How many branchings lead to it.</summary>
    public int Depth { get; set; }

    /// <summary>Whether its parent already had a gap within the window's rounding error.</summary>
    public bool WasCoarse { get; set; }

    /// <summary>How many nodes its thread had examined when it was put off, or null if it was not.</summary>
    public long? WaitingSince { get; set; }

    public Window Window { get; private set; } = null!;

    /// <summary>Null once it has been dropped to save memory; then the node must be refitted before it is worked on.</summary>
    public Kernel? Kernel { get; set; }

    /// <summary>A bound that <see cref="Multipliers"/> prove, in levels.</summary>
    public long Level { get; set; }

    /// <summary>The same in grains.</summary>
    public BigInteger Bound => Window.ToGrains(Level);

    /// <summary>The fixed costs of the rows that have been opened, in levels.</summary>
    public long OpenCost { get; private set; }

    /// <summary>How many more sites the count allows or requires.</summary>
    public int Places { get; private set; }

    public ReadOnlySpan<int> FreeRows => _freeRows.AsSpan(0, _freeCount);

    /// <summary>In levels, from 0 to their caps. Only the whole parts count.</summary>
    public float[] Multipliers { get; private set; } = [];

    /// <summary>The top of each column's range, or its cost at an opened row if that is lower: going higher gains nothing.</summary>
    public float[] Caps { get; private set; } = [];

    /// <summary>A running mean of subgradients.</summary>
    public float[] Direction { get; private set; } = [];

    /// <summary>For each row, a running mean of whether the bound chose it: an estimate of its value in the linear relaxation.</summary>
    public float[] Usage { get; private set; } = [];

    public bool CanMeetCount => Window.Rules.CanMeetCount(Window.Rules.MostOpen - Places, _freeCount);

    /// <summary>Starts afresh in a window whose rows are the free sites. The level is to be evaluated next.</summary>
    public void Enter(Window window, Kernel kernel, int places, (float[] Multipliers, float[] Caps, float[] Direction, float[] Usage) state)
    {
        (Window, Kernel, Places, OpenCost) = (window, kernel, places, 0);
        (Multipliers, Caps, Direction, Usage) = state;
        _freeCount = window.Sites.Length;
        _freeRows = new int[_freeCount];
        for (var row = 0; row < _freeCount; row++)
        {
            _freeRows[row] = row;
        }
    }

    public Node Copy()
    {
        var copy = (Node)MemberwiseClone();
        copy.States = States.AsSpan().ToArray();
        copy._freeRows = FreeRows.ToArray();
        copy.Multipliers = Multipliers.AsSpan().ToArray();
        copy.Caps = Caps.AsSpan().ToArray();
        copy.Direction = Direction.AsSpan().ToArray();
        copy.Usage = Usage.AsSpan().ToArray();
        return copy;
    }

    /// <summary>Decides the free row at a position of <see cref="FreeRows"/>. The last free row takes its position.</summary>
    public void Decide(int position, SiteState state)
    {
        var row = _freeRows[position];
        _freeRows[position] = _freeRows[--_freeCount];
        States[Window.Sites[row]] = state;
        if (state == SiteState.Open)
        {
            OpenCost += Window.FixedCosts[row];
            Places--;
            Kernel!.Cap(row, Caps);
            var multipliers = Trial.Vectors(Multipliers);
            var caps = Trial.Vectors(Caps);
            for (var block = 0; block < multipliers.Length; block++)
            {
                multipliers[block] = Vector.MinNative(multipliers[block], caps[block]);
            }
        }
    }
}
