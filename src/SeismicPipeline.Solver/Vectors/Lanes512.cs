using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SeismicPipeline.Solver;

/// <summary>8 doubles. The runtime's own interface over its vector types is not public, hence this wrapper.</summary>
internal readonly struct Lanes512(Vector512<double> value) : ILanes<Lanes512>
{
    private readonly Vector512<double> v = value;

    public static int Width => 8;

    [MethodImpl(Jit.Inline)] public static implicit operator Lanes512(double value) => new(Vector512.Create(value));

    [MethodImpl(Jit.Inline)] public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a.v + b.v);

    [MethodImpl(Jit.Inline)] public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a.v - b.v);

    [MethodImpl(Jit.Inline)] public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a.v * b.v);

    [MethodImpl(Jit.Inline)] public static Lanes512 operator /(Lanes512 a, Lanes512 b) => new(a.v / b.v);

    [MethodImpl(Jit.Inline)] public static Lanes512 operator &(Lanes512 a, Lanes512 b) => new(a.v & b.v);

    [MethodImpl(Jit.Inline)] public static Lanes512 operator |(Lanes512 a, Lanes512 b) => new(a.v | b.v);

    [MethodImpl(Jit.Inline)] public static Lanes512 operator -(Lanes512 a) => new(-a.v);

    [MethodImpl(Jit.Inline)] public static Lanes512 operator <(Lanes512 a, Lanes512 b) => new(Vector512.LessThan(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes512 operator >(Lanes512 a, Lanes512 b) => new(Vector512.GreaterThan(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes512 operator <=(Lanes512 a, Lanes512 b) => new(Vector512.LessThanOrEqual(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes512 operator >=(Lanes512 a, Lanes512 b) => new(Vector512.GreaterThanOrEqual(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes512 MulAdd(Lanes512 a, Lanes512 b, Lanes512 c) => new(Vector512.MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(Jit.Inline)] public static Lanes512 Min(Lanes512 a, Lanes512 b) => new(Vector512.MinNative(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes512 Max(Lanes512 a, Lanes512 b) => new(Vector512.MaxNative(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes512 Abs(Lanes512 a) => new(Vector512.Abs(a.v));

    [MethodImpl(Jit.Inline)]
    public static Lanes512 Select(Lanes512 mask, Lanes512 whereSet, Lanes512 elsewhere) =>
        new(Vector512.ConditionalSelect(mask.v, whereSet.v, elsewhere.v));

    [MethodImpl(Jit.Inline)] public static bool Any(Lanes512 mask) => mask.v.ExtractMostSignificantBits() != 0;

    [MethodImpl(Jit.Inline)]
    public static Lanes512 IfLess(Lanes512 a, Lanes512 b, Lanes512 then, Lanes512 otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a.v, b.v), then.v, otherwise.v));

    [MethodImpl(Jit.Inline)] public static bool AnyLess(Lanes512 a, Lanes512 b) => Vector512.LessThanAny(a.v, b.v);

    [MethodImpl(Jit.Inline)]
    public static bool AnyLess(Lanes512 a, Lanes512 b, Lanes512 c, Lanes512 d) =>
        (Vector512.LessThan(a.v, b.v) | Vector512.LessThan(c.v, d.v)).ExtractMostSignificantBits() != 0;

    [MethodImpl(Jit.Inline)] public static double Sum(Lanes512 a) => Vector512.Sum(a.v);

    [MethodImpl(Jit.Inline)]
    public static Lanes512 Permute(Lanes512 a, Lanes512 permutation) =>
        new(Vector512.ShuffleNative(a.v.AsInt32(), permutation.v.AsInt32()).AsDouble());

    [MethodImpl(Jit.Inline)]
    public static Lanes512 Pick(Lanes512 a, Lanes512 tags) => new(Avx512F.IsSupported
        ? Avx512F.PermuteVar8x64(a.v, tags.v.AsInt64())
        : Vector512.ShuffleNative(a.v, tags.v.AsInt64() & Vector512.Create(7L)));

    [MethodImpl(Jit.Inline)] public static Lanes512 ShiftRight(Lanes512 a, byte bits) => new((a.v.AsInt64() >>> bits).AsDouble());

    [MethodImpl(Jit.Inline)] public static Lanes512 Round(Lanes512 a) => new(Vector512.Round(a.v));

    [MethodImpl(Jit.Inline)]
    public static Lanes512 Exponent(Lanes512 a) => new(Avx512F.IsSupported
        ? Avx512F.GetExponent(a.v)
        : ((a.v.AsInt64() >>> 52).AsDouble() | Vector512.Create(LaneMath.TwoTo52)) - Vector512.Create(LaneMath.TwoTo52 + 1023));

    [MethodImpl(Jit.Inline)]
    public static Lanes512 Scale(Lanes512 a, Lanes512 n) => new(Avx512F.IsSupported
        ? Avx512F.Scale(a.v, n.v)
        : (a.v.AsInt64() + ((n.v + Vector512.Create(1.5 * LaneMath.TwoTo52)).AsInt64() << 52)).AsDouble());
}
