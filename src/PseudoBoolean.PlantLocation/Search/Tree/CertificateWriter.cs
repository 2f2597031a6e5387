using System.Numerics;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Writes one thread's records of a certificate, in the format of docs/certificates.md.</summary>
/// <remarks>Records are gathered and written whole. They must be flushed before a node goes to another thread, so that its history comes first.</remarks>
internal sealed class CertificateWriter(Stream stream, SearchCosts costs)
{
    private const int BatchBytes = 1 << 16;

    private readonly NumberBuffer _buffer = new();

    private enum Record
    {
        End,
        Fix,
        Branch,
        Bound,
        Unservable,
    }

    private enum Claim
    {
        Infeasible,
        Bound,
        Plan,
    }

    public void Begin()
    {
        stream.Write("pbool-certificate 1\n"u8);
        _buffer.Write(costs.Instance.SiteCount);
        _buffer.Write(costs.Instance.CustomerCount);
        _buffer.WriteLarge(costs.Instance.Costs.Scale << costs.FineBits);
        Flush();
    }

    /// <summary>Records decisions that have not been applied to the node yet.</summary>
    public void Fix(Node node, Decision[] decisions, int count)
    {
        Start(Record.Fix, node.Id);
        node.Window.WriteMultipliers(node.Multipliers, _buffer);
        _buffer.Write(count);
        for (var index = 0; index < count; index++)
        {
            var (position, state) = decisions[index];
            _buffer.Write(2L * node.Window.Sites[node.FreeRows[position]] + (state == SiteState.Open ? 1 : 0));
        }
    }

    public void Branch(long closedId, int site, long openId)
    {
        Start(Record.Branch, closedId);
        _buffer.Write(site);
        _buffer.Write(openId);
    }

    public void Bound(Node node)
    {
        Start(Record.Bound, node.Id);
        node.Window.WriteMultipliers(node.Multipliers, _buffer);
    }

    public void Unservable(long id, int customer)
    {
        Start(Record.Unservable, id);
        _buffer.Write(customer);
    }

    /// <summary>Ends the file with a claim in grains: no plan at all if there is no bound, and a plan if there is a value.</summary>
    public void End(BigInteger? bound, BigInteger? value, int[] sites)
    {
        _buffer.Write((int)Record.End);
        _buffer.Write((int)(bound is null ? Claim.Infeasible : value is null ? Claim.Bound : Claim.Plan));
        if (bound is { } least)
        {
            _buffer.WriteSigned(least << costs.FineBits);
        }

        if (value is { } cost)
        {
            _buffer.WriteSigned(cost << costs.FineBits);
            _buffer.Write(sites.Length);
            Array.ForEach(sites, site => _buffer.Write(site));
        }

        Flush();
        stream.Flush();
    }

    public void Flush() => _buffer.MoveTo(stream);

    private void Start(Record kind, long id)
    {
        if (_buffer.Length >= BatchBytes)
        {
            Flush();
        }

        _buffer.Write((int)kind);
        _buffer.Write(id);
    }
}
