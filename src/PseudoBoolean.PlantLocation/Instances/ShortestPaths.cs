using System.Numerics;
using System.Runtime.CompilerServices;

namespace PseudoBoolean.PlantLocation;

/// <summary>Dijkstra's algorithm on flat arrays, run from one node after another.</summary>
/// <remarks>QuikGraph's weights are doubles, which would not be exact for every length.</remarks>
internal sealed class ShortestPaths<T>
    where T : struct, INumber<T>
{
    private readonly int[] _firstArc;
    private readonly (int Head, T Length)[] _arcs;
    private readonly T[] _distances;
    private readonly PriorityQueue<int, T> _frontier = new();

    public ShortestPaths(Network network, Func<Rational, T> convert)
    {
        var nodes = network.NodeNames.Count;
        _distances = new T[nodes];
        _firstArc = new int[nodes + 1];
        _arcs = new (int, T)[2 * network.Edges.Count];
        foreach (var edge in network.Edges)
        {
            _firstArc[edge.From]++;
            _firstArc[edge.To]++;
        }

        for (var node = 1; node <= nodes; node++)
        {
            _firstArc[node] += _firstArc[node - 1];
        }

        foreach (var edge in network.Edges)
        {
            var length = convert(edge.Length);
            _arcs[--_firstArc[edge.From]] = (edge.To, length);
            _arcs[--_firstArc[edge.To]] = (edge.From, length);
        }
    }

    /// <summary>The distance to each node, or −1 where no path leads. The next call overwrites it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<T> From(int source)
    {
        var distances = _distances;
        Array.Fill(distances, -T.One);
        distances[source] = T.Zero;
        _frontier.Enqueue(source, T.Zero);
        while (_frontier.TryDequeue(out var node, out var distance))
        {
            if (distance > distances[node])
            {
                continue;
            }

            foreach (var (head, length) in _arcs.AsSpan(_firstArc[node].._firstArc[node + 1]))
            {
                var through = distance + length;
                if (through < distances[head] || T.IsNegative(distances[head]))
                {
                    distances[head] = through;
                    _frontier.Enqueue(head, through);
                }
            }
        }

        return distances;
    }
}
