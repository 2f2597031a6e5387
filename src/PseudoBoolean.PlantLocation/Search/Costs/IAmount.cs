using System.Numerics;

namespace PseudoBoolean.PlantLocation.Search;

/// <summary>A signed integer of some width, with just the operations that the search needs. Its default is 0.</summary>
/// <remarks>
/// The framework's generic maths would do the same, but code over it cannot be compiled ahead of time, and compiling it at
/// run time takes ten times as long as solving a small instance.
/// </remarks>
internal interface IAmount<T>
    where T : struct, IAmount<T>
{
    BigInteger Exact { get; }

    /// <summary>The lowest 64 bits, in two's complement.</summary>
    long Low { get; }

    static abstract implicit operator T(long value);

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, long right);

    static abstract T operator <<(T value, int bits);

    /// <summary>Rounds down.</summary>
    static abstract T operator >>(T value, int bits);

    static abstract bool operator <(T left, T right);

    static abstract bool operator >(T left, T right);

    /// <exception cref="OverflowException">The value does not fit.</exception>
    static abstract T From(BigInteger value);

    static abstract T Min(T left, T right);

    static abstract T Max(T left, T right);
}
