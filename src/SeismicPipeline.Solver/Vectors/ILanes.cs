namespace SeismicPipeline.Solver;

/// <summary>
/// A vector of doubles of any width, so that a kernel is written once. A comparison gives a mask: all bits
/// set in the lanes where it holds.
/// </summary>
internal interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Width { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator -(T a);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator &(T a, T b);

    static abstract T operator |(T a, T b);

    static abstract T operator <(T a, T b);

    static abstract T operator >(T a, T b);

    static abstract T operator <=(T a, T b);

    static abstract T operator >=(T a, T b);

    /// <summary>a·b + c, fused where the processor can.</summary>
    static abstract T MulAdd(T a, T b, T c);

    static abstract T Min(T a, T b);

    static abstract T Max(T a, T b);

    static abstract T Abs(T a);

    static abstract T Select(T mask, T whereSet, T elsewhere);

    static abstract bool Any(T mask);

    /// <summary>a &lt; b ? then : otherwise. With comparison and use in one method, the compiler keeps the mask in a mask register.</summary>
    static abstract T IfLess(T a, T b, T then, T otherwise);

    static abstract bool AnyLess(T a, T b);

    /// <summary>Whether a &lt; b or c &lt; d in any lane.</summary>
    static abstract bool AnyLess(T a, T b, T c, T d);

    static abstract double Sum(T a);

    /// <summary>Each lane from the lane of <paramref name="a"/> that its <see cref="Permutation.From"/> names.</summary>
    static abstract T Permute(T a, T permutation);

    /// <summary>Each lane from the lane of <paramref name="a"/> that the lowest bits of <paramref name="tags"/> name.</summary>
    static abstract T Pick(T a, T tags);

    /// <summary>Shifts each lane's bit pattern to the right.</summary>
    static abstract T ShiftRight(T a, byte bits);

    /// <summary>To the nearest whole number.</summary>
    static abstract T Round(T a);

    /// <summary>The whole part of log₂ a, for a normal positive number.</summary>
    static abstract T Exponent(T a);

    /// <summary>a·2ⁿ, for a whole n and a normal result.</summary>
    static abstract T Scale(T a, T n);
}
