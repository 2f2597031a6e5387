using System.Numerics;
using System.Runtime.CompilerServices;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>Numbers in the encoding of a certificate, gathered in memory.</summary>
internal sealed class NumberBuffer
{
    private const int MoreFollows = 0x80;

    private byte[] _bytes = new byte[1024];

    public int Length { get; private set; }

    /// <summary>Writes a number that is not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write<T>(T number)
        where T : IBinaryInteger<T>
    {
        for (; number >= T.CreateTruncating(MoreFollows); number >>= 7)
        {
            Append((byte)(byte.CreateTruncating(number) | MoreFollows));
        }

        Append(byte.CreateTruncating(number));
    }

    public void WriteSigned(BigInteger number) => Write(number.Sign < 0 ? -2 * number - 1 : 2 * number);

    /// <summary>Empties the buffer into a stream that other threads write to as well.</summary>
    public void MoveTo(Stream stream)
    {
        lock (stream)
        {
            stream.Write(_bytes, 0, Length);
        }

        Length = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(byte value)
    {
        if (Length == _bytes.Length)
        {
            Array.Resize(ref _bytes, 2 * Length);
        }

        _bytes[Length++] = value;
    }
}
